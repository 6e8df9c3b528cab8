package batch

import (
	"path/filepath"
	"slices"

	"mzu/infer"
	"mzu/internal/lang/model"
	"mzu/internal/lists"
)

// IsData reports whether a name is that of a data file.
func IsData(name string) bool { return filepath.Ext(name) == ".dzn" || filepath.Ext(name) == ".json" }

func (m *Model) isData() bool { return m.named && IsData(m.Name) }

// load returns as much as can be read. The rest is reported when the model is analysed.
func (m *Model) load(config infer.Config) *model.Model {
	loaded, _ := model.Load(m.Name, model.Options{IncludeDirs: config.IncludeDirs, Data: m.Data, ReadFile: config.ReadFile})
	return loaded
}

// WithData gives each data file that was named to the model file before it or,
// if there is none, after it; a file that another of them includes is passed
// over. Each of those models also gets the common data.
//
// Data files that give one name a value are different instances,
// and each then makes a model of its own.
func WithData(models []*Model, common []string, config infer.Config) (all []*Model) {
	takers := lists.Filter(models, func(m *Model) bool { return m.named && !m.isData() })
	if len(takers) == 0 || len(common) == 0 && !slices.ContainsFunc(models, (*Model).isData) {
		return models
	}
	if len(takers) > 1 {
		g, isRoot := newIncludeGraph(takers, config), map[string]bool{}
		for _, m := range g.roots(takers) {
			isRoot[g.ids.of(m.Name)] = true
		}
		takers = slices.DeleteFunc(takers, func(m *Model) bool { return !isRoot[g.ids.of(m.Name)] })
	}
	taker := takers[0]
	for _, m := range models {
		if m.isData() {
			taker.Data = append(taker.Data, m.Name)
		} else if slices.Contains(takers, m) {
			taker = m
		}
	}
	for _, m := range models {
		switch {
		case m.isData():
		case !slices.Contains(takers, m):
			all = append(all, m)
		case len(m.Data) < 2 || len(m.load(config).Reassignments) == 0:
			m.Data = append(m.Data, common...)
			all = append(all, m)
		default:
			for _, name := range m.Data {
				all = append(all, &Model{Name: m.Name, Root: m.Root, Data: append([]string{name}, common...)})
			}
		}
	}
	return all
}
