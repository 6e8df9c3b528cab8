package runner

import (
	"bytes"
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"mzu/cli/internal/replace"
	"mzu/internal/lang/source"
	"mzu/internal/lang/stdlib"
)

// spareInputs fails if MiniZinc would write over something that it reads. It has
// such a guard itself, but compares only names, and of some inputs sees only a copy.
func (j *Job) spareInputs() error {
	for _, output := range j.command.Writes() {
		if input := j.inputAt(output); input != "" {
			return fmt.Errorf("cannot write %s: it would replace the input %s; no file was changed", output, input)
		}
	}
	return nil
}

// inputAt returns the name by which MiniZinc may read a file, or "".
func (j *Job) inputAt(name string) string {
	file, err := os.Stat(name)
	if err != nil || !file.Mode().IsRegular() {
		return ""
	}
	isFile := func(info fs.FileInfo, err error) bool { return err == nil && os.SameFile(info, file) }
	if stdin, ok := j.Stdin.(*os.File); ok && isFile(stdin.Stat()) {
		return StdinName
	}
	inputs := slices.Concat(j.command.Reads, j.loaded)
	// Which of the standard library's files a model needs, only MiniZinc knows.
	if base := filepath.Base(source.RealPath(name)); stdlib.IsInclude(base) {
		for _, dir := range append([]string{j.stdDir()}, j.command.IncludeDirs...) {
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
func (m *mirror) settle() (err error) {
	if m.checker != nil {
		if content, err := os.ReadFile(m.checker.path); err == nil {
			return os.WriteFile(m.checker.name, content, 0o666)
		}
	}
	for _, name := range m.command.Writes() {
		err = cmp.Or(err, amend(name, newTranslator(nil, m).translate))
	}
	return err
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
