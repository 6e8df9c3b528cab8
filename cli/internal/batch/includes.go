package batch

// Loading a model reads all that it includes, so loading each of n files that
// include one another reads n² files. Here each file is read once, by itself,
// to learn which of them are worth loading.

import (
	"os"
	"slices"

	"mzu/infer"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lists"
)

// An includeGraph knows which files each file includes.
type includeGraph struct {
	config infer.Config
	ids    identities
	direct map[string][]string // the names that a file includes, by its identity
}

func newIncludeGraph(models []*Model, config infer.Config) includeGraph {
	g := includeGraph{config, identities{}, map[string][]string{}}
	inParallel(models, func(m *Model) { m.includes = g.read(m.Name) })
	for _, m := range models {
		g.direct[g.ids.of(m.Name)] = m.includes
	}
	return g
}

func (g includeGraph) read(name string) []string {
	if info, err := os.Stat(name); IsData(name) || err == nil && !info.Mode().IsRegular() {
		return nil // a pipe can be read only once
	}
	m, err := loadAlone(name, g.config)
	if err != nil {
		return nil
	}
	return lists.Map(m.Files[1:], func(f *model.File) string { return f.Source.Name })
}

// loadAlone loads a file as if those that it includes were empty.
func loadAlone(name string, config infer.Config) (*model.Model, error) {
	read := readerOf(config)
	return model.Load(name, model.Options{IncludeDirs: config.IncludeDirs, ReadFile: func(wanted string) ([]byte, error) {
		if wanted == name {
			return read(name)
		}
		_, err := os.Stat(wanted)
		if err != nil {
			_, err = read(wanted) // it may be an editor's buffer
		}
		return nil, err
	}})
}

func readerOf(config infer.Config) func(name string) ([]byte, error) {
	if config.ReadFile == nil {
		return source.ReadFile
	}
	return config.ReadFile
}

// roots returns the models that no other includes and, of those that include
// each other, the first. Every model is one of them or is included by one.
func (g includeGraph) roots(models []*Model) []*Model {
	// After the first pass, a model can be included only by a later one.
	return g.unreached(g.unreached(models))
}

// unreached returns the models that no earlier one includes, the last first.
func (g includeGraph) unreached(models []*Model) (rest []*Model) {
	reached := map[string]bool{}
	var reach func(name string)
	reach = func(name string) {
		id := g.ids.of(name)
		if reached[id] {
			return
		}
		reached[id] = true
		if _, ok := g.direct[id]; !ok {
			g.direct[id] = g.read(name)
		}
		for _, included := range g.direct[id] {
			reach(included)
		}
	}
	for _, m := range models {
		if !reached[g.ids.of(m.Name)] {
			rest = append(rest, m)
			reach(m.Name)
		}
	}
	slices.Reverse(rest)
	return rest
}

// WithIncluders adds the outermost models below a folder that include a file that was named.
func WithIncluders(models []*Model, folder string, config infer.Config) []*Model {
	candidates, _ := Find([]string{folder}, "")
	g, named := newIncludeGraph(candidates, config), map[string]bool{}
	for _, m := range models {
		named[g.ids.of(m.Name)] = named[g.ids.of(m.Name)] || m.named
	}
	for _, c := range g.roots(candidates) {
		if _, present := named[g.ids.of(c.Name)]; present || c.Err != nil {
			continue
		}
		if slices.ContainsFunc(c.load(config).Files, func(f *model.File) bool { return named[g.ids.of(f.Source.Name)] }) {
			models = append(models, c)
		}
	}
	return models
}
