// Package proptest makes property tests repeatable.
package proptest

import (
	"flag"
	"log"

	_ "pgregory.net/rapid" // declares the flags
)

// Seed makes rapid try the same cases in every run, and leave no files behind.
// Call it in TestMain. The command line is parsed later, so -rapid.seed=0 explores.
func Seed() {
	Set("seed", "1")
	Set("nofailfile", "true")
}

// Set gives one of rapid's flags another default.
func Set(name, value string) {
	if err := flag.Set("rapid."+name, value); err != nil {
		log.Fatal(err)
	}
}
