package model

import (
	"io/fs"
	"path/filepath"
	"slices"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
)

// Options say where a model's files come from.
type Options struct {
	IncludeDirs []string
	More        []string                          // further files of the model, as if it included them
	Siblings    []string                          // files of its library that it does not include
	Data        []string                          // files of assignments
	ReadFile    func(name string) ([]byte, error) // nil for the file system
}

type loader struct {
	Options
	*Model
	sources      source.Set
	root         string // the real path of the model's folder
	builtinUnits bool
	scaled       map[string]stake // see scaledNames
}

// Load reads the named model and the files that it includes. It fails only if
// a file cannot be read, and the model then has just the Files read so far.
// What is wrong with the text is in Faults.
func Load(name string, options Options) (*Model, error) {
	if options.ReadFile == nil {
		options.ReadFile = source.ReadFile
	}
	m := &Model{byPath: map[string]*File{}, largest: map[datumKey]Datum{}}
	l := &loader{Options: options, Model: m, root: filepath.Dir(source.RealPath(name))}
	if err := l.addAll(append([]string{name}, options.More...), true); err != nil {
		return m, err
	}
	held := len(m.Files)
	if err := l.addAll(options.Siblings, false); err != nil {
		return m, err
	}
	for _, f := range m.Files[held:] {
		f.Sibling = true
	}
	if err := l.addData(options.Data); err != nil {
		return m, err
	}
	m.collectNames()
	m.Units = unittable.New(l.unitItems(), l.builtinUnits, &m.Faults)
	return m, nil
}

func (l *loader) addAll(names []string, own bool) error {
	for _, name := range names {
		if l.Lookup(name) != nil {
			continue
		}
		content, err := l.ReadFile(name)
		if err == nil {
			_, err = l.add(name, content, own, 0)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// add reads a file and those that it includes.
func (l *loader) add(name string, content []byte, own bool, depth int) (*File, error) {
	f := &File{Own: own}
	if err := l.read(f, name, content); err != nil {
		return nil, err
	}
	for _, include := range f.includeItems() {
		if err := l.include(f, include, depth+1); err != nil {
			return nil, err
		}
	}
	return f, nil
}

// read gives f its tree, and makes it one of the model's files.
func (l *loader) read(f *File, name string, content []byte) error {
	src, err := l.sources.Add(name, content)
	if err != nil {
		return &fs.PathError{Op: "read", Path: name, Err: err}
	}
	if f.Data {
		f.File = syntax.ParseNumbered(l.onlyLive(src), &l.Serials)
		f.Source = src
	} else {
		f.File = syntax.ParseNumbered(src, &l.Serials)
	}
	l.Files = append(l.Files, f)
	l.byPath[source.RealPath(name)] = f
	f.report(&l.Faults)
	return nil
}

func (f *File) includeItems() (list []*syntax.Include) {
	for _, item := range f.Items {
		if include, ok := item.(*syntax.Include); ok {
			list = append(list, include)
		}
	}
	return list
}

// owns reports whether a real path lies in the model's folder tree, and not in
// an include folder within it.
func (l *loader) owns(path string) bool {
	return within(l.root, path) && !slices.ContainsFunc(l.IncludeDirs, func(dir string) bool {
		dir = source.RealPath(dir)
		return within(dir, path) && !within(dir, l.root)
	})
}

func (l *loader) unitItems() (items []syntax.Item) {
	for item := range l.Items() {
		switch item.(type) {
		case *syntax.Dimension, *syntax.UnitDecl, *syntax.Enum:
			items = append(items, item)
		}
	}
	return items
}

func within(dir, path string) bool {
	rel, err := filepath.Rel(dir, path)
	return err == nil && filepath.IsLocal(rel)
}
