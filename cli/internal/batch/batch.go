// Package batch analyses many models at once and works out how they share files.
//
// Which files of a folder are models and which are only included is not known
// until they have been read. So each file is analysed as if it were a model,
// and those that turn out to be part of another are then dropped.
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

	library  bool // it is a file of one
	siblings []string

	Result   *infer.Result   // nil if the model could not be analysed
	Rewrites []infer.Rewrite // the files that it wants written
	Refusal  error           // why a model that has errors was not corrected
	Err      error
}

// Analyse calls analyse for each model, on all cores, and progress after each.
// It returns, in their order, the models that are not part of another.
func Analyse(models []*Model, analyse func(*Model) error, progress func(done int)) []*Model {
	if len(models) == 1 {
		models[0].Try(analyse)
		return models
	}
	var (
		workers sync.WaitGroup
		next    atomic.Int64
		mu      sync.Mutex // guards done and the calls of progress
		done    int
	)
	for range min(runtime.GOMAXPROCS(0), len(models)) {
		workers.Go(func() {
			for i := next.Add(1) - 1; i < int64(len(models)); i = next.Add(1) - 1 {
				models[i].Try(analyse)
				mu.Lock()
				done++
				progress(done)
				mu.Unlock()
			}
		})
	}
	workers.Wait()
	return outermost(models)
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
func (m *Model) holds(f infer.File) bool { return f.Own || m.siblings == nil }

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
func outermost(models []*Model) []*Model {
	size := make(map[*Model]int, len(models))
	for _, m := range models {
		size[m] = len(m.files())
	}
	largestFirst := slices.Clone(models)
	slices.SortStableFunc(largestFirst, func(a, b *Model) int { return cmp.Compare(size[b], size[a]) })

	ids, covered, dropped := identities{}, map[string]bool{}, map[*Model]bool{}
	for _, m := range largestFirst {
		if dropped[m] = covered[ids.of(m.Name)] && m.Data == nil; !dropped[m] {
			for _, name := range m.files() {
				covered[ids.of(name)] = true
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(models), func(m *Model) bool { return dropped[m] })
}

// Findings returns what was found in each model that could be analysed,
// without what an earlier model has said already about a file that they share.
func Findings(models []*Model) []*infer.Result {
	said := sayings{ids: identities{}, by: map[saying]*Model{}}
	var results []*infer.Result
	for _, m := range models {
		if m.Result == nil {
			continue
		}
		if len(models) == 1 {
			return []*infer.Result{m.Result}
		}
		results = append(results, &infer.Result{
			Files: m.Result.Files,
			Declarations: slices.DeleteFunc(slices.Clone(m.Result.Declarations), func(d infer.Declaration) bool {
				return said.before(m, d.Span, d.Name, d.Unit)
			}),
			Casts: slices.DeleteFunc(slices.Clone(m.Result.Casts), func(c infer.Cast) bool {
				return said.before(m, c.Span, c.Unit, c.Reason)
			}),
			Diagnostics: slices.DeleteFunc(slices.Clone(m.Result.Diagnostics), func(d infer.Diagnostic) bool {
				return said.before(m, d.Span, d.Code, d.Message)
			}),
		})
	}
	return results
}

type saying struct {
	file          string
	start, end    int
	topic, detail string
}

type sayings struct {
	ids identities
	by  map[saying]*Model
}

// before records what m says about a place, and reports whether another model said it first.
func (s sayings) before(m *Model, at infer.Span, topic, detail string) bool {
	key := saying{s.ids.of(at.File), at.Start, at.End, topic, detail}
	if s.by[key] == nil {
		s.by[key] = m
	}
	return s.by[key] != m
}
