package batch

import (
	"path/filepath"
	"slices"

	"mzu/infer"
	"mzu/internal/lang/model"
)

// IsData reports whether a name is that of a data file.
func IsData(name string) bool { return filepath.Ext(name) == ".dzn" || filepath.Ext(name) == ".json" }

// Config returns config with the model's siblings and data.
func (m *Model) Config(config infer.Config) infer.Config {
	config.Siblings, config.Data, config.UnitNames = nil, m.Data, m.unitNames
	if m.siblings != nil {
		config.Siblings = m.siblings()
	}
	return config
}

func (m *Model) load(config infer.Config) *model.Model {
	config = m.Config(config)
	// What cannot be read is reported when the model is analysed.
	loaded, _ := model.Load(m.Name, model.Options{IncludeDirs: config.IncludeDirs, Data: config.Data, ReadFile: config.ReadFile})
	return loaded
}

// WithData gives each data file that was named to the model file before it or,
// if there is none, after it; a file that another of them includes is passed
// over. Each of those models also gets the common data.
//
// Data files that give one name a value are different instances,
// and each then makes a model of its own.
func WithData(models []*Model, common []string, config infer.Config) []*Model {
	takers := takersOf(models, len(common) > 0, config)
	if len(takers) == 0 {
		return models
	}
	var kept []*Model
	taker := takers[0]
	for _, m := range models {
		if m.named && IsData(m.Name) {
			taker.Data = append(taker.Data, m.Name)
			continue
		}
		if kept = append(kept, m); slices.Contains(takers, m) {
			taker = m
		}
	}
	var all []*Model
	for _, m := range kept {
		instances := m.instances(config)
		if slices.Contains(takers, m) {
			for _, instance := range instances {
				instance.Data = append(instance.Data, common...)
			}
		}
		all = append(all, instances...)
	}
	return all
}

// takersOf returns the models that can be given data, or none if there is no data.
func takersOf(models []*Model, common bool, config infer.Config) []*Model {
	if !common && !slices.ContainsFunc(models, func(m *Model) bool { return m.named && IsData(m.Name) }) {
		return nil
	}
	named := slices.DeleteFunc(slices.Clone(models), func(m *Model) bool { return !m.named || IsData(m.Name) })
	if len(named) < 2 {
		return named
	}
	g, isRoot := newIncludeGraph(named, config), map[string]bool{}
	for _, m := range g.roots(named) {
		isRoot[g.ids.of(m.Name)] = true
	}
	return slices.DeleteFunc(named, func(m *Model) bool { return !isRoot[g.ids.of(m.Name)] })
}

func (m *Model) instances(config infer.Config) []*Model {
	if len(m.Data) < 2 || len(m.load(config).Reassignments) == 0 {
		return []*Model{m}
	}
	var list []*Model
	for _, name := range m.Data {
		list = append(list, &Model{Name: m.Name, Root: m.Root, Data: []string{name}})
	}
	return list
}
