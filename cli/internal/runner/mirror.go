package runner

// Each copy has a folder to itself. Its includes stay as they are written, and
// links lead them to the right files: from that folder for a neighbour, and from
// one that comes first among the include folders for a library's file. So
// MiniZinc still chooses between those and a solver's files as it would have.
// An include that no link can serve is given the file's absolute path.

import (
	"cmp"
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
	*Job
	root     string
	standIns []*standIn
	copies   map[*model.File]*standIn
	library  *standIn // the first include folder, once something is in it
	checker  *standIn // what MiniZinc compiles a checker to, if it does
	err      error    // the first that filling it has met
}

// A standIn is what MiniZinc is given in place of a user's file or folder.
type standIn struct {
	path string
	name string // of what it stands for
	*positions
}

func (m *mirror) standIn(path, name string) *standIn {
	s := &standIn{path: path, name: name}
	m.standIns = append(m.standIns, s)
	return s
}

// add writes a stand-in into a new folder. MiniZinc warns of a file that has a
// namesake in the working directory, so such a name is avoided.
func (m *mirror) add(name, base string, content []byte) *standIn {
	for isFile(base) {
		base = "mzu-" + base
	}
	path := filepath.Join(m.root, strconv.Itoa(len(m.standIns)), base)
	m.write(path, content)
	return m.standIn(path, name)
}

func (m *mirror) write(path string, content []byte) {
	m.err = cmp.Or(m.err, os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, content, 0o600))
}

// fill writes the mirror, and returns the arguments that make MiniZinc read it.
func (m *mirror) fill() (args []string) {
	c := m.command
	values := map[*cmdline.Input]string{}
	m.copies = map[*model.File]*standIn{}
	for _, e := range m.erasures {
		m.copyFiles(e)
		for in, name := range m.names {
			switch f := e.Lookup(name); {
			case f == nil || !m.takesFrom(e, in, f):
			case m.copies[f] != nil:
				values[in] = m.copies[f].path
			case len(e.edits[f]) > 0:
				values[in] = cmp.Or(f.Source.Apply(e.edits[f]), " ") // MiniZinc takes an empty -D for a file
			}
		}
	}
	if m.library != nil {
		args = append(args, "-I", m.library.path)
	}
	if c.Compile && c.OutputBase == "" {
		args = append(args, "--output-base", c.Base()) // or the files would go beside the copy
	}
	for _, in := range c.Of(cmdline.Checker, cmdline.Compiled) {
		if c.CompileChecker && values[in] != "" { // MiniZinc writes beside the copy
			m.checker = m.standIn(strings.TrimSuffix(values[in], ".mzn"), strings.TrimSuffix(source.RealPath(in.Value), ".mzn"))
		} else if m.helpers != nil && filepath.Ext(in.Value) == ".mzc" && isFile(in.Value) {
			values[in] = m.copyCompiled(in.Value)
		}
	}
	return append(args, c.Args(values, func(original string, content []byte) string {
		return m.add(original, "parameters.mpc", content).path
	})...)
}

// takesFrom reports whether an input is erased as part of e, which has its file f.
func (j *Job) takesFrom(e *erasure, in *cmdline.Input, f *model.File) bool {
	if in.Kind == cmdline.Checker {
		return e != j.model && f == e.Files[0]
	}
	return e == j.model || f.Data
}

// copyFiles writes the files of an erasure that MiniZinc cannot read as they are.
func (m *mirror) copyFiles(e *erasure) {
	changed := e.changed()
	// All are there before any link is, or one could take a copy's name and lead its text into a user's file.
	for _, f := range e.Files {
		if name := f.Source.Name; changed[f] && name == StdinName {
			m.copies[f] = m.add(minizincStdin, minizincStdin+".mzn", nil)
		} else if changed[f] && m.texts[name] == nil {
			m.copies[f] = m.add(m.FileName(name), filepath.Base(name), nil)
		}
	}
	for _, f := range e.Files {
		c := m.copies[f]
		if c == nil {
			continue
		}
		var blackboxes []syntax.Expr
		dir := filepath.Dir(source.RealPath(f.Source.Name))
		if f == e.Files[0] && e != m.model {
			c.positions = newPositions(f.Source, e.inlined(f, map[*model.File]bool{}))
		} else {
			blackboxes = blackboxNames(f)
			c.positions = newPositions(f.Source, slices.Concat(e.edits[f], m.leadIncludes(e, f), anchorBlackboxes(dir, blackboxes)))
		}
		m.write(c.path, []byte(c.edited.Text))
		m.override(e, f)
		if blackboxes != nil {
			m.linkNeighbours(filepath.Dir(c.path), dir)
		}
	}
}

// leadIncludes makes the includes in the copy of f find their files,
// and returns the edits that this takes.
func (m *mirror) leadIncludes(e *erasure, f *model.File) (edits []source.Edit) {
	for _, include := range e.includes[f] {
		dir, target := filepath.Dir(m.copies[f].path), source.RealPath(include.File.Source.Name)
		if c := m.copies[include.File]; c != nil {
			target = c.path
		} else if include.Found == model.InIncludeDir || filepath.IsAbs(include.Path) {
			continue
		}
		if include.Found == model.InIncludeDir {
			dir = m.libraryDir()
		}
		if !link(dir, include.Path, target) {
			edits = append(edits, source.Edit{Span: include.Span, Text: includeOf(target)})
		}
	}
	return edits
}

// override lets the standard library find the copy of a file that replaces one of its own.
func (m *mirror) override(e *erasure, f *model.File) {
	base := filepath.Base(f.Source.Name)
	dirs := m.command.IncludeDirs
	first := slices.IndexFunc(dirs, func(dir string) bool { return isFile(filepath.Join(dir, base)) })
	if first < 0 || !stdlib.IsInclude(base) || e.Lookup(filepath.Join(dirs[first], base)) != f {
		return
	}
	if name := filepath.Join(m.libraryDir(), base); !isFile(name) && !link(m.libraryDir(), base, m.copies[f].path) {
		m.write(name, []byte(includeOf(m.copies[f].path)+";\n"))
	}
}

func (m *mirror) libraryDir() string {
	if m.library == nil {
		m.library = m.standIn(filepath.Join(m.root, "include"), m.FileName(m.command.IncludeDirs[0]))
		m.err = cmp.Or(m.err, os.Mkdir(m.library.path, 0o700))
	}
	return m.library.path
}

// link makes a path below dir lead to a file, and reports whether it does.
// On Windows it cannot: MiniZinc would take the link and its target for two files.
func link(dir, path, target string) bool {
	if runtime.GOOS == "windows" || !filepath.IsLocal(path) || strings.Contains(path, "..") {
		return false
	}
	name := filepath.Join(dir, path)
	return cmp.Or(os.MkdirAll(filepath.Dir(name), 0o700), os.Symlink(target, name)) == nil || source.RealPath(name) == target
}

func includeOf(path string) string { return `include "` + cmdline.Escape(path) + `"` }
