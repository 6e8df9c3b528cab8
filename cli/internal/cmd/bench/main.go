// Bench times mzu infer beside MiniZinc's own type checker on a folder of
// models, and measures how its cost grows with the size of a model.
//
// Usage:
//
//	go run ./cli/internal/cmd/bench [-mzu bin/mzu] [-minizinc minizinc] [-runs 3] DIR...
//
// Both programs run in turn on each model, so a busy machine slows both, and
// the ratio of their times carries over to other machines better than either.
package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"slices"
	"text/tabwriter"

	"mzu/cli/internal/batch"
	"mzu/infer"
	"mzu/internal/lists"
)

// largestShown is the number of models whose memory is listed.
const largestShown = 3

var (
	mzu      = flag.String("mzu", "bin/mzu", "the `program` to measure")
	minizinc = flag.String("minizinc", "minizinc", "the `program` to compare it with")
	runs     = flag.Int("runs", 3, "take the least of `N` runs")
)

// A comparison is what one model costs each program.
type comparison struct {
	model                *batch.Model
	size                 int64
	mzu, minizinc, empty cost
}

func (c comparison) ratio() float64 { return c.mzu.ms / c.minizinc.ms }
func (c comparison) floor() float64 { return c.empty.ms / c.minizinc.ms }

func main() {
	log.SetFlags(0)
	log.SetPrefix("bench: ")
	flag.Parse()
	if flag.NArg() == 0 || *runs < 1 {
		flag.Usage()
		os.Exit(2)
	}
	files, _ := batch.Find(flag.Args(), "")
	compared := compare(files)
	growth, err := grow()
	if err != nil {
		log.Fatal(err)
	}
	// Linux counts this process's peak memory towards that of each process
	// it starts, so no model is read here until all are measured.
	models := batch.Analyse(files, infer.Config{}, listFiles, func(int, int) {})
	compared = slices.DeleteFunc(compared, func(c comparison) bool { return !slices.Contains(models, c.model) })
	if len(compared) == 0 {
		log.Fatal("no model that both programs accept")
	}
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	printRatios(table, compared, len(models))
	printLargest(table, compared)
	fmt.Fprint(table, growth)
	if err := table.Flush(); err != nil {
		log.Fatal(err)
	}
}

// compare measures each file that both programs accept.
func compare(files []*batch.Model) (compared []comparison) {
	for _, m := range files {
		info, err := os.Stat(m.Name)
		if err != nil {
			log.Fatal(err)
		}
		costs, err := least(
			[]string{*mzu, "infer", m.Name},
			[]string{*minizinc, "-G", "std", "--model-check-only", m.Name},
			[]string{*mzu, "--version"})
		if _, rejected := errors.AsType[*exec.ExitError](err); rejected {
			continue
		} else if err != nil {
			log.Fatal(err)
		}
		compared = append(compared, comparison{m, info.Size(), costs[0], costs[1], costs[2]})
	}
	return compared
}

// listFiles finds what a file includes, which tells models from their parts.
func listFiles(m *batch.Model) error {
	r, err := infer.Check(m.Name, infer.Config{})
	if err == nil {
		m.Result = &infer.Result{Files: r.Files}
	}
	return err
}

func printRatios(w io.Writer, compared []comparison, models int) {
	worst := slices.MaxFunc(compared, func(a, b comparison) int { return cmp.Compare(a.ratio(), b.ratio()) })
	fmt.Fprintf(w, "models that both accept\t%d of %d\n", len(compared), models)
	fmt.Fprintf(w, "median time of mzu infer\t%.1f ms\n", median(compared, func(c comparison) float64 { return c.mzu.ms }))
	fmt.Fprintf(w, "median time of minizinc\t%.1f ms\n", median(compared, func(c comparison) float64 { return c.minizinc.ms }))
	fmt.Fprintf(w, "median ratio\t%.3f\n", median(compared, comparison.ratio))
	fmt.Fprintf(w, "worst ratio\t%.3f (%s)\n", worst.ratio(), worst.model.Name)
	fmt.Fprintf(w, "floor (mzu --version)\t%.3f\n", median(compared, comparison.floor))
}

func printLargest(w io.Writer, compared []comparison) {
	largest := slices.Clone(compared)
	slices.SortStableFunc(largest, func(a, b comparison) int { return cmp.Compare(b.size, a.size) })
	fmt.Fprint(w, "\nlargest models\tsize\tmzu\tminizinc\n")
	for _, c := range largest[:min(len(largest), largestShown)] {
		fmt.Fprintf(w, "%s\t%.0f KiB\t%s\t%s\n", c.model.Name, float64(c.size)/1024, c.mzu, c.minizinc)
	}
}

func median[T any](list []T, value func(T) float64) float64 {
	values := lists.Map(list, value)
	slices.Sort(values)
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
}
