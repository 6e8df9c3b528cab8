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
)

// largestShown is the number of models whose memory is listed.
const largestShown = 3

type bench struct {
	mzu, minizinc string
	runs          int
}

// A comparison is what one model costs each program.
type comparison struct {
	model                *batch.Model
	size                 int64
	mzu, minizinc, empty cost
}

func (c comparison) ratio() float64 { return c.mzu.time.Seconds() / c.minizinc.time.Seconds() }
func (c comparison) floor() float64 { return c.empty.time.Seconds() / c.minizinc.time.Seconds() }

func main() {
	log.SetFlags(0)
	log.SetPrefix("bench: ")
	var b bench
	flag.StringVar(&b.mzu, "mzu", "bin/mzu", "the `program` to measure")
	flag.StringVar(&b.minizinc, "minizinc", "minizinc", "the `program` to compare it with")
	flag.IntVar(&b.runs, "runs", 3, "take the least of `N` runs")
	flag.Parse()
	if flag.NArg() == 0 || b.runs < 1 {
		flag.Usage()
		os.Exit(2)
	}
	if err := b.run(os.Stdout, flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func (b bench) run(w io.Writer, paths []string) error {
	files, _ := batch.Find(paths, "")
	compared, err := b.compare(files)
	if err != nil {
		return err
	}
	growths, err := b.grow()
	if err != nil {
		return err
	}
	// Linux counts this process's peak memory towards that of each process
	// it starts, so no model is read here until all are measured.
	models := batch.Analyse(files, infer.Config{}, listFiles, func(int, int) {})
	compared = slices.DeleteFunc(compared, func(c comparison) bool { return !slices.Contains(models, c.model) })
	if len(compared) == 0 {
		return errors.New("no model that both programs accept")
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	printRatios(table, compared, len(models))
	printLargest(table, compared)
	printGrowths(table, growths)
	return table.Flush()
}

// compare measures each file that both programs accept.
func (b bench) compare(files []*batch.Model) ([]comparison, error) {
	var compared []comparison
	for _, m := range files {
		info, err := os.Stat(m.Name)
		if err != nil {
			return nil, err
		}
		costs, err := least(b.runs,
			[]string{b.mzu, "infer", m.Name},
			[]string{b.minizinc, "-G", "std", "--model-check-only", m.Name},
			[]string{b.mzu, "--version"})
		if _, rejected := errors.AsType[*exec.ExitError](err); rejected {
			continue
		} else if err != nil {
			return nil, err
		}
		compared = append(compared, comparison{m, info.Size(), costs[0], costs[1], costs[2]})
	}
	return compared, nil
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
	fmt.Fprintf(w, "median time of mzu infer\t%.1f ms\n", median(compared, func(c comparison) float64 { return c.mzu.milliseconds() }))
	fmt.Fprintf(w, "median time of minizinc\t%.1f ms\n", median(compared, func(c comparison) float64 { return c.minizinc.milliseconds() }))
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
	values := make([]float64, len(list))
	for i, x := range list {
		values[i] = value(x)
	}
	slices.Sort(values)
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
}
