// Package batch analyses many models at once and works out how they share files.
//
// A file that is part of another model is no model itself. So the files that
// nothing includes are analysed first, and the rest only if those leave them out.
package batch

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"mzu/infer"
)

// A Model is a file to analyse, and what came of that.
type Model struct {
	Name  string
	Root  string // the folder that was named, or else the file's own
	Data  []string
	named bool // by itself, and not found in a folder

	unitNames map[string]string // in place of those that inference invents
	siblings  func() []string   // nil unless it is a file of a library

	Result   *infer.Result   // nil if the model could not be analysed
	Rewrites []infer.Rewrite // the files that it wants written
	Notes    []infer.Note    // about those
	Refusal  error           // why a model that has errors was not corrected
	Err      error
}

// Analyse calls analyse for the models that are not part of another, on all
// cores, and progress after each. It returns those models, in their order.
func Analyse(models []*Model, config infer.Config, analyse func(*Model) error, progress func(done, total int)) []*Model {
	if len(models) == 1 {
		models[0].Try(analyse)
		return models
	}
	var (
		graph    = newIncludeGraph(models, config)
		mu       sync.Mutex // guards analysed and the calls of progress
		analysed = map[*Model]bool{}
	)
	// A model that cannot be read, or a file of a library, may not hold all that it includes.
	for {
		outer := outermost(models, graph.ids)
		pending := slices.DeleteFunc(slices.Clone(outer), func(m *Model) bool { return analysed[m] })
		if len(pending) == 0 {
			return outer
		}
		// Data makes a model of its own, and one file may have many instances.
		round := graph.roots(pending)
		if withData := slices.DeleteFunc(pending, func(m *Model) bool { return m.Data == nil }); len(withData) > 0 {
			round = withData
		}
		total := len(analysed) + len(round)
		inParallel(len(round), func(i int) {
			round[i].Try(analyse)
			mu.Lock()
			defer mu.Unlock()
			analysed[round[i]] = true
			progress(len(analysed), total)
		})
	}
}

// inParallel calls do for each number below n, on all cores.
func inParallel(n int, do func(int)) {
	var (
		workers sync.WaitGroup
		next    atomic.Int64
	)
	for range min(runtime.GOMAXPROCS(0), n) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
				do(i)
			}
		})
	}
	workers.Wait()
}

// Try calls analyse and records its error, or its panic, under the model's name.
func (m *Model) Try(analyse func(*Model) error) {
	defer func() {
		if cause := recover(); cause != nil {
			m.Err = fmt.Errorf("%s: internal error: %v; please report this, with the model", m.Name, cause)
		}
	}()
	if m.Err == nil {
		m.Err = analyse(m)
	}
	if unread := Unread(m.Err); unread != nil {
		m.Err = unread
	} else if m.Err != nil {
		m.Err = fmt.Errorf("%s: %w", m.Name, m.Err)
	}
}

// Unread words the error of an analysis that could not read a file. For any other it returns nil.
func Unread(err error) error {
	if unread, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot read %s: %w", unread.Path, unread.Err)
	}
	return nil
}

// files returns the names of the model's own file and of all that it includes.
func (m *Model) files() []string {
	names := []string{m.Name}
	if m.Result != nil {
		for _, f := range m.Result.Files[1:] {
			if m.holds(f) {
				names = append(names, f.Name)
			}
		}
	}
	return names
}

// holds reports whether a file is part of the model, and not only read for its names.
func (m *Model) holds(f infer.File) bool { return f.Own || !m.hasSiblings() }

func (m *Model) hasSiblings() bool { return m.siblings != nil && m.siblings() != nil }

// Sources returns the names of all files of the models.
func Sources(models []*Model) []string {
	var names []string
	for _, m := range models {
		names = append(append(names, m.files()...), m.Data...)
	}
	return names
}

// outermost drops each model that is a file of another and has no data. A model
// has more files than any that it includes, unless they include each other; so
// taking the largest first keeps exactly one of a cycle, the first.
func outermost(models []*Model, ids identities) []*Model {
	size := make(map[*Model]int, len(models))
	for _, m := range models {
		size[m] = len(m.files())
	}
	largestFirst := slices.Clone(models)
	slices.SortStableFunc(largestFirst, func(a, b *Model) int { return cmp.Compare(size[b], size[a]) })

	covered, dropped := map[string]bool{}, map[*Model]bool{}
	for _, m := range largestFirst {
		if dropped[m] = covered[ids.of(m.Name)] && m.Data == nil; !dropped[m] {
			for _, name := range m.files() {
				covered[ids.of(name)] = true
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(models), func(m *Model) bool { return dropped[m] })
}
