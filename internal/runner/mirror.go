package runner

// The erased files are laid out below a temporary folder by their absolute
// paths. A relative include, even one that climbs with .., then finds the copy
// under the name that the modeller wrote, and MiniZinc chooses between it and
// a library's file exactly as it would have. Only an include that would miss
// the copy, as one does that is absolute or goes through a link, is pointed at it.

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"mzu/infer"
	"mzu/internal/source"
	"mzu/internal/stdlib"
	"mzu/internal/syntax"
)

type mirror struct {
	root        string
	includeDirs []string
	copies      []*erasedCopy // the model's own file first
}

// An erasedCopy is what MiniZinc reads in place of a user's file.
type erasedCopy struct {
	original infer.File
	info     fs.FileInfo // of the original; nil if it is not in the file system
	path     string
	text     string
	passes   [][]infer.Edit // what turned the original into text, in order
}

// newMirror writes the erased files of a job below root.
func newMirror(root string, job Job) (*mirror, error) {
	root, err := filepath.Abs(root)
	if err == nil {
		root, err = filepath.EvalSymlinks(root) // as MiniZinc prints it
	}
	if err != nil {
		return nil, err
	}
	m := &mirror{root: root, includeDirs: job.IncludeDirs}
	for i, r := range job.Erased {
		info, _ := os.Stat(r.File) // standard input has none
		m.copies = append(m.copies, &erasedCopy{job.Files[i], info, m.copyPath(r.File), r.Text, [][]infer.Edit{r.Edits}})
	}
	for _, c := range m.copies {
		if err := m.write(c); err != nil {
			return nil, err
		}
	}
	return m, nil
}

// place returns where a file or folder lies in the mirror.
func (m *mirror) place(name string) string {
	if absolute, err := filepath.Abs(name); err == nil {
		name = absolute
	}
	volume := filepath.VolumeName(name)
	below := filepath.Join(string(filepath.Separator), strings.Trim(volume, `\:?.`), name[len(volume):])
	return filepath.Join(m.root, below)
}

// copyPath returns where the copy of a file goes. MiniZinc warns of a file
// that has a namesake in the working directory, as a copy usually would, so
// such a copy gets another name, unless a library's file shares it too.
func (m *mirror) copyPath(name string) string {
	dir, base := filepath.Split(m.place(name))
	if _, err := os.Stat(base); err == nil && (len(m.copies) == 0 || !stdlib.IsInclude(base)) {
		base = filepath.Base(m.root) + "-" + base
	}
	return dir + base
}

func (m *mirror) write(c *erasedCopy) error {
	if err := m.redirectIncludes(c); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(c.path), 0o700); err != nil {
		return err
	}
	return os.WriteFile(c.path, []byte(c.text), 0o600)
}

func (m *mirror) redirectIncludes(c *erasedCopy) error {
	file, err := new(source.Set).Add(c.path, []byte(c.text))
	if err != nil {
		return err
	}
	var edits []source.Edit
	var pass []infer.Edit
	for _, item := range syntax.Parse(file).Items {
		include, ok := item.(*syntax.Include)
		if !ok {
			continue
		}
		if missed := m.missedBy(c, include.Path); missed != nil {
			text := `include "` + quote(filepath.ToSlash(missed.path)) + `"`
			edits = append(edits, source.Edit{Span: include.Span, Text: text})
			pass = append(pass, infer.Edit{Start: file.Offset(include.Start), End: file.Offset(include.End), Text: text})
		}
	}
	c.text, c.passes = file.Apply(edits), append(c.passes, pass)
	return nil
}

// missedBy returns the copy of the file that an include in c means,
// if the include would not find that copy as it is written.
func (m *mirror) missedBy(c *erasedCopy, path string) *erasedCopy {
	if filepath.IsAbs(path) {
		return m.copyOf(path)
	}
	beside, besideModel := filepath.Dir(c.original.Name), filepath.Dir(m.copies[0].original.Name)
	for _, dir := range append([]string{beside, besideModel}, m.includeDirs...) {
		meant := m.copyOf(filepath.Join(dir, path))
		if meant == nil {
			continue
		}
		// MiniZinc, unlike mzu, does not look beside the model.
		searched := dir == beside || slices.Contains(m.includeDirs, dir)
		direct := filepath.Clean(path) == filepath.FromSlash(strings.TrimPrefix(path, "./"))
		if searched && direct && filepath.Join(m.place(dir), path) == meant.path {
			return nil
		}
		return meant
	}
	return nil
}

func (m *mirror) copyOf(name string) *erasedCopy {
	info, err := os.Stat(name)
	if err != nil {
		return nil
	}
	for _, c := range m.copies {
		if c.info != nil && os.SameFile(c.info, info) {
			return c
		}
	}
	return nil
}

// quote escapes s for a string literal of MiniZinc or of its JSON messages.
func quote(s string) string {
	return strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\t", `\t`).Replace(s)
}
