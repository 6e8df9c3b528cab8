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

	"mzu/infer"
	"mzu/internal/lists"
)

// A Model is a file to analyse, and what came of that.
type Model struct {
	Name  string
	Root  string // the folder that was named, or else the file's own
	Data  []string
	named bool // by itself, and not found in a folder

	includes  []string          // directly
	unitNames map[string]string // in place of those that inference invents
	siblings  func() []string   // nil unless it is a file of a library

	Result   *infer.Result   // nil if the model could not be analysed
	Rewrites []infer.Rewrite // the files that it wants written
	Notes    []infer.Note    // about those
	Refusal  error           // why a model that has errors was not corrected
	Units    []string        // the names that it mentions, for a rename
	Err      error
}

// Config returns config with the model's siblings, data and names for units.
func (m *Model) Config(config infer.Config) infer.Config {
	config.Siblings, config.Data, config.UnitNames = nil, m.Data, m.unitNames
	if m.siblings != nil {
		config.Siblings = m.siblings()
	}
	return config
}

// Analyse calls analyse for the models that are not part of another, on all
// cores, and progress after each. It returns those models, in their order.
func Analyse(models []*Model, config infer.Config, analyse func(*Model) error, progress func(done, total int)) []*Model {
	if len(models) == 1 {
		models[0].Try(analyse)
		return models
	}
	var mu sync.Mutex // guards analysed and the calls of progress
	graph, analysed := newIncludeGraph(models, config), map[*Model]bool{}
	// A model that cannot be read, or a file of a library, may not hold all that it includes.
	for {
		outer := outermost(models, graph.ids)
		pending := lists.Filter(outer, func(m *Model) bool { return !analysed[m] })
		if len(pending) == 0 {
			return outer
		}
		// Data makes a model of its own, and one file may have many instances.
		round := lists.Filter(pending, func(m *Model) bool { return m.Data != nil })
		if round == nil {
			round = graph.roots(pending)
		}
		total := len(analysed) + len(round)
		inParallel(round, func(m *Model) {
			m.Try(analyse)
			mu.Lock()
			defer mu.Unlock()
			analysed[m] = true
			progress(len(analysed), total)
		})
	}
}

// inParallel calls do for each model, on all cores.
func inParallel(models []*Model, do func(*Model)) {
	var workers sync.WaitGroup
	busy := make(chan struct{}, runtime.GOMAXPROCS(0))
	for _, m := range models {
		busy <- struct{}{}
		workers.Go(func() {
			do(m)
			<-busy
		})
	}
	workers.Wait()
}

// Try calls analyse and records its error, or its panic, under the model's name. A model that fails is not written.
func (m *Model) Try(analyse func(*Model) error) {
	if m.Err == nil {
		m.Err = Guard(func() error { return analyse(m) })
	}
	if m.Err != nil {
		m.Rewrites = nil
		m.Err = cmp.Or(Unread(m.Err), fmt.Errorf("%s: %w", m.Name, m.Err))
	}
}

// Guard calls analyse, and makes an error of its panic.
func Guard(analyse func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v; please report this, with the model", cause)
		}
	}()
	return analyse()
}

// Unread words the error of an analysis that could not read a file. For any other it returns nil.
func Unread(err error) error {
	if unread, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot read %s: %w", unread.Path, unread.Err)
	}
	return nil
}

// files returns the model's own file and all that it includes, but none that is only read for its names.
func (m *Model) files() []infer.File {
	if m.Result == nil {
		return []infer.File{{Name: m.Name}}
	}
	return lists.Filter(m.Result.Files, func(f infer.File) bool { return f.Own || !m.hasSiblings() })
}

func (m *Model) hasSiblings() bool { return m.siblings != nil && m.siblings() != nil }

// Sources returns the names of all files of the models.
func Sources(models []*Model) (names []string) {
	for _, m := range models {
		names = append(names, lists.Map(m.files(), func(f infer.File) string { return f.Name })...)
		names = append(names, m.Data...)
	}
	return names
}

// outermost drops each model that is a file of another and has no data. A model
// has more files than any that it includes, unless they include each other; so
// taking the largest first keeps exactly one of a cycle, the first.
func outermost(models []*Model, ids identities) []*Model {
	files, covered, isKept := map[*Model][]infer.File{}, map[string]bool{}, map[*Model]bool{}
	for _, m := range models {
		files[m] = m.files()
	}
	largestFirst := func(a, b *Model) int { return len(files[b]) - len(files[a]) }
	for _, m := range slices.SortedStableFunc(slices.Values(models), largestFirst) {
		if !covered[ids.of(m.Name)] || m.Data != nil {
			isKept[m] = true
			for _, f := range files[m] {
				covered[ids.of(f.Name)] = true
			}
		}
	}
	return lists.Filter(models, func(m *Model) bool { return isKept[m] })
}
