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
	"fmt"
	"io"
	"log"
	"os"
	"text/tabwriter"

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
	of := make(map[*batch.Model]*figures, len(models))
	for _, m := range models {
		of[m] = &figures{models: 1}
	}
	batch.Analyse(models, infer.Config{}, func(m *batch.Model) error { return of[m].measure(m.Name) }, quiet)

	var total figures
	var failures []error
	for _, m := range models {
		total.add(of[m])
		failures = append(failures, m.Err)
	}
	return errors.Join(append(failures, total.print(w))...)
}

// listFiles finds what a file includes, which tells models from their parts.
func listFiles(m *batch.Model) error {
	r, err := infer.Check(m.Name, infer.Config{})
	if err == nil {
		m.Result = &infer.Result{Files: r.Files}
	}
	return err
}

func (f *figures) print(w io.Writer) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	row := func(label, format string, args ...any) {
		fmt.Fprintf(table, "%s\t%s\n", label, fmt.Sprintf(format, args...))
	}
	share := func(label string, part, whole int) {
		row(label, "%d of %d (%.1f%%)", part, whole, percent(float64(part), whole))
	}
	row("models", "%d", f.models)
	share("round trip, inline", f.inlineTrips, f.models)
	share("round trip, comments", f.commentTrips, f.models)
	share("models annotated", f.annotated, f.models)
	share("declarations with a unit", f.withUnit, f.declarations)
	row("casts per 100 declarations", "%.1f", percent(float64(f.casts), f.declarations))
	share("models with counts", f.counts, f.models)
	share("models with fine counts", f.fineCounts, f.models)
	share("models with coordinates", f.coordinates, f.models)
	row("mean growth in characters", "%.1f%%", percent(f.characterGrowth, f.annotated))
	row("mean growth in bytes", "%.1f%%", percent(f.byteGrowth, f.annotated))
	share("models warned", f.warned, f.models)
	byKind := func(label string, scores [slipKinds]score) {
		var all score
		for _, s := range scores {
			all.add(s)
		}
		share(label, all.caught, all.made)
		for kind, s := range scores {
			share("  "+slipKind(kind).String(), s.caught, s.made)
		}
	}
	byKind("slips caught", f.slips)
	byKind("caught slips that the first fix undoes", f.mended)
	share("slips caught or warned of", f.flagged.caught, f.flagged.made)
	share("slips warned of with no units", f.unaided.caught, f.unaided.made)
	share("correct constraints rejected", f.constraints.caught, f.constraints.made)
	return table.Flush()
}

func percent(part float64, whole int) float64 {
	if whole == 0 {
		return 0
	}
	return 100 * part / float64(whole)
}
