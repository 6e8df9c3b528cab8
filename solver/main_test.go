package solver

import (
	"flag"
	"log"
	"os"
	"testing"
)

// TestMain makes the properties repeatable. The command line can still override
// these settings, as it is parsed later.
func TestMain(m *testing.M) {
	for _, setting := range [][2]string{{"rapid.seed", "1"}, {"rapid.checks", "1000"}, {"rapid.nofailfile", "true"}} {
		if err := flag.Set(setting[0], setting[1]); err != nil {
			log.Fatal(err)
		}
	}
	os.Exit(m.Run())
}
