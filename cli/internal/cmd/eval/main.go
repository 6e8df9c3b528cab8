// Eval measures mzu on a folder of models: whether what it writes can be
// erased again, how much it writes, how many slips its units then catch, and
// how many correct constraints they reject.
//
// Usage:
//
//	go run ./cli/internal/cmd/eval DIR...
//
// It works in memory and never writes to the folder. The same models give the
// same figures. It exits with 1 if a model cannot be measured or does not
// survive the round trip.
package main

import (
	"errors"
	"flag"
	"io"
	"log"
	"os"

	"mzu/cli/internal/batch"
	"mzu/infer"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("eval: ")
	flag.Parse()
	if flag.NArg() == 0 {
		log.Fatal("usage: eval DIR...")
	}
	if err := evaluate(os.Stdout, flag.Args()); err != nil {
		log.Fatal(err)
	}
}

// evaluate prints the table for the models at paths, and returns what went wrong with any.
func evaluate(w io.Writer, paths []string) error {
	files, _ := batch.Find(paths, "")
	quiet := func(int, int) {}
	models := batch.Analyse(files, infer.Config{}, listFiles, quiet)
	if len(models) == 0 {
		return errors.New("no .mzn files found")
	}
	of := make(map[*batch.Model]figures, len(models))
	for _, m := range models {
		of[m] = figures{}
	}
	batch.Analyse(models, infer.Config{}, func(m *batch.Model) error { return of[m].measure(m.Name) }, quiet)

	total := figures{}
	var failures []error
	for _, m := range models {
		for measure, s := range of[m] {
			total.add(measure, s)
		}
		failures = append(failures, m.Err)
	}
	return errors.Join(append(failures, total.print(w, len(models)))...)
}

// listFiles finds what a file includes, which tells models from their parts.
func listFiles(m *batch.Model) error {
	r, err := infer.Check(m.Name, infer.Config{})
	if err == nil {
		m.Result = &infer.Result{Files: r.Files}
	}
	return err
}
