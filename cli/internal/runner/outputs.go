package runner

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"mzu/cli/internal/replace"
	"mzu/internal/lang/source"
	"mzu/internal/lang/stdlib"
)

// spareInputs fails if MiniZinc would write over something that it reads. It has
// such a guard itself, but compares only names, and of some inputs sees only a copy.
func (j *Job) spareInputs() error {
	for _, output := range j.command.Writes() {
		written, err := os.Stat(output)
		if err != nil || !written.Mode().IsRegular() {
			continue
		}
		if input := j.inputAt(output, written); input != "" {
			return fmt.Errorf("cannot write %s: it would replace the input %s; no file was changed", output, input)
		}
	}
	return nil
}

// inputAt returns the name by which MiniZinc may read an existing file, or "".
func (j *Job) inputAt(name string, file fs.FileInfo) string {
	isFile := func(info fs.FileInfo, err error) bool { return err == nil && os.SameFile(info, file) }
	if stdin, ok := j.Stdin.(*os.File); ok && isFile(stdin.Stat()) {
		return StdinName
	}
	inputs := slices.Concat(j.command.Reads, j.loaded)
	// Which of the standard library's files a model needs, only MiniZinc knows.
	if base := filepath.Base(source.RealPath(name)); stdlib.IsInclude(base) {
		for _, dir := range append([]string{j.library.dir()}, j.command.IncludeDirs...) {
			inputs = append(inputs, filepath.Join(dir, base))
		}
	}
	for _, input := range inputs {
		if isFile(os.Stat(input)) {
			return input
		}
	}
	return ""
}

// settle leaves the files that MiniZinc wrote as it would have, had it read the originals.
func (j *Job) settle(m *mirror) error {
	if m.checker != nil {
		if content, err := os.ReadFile(m.checker.path); err == nil {
			return os.WriteFile(m.checker.name, content, 0o666)
		}
	}
	t := newTranslator(nil, m)
	for _, name := range j.command.Writes() {
		if err := amend(name, func(content []byte) []byte {
			if !slices.ContainsFunc(t.roots, func(root string) bool { return bytes.Contains(content, []byte(root)) }) {
				return content
			}
			return []byte(t.translate(string(content)))
		}); err != nil {
			return err
		}
	}
	return nil
}

// amend passes the content of a file, if there is one, through change.
func amend(name string, change func([]byte) []byte) error {
	if !isFile(name) {
		return nil
	}
	content, err := os.ReadFile(name)
	if err != nil {
		return err
	}
	if changed := change(content); !bytes.Equal(changed, content) {
		return replace.InPlace([]replace.File{{Name: name, Old: content, New: changed}})
	}
	return nil
}

// compile notes that MiniZinc is to compile the copy of a checker, and so to write beside that.
func (m *mirror) compile(original, copy string) {
	m.checker = &standIn{path: strings.TrimSuffix(copy, ".mzn"), name: strings.TrimSuffix(source.RealPath(original), ".mzn")}
	m.standIns = append(m.standIns, m.checker)
}
