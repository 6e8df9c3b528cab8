package model

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
)

const (
	// maxIncludeDepth is far above the few levels of any real library.
	maxIncludeDepth = 1000

	// unitsFile is the built-in include that declares the usual units.
	unitsFile = "units.mzn"
)

// A candidate is a place where an included file may be.
type candidate struct {
	name  string
	place Place
}

func (l *loader) include(from *File, item *syntax.Include, depth int) error {
	if depth > maxIncludeDepth {
		l.Faults.Add(item.Span, diag.Limit, "includes are nested deeper than the limit of %d", maxIncludeDepth)
		return nil
	}
	for _, c := range l.candidates(from, item.Path) {
		// A pipe or a device could block for ever.
		if info, err := os.Stat(c.name); err == nil && !info.Mode().IsRegular() {
			continue
		}
		real := source.RealPath(c.name)
		file := l.byPath[real]
		var content []byte
		if file == nil {
			var err error
			if content, err = l.ReadFile(c.name); errors.Is(err, fs.ErrNotExist) {
				continue
			} else if err != nil {
				return err
			}
		}
		if item.Path == unitsFile {
			if real == source.RealPath(from.Source.Name) {
				continue // a model of that name means the built-in file
			}
			from.keep(item)
		}
		if c.place == Misplaced {
			l.Faults.Add(item.Span, diag.MisplacedInclude, "MiniZinc will not find %q, which mzu reads as %s", item.Path, c.name).
				Help = "write the path from the folder of this file, or give the other folder with -I"
		}
		if file == nil {
			var err error
			if file, err = l.add(c.name, content, from.Own && l.owns(real), depth); err != nil {
				return err
			}
		}
		from.Includes = append(from.Includes, Include{item, file, c.place})
		return nil
	}
	if item.Path == unitsFile {
		l.builtinUnits = true
	} else if !stdlib.IsInclude(item.Path) {
		l.Faults.Add(item.Span, diag.MissingInclude, "cannot find the included file %q", item.Path).
			Help = "give its folder with -I; until then, what it declares is not checked"
	}
	return nil
}

// candidates lists where an included file may be, in MiniZinc's order: in each
// include folder, in the standard library, then beside the file that includes
// it or, for a link, its target. Last come two places that people expect:
// beside the link, and beside the model.
func (l *loader) candidates(from *File, path string) []candidate {
	if filepath.IsAbs(path) {
		return []candidate{{name: path}}
	}
	var all []candidate
	look := func(dir string, place Place) {
		name := join(dir, path)
		if !slices.ContainsFunc(all, func(c candidate) bool { return c.name == name }) {
			all = append(all, candidate{name, place})
		}
	}
	for _, dir := range l.IncludeDirs {
		look(dir, InIncludeDir)
	}
	if stdlib.IsStandard(path) {
		return all
	}
	beside := Beside
	if info, err := os.Lstat(from.Source.Name); err == nil && info.Mode()&fs.ModeSymlink != 0 {
		look(filepath.Dir(source.RealPath(from.Source.Name)), Beside)
		beside = Misplaced
	}
	look(filepath.Dir(from.Source.Name), beside)
	look(filepath.Dir(l.Files[0].Source.Name), Misplaced)
	return all
}

// join is like filepath.Join, unless a .. follows a link and so leads elsewhere.
func join(dir, path string) string {
	name := filepath.Join(dir, path)
	if strings.Contains(path, "..") {
		if real := source.RealPath(dir + string(filepath.Separator) + path); real != source.RealPath(name) {
			return real
		}
	}
	return name
}

// keep makes an include of the modeller's own units.mzn ordinary MiniZinc.
func (f *File) keep(item *syntax.Include) {
	f.Marks = slices.DeleteFunc(f.Marks, func(m syntax.Mark) bool { return !m.Comment && m.Contains(item.Span) })
}
