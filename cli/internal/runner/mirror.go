package runner

// Each copy has a folder to itself. Its includes stay as they are written, and
// links lead them to the right files: from that folder for a neighbour, and from
// one that comes first among the include folders for a library's file. So
// MiniZinc still chooses between those and a solver's files as it would have.
// An include that no link can serve is given the file's absolute path.

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"mzu/cli/internal/cmdline"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
)

// A mirror is the erased files of a job, in a temporary folder.
type mirror struct {
	root     string
	standIns []*standIn
	library  *standIn // the first include folder, once something is in it
	checker  *standIn // what MiniZinc compiles a checker to, if it does
}

// A standIn is what MiniZinc is given in place of a user's file or folder.
type standIn struct {
	path string
	name string // of what it stands for
	*positions
}

// reserve returns a stand-in whose path is in a new folder. MiniZinc warns of a
// file that has a namesake in the working directory, so such a name is avoided.
func (m *mirror) reserve(name, base string) (*standIn, error) {
	for isFile(base) {
		base = "mzu-" + base
	}
	dir := filepath.Join(m.root, strconv.Itoa(len(m.standIns)))
	s := &standIn{path: filepath.Join(dir, base), name: name}
	m.standIns = append(m.standIns, s)
	return s, os.Mkdir(dir, 0o700)
}

// save is a cmdline.Saver.
func (m *mirror) save(original string, content []byte) (string, error) {
	s, err := m.reserve(original, "parameters.mpc")
	if err != nil {
		return "", err
	}
	return s.path, os.WriteFile(s.path, content, 0o600)
}

func (s *standIn) write(f *model.File, edits []source.Edit) error {
	s.positions = newPositions(f.Source, edits)
	return os.WriteFile(s.path, []byte(s.text), 0o600)
}

// copyFiles writes the files of an erasure that MiniZinc cannot read as they are.
func (j *Job) copyFiles(m *mirror, e *erasure) (map[*model.File]*standIn, error) {
	copies, changed := map[*model.File]*standIn{}, e.changed()
	for _, f := range e.Files {
		name, base := f.Source.Name, filepath.Base(f.Source.Name)
		if name == StdinName {
			base = minizincStdin + ".mzn"
		} else if j.texts[name] != nil {
			continue
		}
		if changed[f] {
			var err error
			if copies[f], err = m.reserve(j.FileName(name), base); err != nil {
				return nil, err
			}
		}
	}
	for _, f := range e.Files {
		if copies[f] == nil {
			continue
		}
		var edits []source.Edit
		var blackboxes []syntax.Expr
		dir := filepath.Dir(source.RealPath(f.Source.Name))
		if f == e.Files[0] && e != j.model {
			edits = e.inlined(f, map[*model.File]bool{})
		} else {
			blackboxes = blackboxNames(f)
			edits = slices.Concat(e.edits[f], j.leadIncludes(m, e, f, copies), anchorBlackboxes(dir, blackboxes))
		}
		if err := errors.Join(copies[f].write(f, edits), j.override(m, e, f, copies[f])); err != nil {
			return nil, err
		}
		if blackboxes != nil {
			m.linkNeighbours(filepath.Dir(copies[f].path), dir)
		}
	}
	return copies, nil
}

// leadIncludes makes the includes in the copy of f find their files,
// and returns the edits that this takes.
func (j *Job) leadIncludes(m *mirror, e *erasure, f *model.File, copies map[*model.File]*standIn) []source.Edit {
	var edits []source.Edit
	for _, include := range e.includesOf(f) {
		dir, target := filepath.Dir(copies[f].path), source.RealPath(include.File.Source.Name)
		if c := copies[include.File]; c != nil {
			target = c.path
		} else if include.Found == model.InIncludeDir || filepath.IsAbs(include.Path) {
			continue
		}
		if include.Found == model.InIncludeDir {
			dir = j.libraryOf(m)
		}
		if link(dir, include.Path, target) != nil {
			edits = append(edits, source.Edit{Span: include.Span, Text: includeOf(target)})
		}
	}
	return edits
}

// override lets the standard library find the copy of a file that replaces one of its own.
func (j *Job) override(m *mirror, e *erasure, f *model.File, c *standIn) error {
	base := filepath.Base(f.Source.Name)
	dirs := j.command.IncludeDirs
	first := slices.IndexFunc(dirs, func(dir string) bool { return isFile(filepath.Join(dir, base)) })
	if first < 0 || !stdlib.IsInclude(base) || e.Lookup(filepath.Join(dirs[first], base)) != f {
		return nil
	}
	name := filepath.Join(j.libraryOf(m), base)
	if isFile(name) || link(j.libraryOf(m), base, c.path) == nil {
		return nil
	}
	return os.WriteFile(name, []byte(includeOf(c.path)+";\n"), 0o600)
}

func (j *Job) libraryOf(m *mirror) string {
	if m.library == nil {
		m.library = &standIn{path: filepath.Join(m.root, "include"), name: j.FileName(j.command.IncludeDirs[0])}
		m.standIns = append(m.standIns, m.library)
	}
	return m.library.path
}

// link makes a path below dir lead to a file. On Windows it cannot:
// MiniZinc would take the link and its target for two files.
func link(dir, path, target string) error {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	if runtime.GOOS == "windows" || !filepath.IsLocal(path) || strings.Contains(path, "..") {
		return errors.ErrUnsupported
	}
	name := filepath.Join(dir, path)
	if err := os.MkdirAll(filepath.Dir(name), 0o700); err != nil {
		return err
	}
	err := os.Symlink(target, name)
	if errors.Is(err, fs.ErrExist) && source.RealPath(name) == target {
		return nil
	}
	return err
}

func includeOf(path string) string { return `include "` + cmdline.Escape(path) + `"` }
