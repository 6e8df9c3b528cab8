package runner

import (
	"bytes"
	"os"
	"slices"
	"strings"

	"mzu/cli/internal/replace"
	"mzu/internal/lang/source"
)

// outputs are the files that MiniZinc may write.
type outputs struct {
	files []string // where the user expects them, but they may name the mirror

	// A compiled checker always goes beside its source, so beside the copy.
	checker *standIn
}

// compile notes that MiniZinc is to compile a checker, of which it is given a copy unless that is "".
func (o *outputs) compile(m *mirror, original, copy string) {
	if copy != "" {
		o.checker = &standIn{path: strings.TrimSuffix(copy, ".mzn"), name: strings.TrimSuffix(source.RealPath(original), ".mzn")}
		m.standIns = append(m.standIns, o.checker)
	}
}

// settle leaves the files as MiniZinc would have, had it read the originals.
func (o outputs) settle(m *mirror) error {
	if o.checker != nil {
		if content, err := os.ReadFile(o.checker.path); err == nil {
			return os.WriteFile(o.checker.name, content, 0o666)
		}
	}
	for _, name := range o.files {
		if !isFile(name) {
			continue
		}
		content, err := os.ReadFile(name)
		if err != nil {
			return err
		}
		t := newTranslator(nil, m)
		if !slices.ContainsFunc(t.roots, func(root string) bool { return bytes.Contains(content, []byte(root)) }) {
			continue
		}
		file := replace.File{Name: name, Old: content, New: []byte(t.translate(string(content)))}
		if err := replace.InPlace([]replace.File{file}); err != nil {
			return err
		}
	}
	return nil
}
