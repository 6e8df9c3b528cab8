package model

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"mzu/internal/diag"
	"mzu/internal/source"
	"mzu/internal/stdlib"
	"mzu/internal/syntax"
	"mzu/internal/unittable"
)

const (
	// maxIncludeDepth is far above the few levels of any real library.
	maxIncludeDepth = 1000

	// unitsFile is the built-in include that declares the usual units.
	unitsFile = "units.mzn"
)

// Options say where a model's files come from.
type Options struct {
	IncludeDirs []string
	ReadFile    func(name string) ([]byte, error) // nil for the file system
}

type loader struct {
	Options
	model        *Model
	root         string          // the real path of the model's folder
	seen         map[string]bool // by real path
	builtinUnits bool
}

// Load reads the named model and the files that it includes. It fails only
// if a file cannot be read; what is wrong with the text is in Faults.
func Load(name string, options Options) (*Model, error) {
	if options.ReadFile == nil {
		options.ReadFile = readFile
	}
	l := &loader{Options: options, model: new(Model), root: filepath.Dir(realPath(name)), seen: map[string]bool{}}
	content, err := l.ReadFile(name)
	if err != nil {
		return nil, err
	}
	if err := l.add(name, content, true, 0); err != nil {
		return nil, err
	}
	l.model.collectNames()
	l.model.Units = unittable.New(l.unitItems(), l.builtinUnits, &l.model.Faults)
	return l.model, nil
}

// readFile reads no more than is needed to tell that a file is too large.
func readFile(name string) ([]byte, error) {
	if info, err := os.Stat(name); err == nil && info.Mode().IsRegular() && info.Size() <= source.MaxFileSize {
		return os.ReadFile(name)
	}
	f, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return io.ReadAll(io.LimitReader(f, source.MaxFileSize+1))
}

func (l *loader) add(name string, content []byte, own bool, depth int) error {
	l.seen[realPath(name)] = true
	src, err := l.model.Sources.Add(name, content)
	if err != nil {
		return &fs.PathError{Op: "read", Path: name, Err: err}
	}
	f := &File{File: syntax.Parse(src), Own: own}
	l.model.Files = append(l.model.Files, f)
	for _, e := range f.Errors {
		code := diag.Syntax
		if e.Limit {
			code = diag.Limit
		}
		l.model.Faults.Add(e.Span, code, "%s", e.Message)
	}
	for _, item := range f.Items {
		if include, ok := item.(*syntax.Include); ok {
			if err := l.include(f, include, depth+1); err != nil {
				return err
			}
		}
	}
	return nil
}

func (l *loader) include(from *File, item *syntax.Include, depth int) error {
	if depth > maxIncludeDepth {
		l.model.Faults.Add(item.Span, diag.Limit, "includes are nested deeper than the limit of %d", maxIncludeDepth)
		return nil
	}
	for _, name := range l.candidates(from, item.Path) {
		// A pipe or a device could block for ever.
		if info, err := os.Stat(name); err == nil && !info.Mode().IsRegular() {
			continue
		}
		real := realPath(name)
		var content []byte
		if !l.seen[real] {
			var err error
			if content, err = l.ReadFile(name); errors.Is(err, fs.ErrNotExist) {
				continue
			} else if err != nil {
				return err
			}
		}
		if item.Path == unitsFile {
			if real == realPath(from.Source.Name) {
				continue // a model of that name means the built-in file
			}
			from.keep(item)
		}
		if l.seen[real] {
			return nil
		}
		return l.add(name, content, from.Own && l.owns(real), depth)
	}
	if item.Path == unitsFile {
		l.builtinUnits = true
	} else if !stdlib.IsInclude(item.Path) {
		l.model.Faults.Add(item.Span, diag.MissingInclude, "cannot find the included file %q", item.Path).
			Help = "give its folder with -I; until then, what it declares is not checked"
	}
	return nil
}

// candidates lists where an included file may be, in MiniZinc's order: in each
// include folder, then beside the file that includes it. Last comes the model's
// folder, from which MiniZinc is usually run.
func (l *loader) candidates(from *File, path string) []string {
	if filepath.IsAbs(path) {
		return []string{path}
	}
	names := slices.Clone(l.IncludeDirs)
	if info, err := os.Lstat(from.Source.Name); err == nil && info.Mode()&fs.ModeSymlink != 0 {
		names = append(names, filepath.Dir(realPath(from.Source.Name)))
	}
	names = append(names, filepath.Dir(from.Source.Name), filepath.Dir(l.model.Files[0].Source.Name))
	for i, dir := range names {
		names[i] = filepath.Join(dir, path)
	}
	return slices.Compact(names)
}

// owns reports whether a real path lies in the model's folder tree, and not in
// an include folder within it.
func (l *loader) owns(path string) bool {
	return within(l.root, path) && !slices.ContainsFunc(l.IncludeDirs, func(dir string) bool {
		dir = realPath(dir)
		return within(dir, path) && !within(dir, l.root)
	})
}

// keep makes an include of the modeller's own units.mzn ordinary MiniZinc.
func (f *File) keep(item *syntax.Include) {
	f.Marks = slices.DeleteFunc(f.Marks, func(m syntax.Mark) bool { return !m.Comment && m.Contains(item.Span) })
}

func (l *loader) unitItems() []syntax.Item {
	var items []syntax.Item
	for _, f := range l.model.Files {
		for _, item := range f.Items {
			switch item.(type) {
			case *syntax.Dimension, *syntax.UnitDecl, *syntax.Enum:
				items = append(items, item)
			}
		}
	}
	return items
}

func within(dir, path string) bool {
	rel, err := filepath.Rel(dir, path)
	return err == nil && filepath.IsLocal(rel)
}

// realPath names a file in one way, however it is reached.
// The file need not exist: it may be an editor's unsaved buffer.
func realPath(name string) string {
	if abs, err := filepath.Abs(name); err == nil {
		name = abs
	}
	if real, err := filepath.EvalSymlinks(name); err == nil {
		return real
	}
	if dir, err := filepath.EvalSymlinks(filepath.Dir(name)); err == nil {
		return filepath.Join(dir, filepath.Base(name))
	}
	return name
}
