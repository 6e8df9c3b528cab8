package runner

// Erased data may call a helper function, as `cap = ceil(kg, 1500@gram);` does,
// which erasure defines at the end of the model. MiniZinc also reads the data
// with a checker and without the model, so the checker must define it too.

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"encoding/base64"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"mzu/internal/lists"
)

// helpers are definitions of functions.
type helpers []string

// lackedBy returns, on one line, those that a checker's text does not define.
// It goes by their heads without blanks, which compiling a checker changes.
func (list helpers) lackedBy(checker string) string {
	squeeze := func(text string) string { return strings.Join(strings.Fields(text), "") }
	checker = squeeze(checker)
	return strings.Join(lists.Filter(list, func(definition string) bool {
		head, _, _ := strings.Cut(definition, ")")
		return !strings.Contains(checker, squeeze(head)+")")
	}), " ")
}

// copyCompiled returns the name of a copy of a compiled checker that has the helpers.
func (m *mirror) copyCompiled(name string) string {
	text, err := os.ReadFile(name)
	if packed, isPacked := bytes.CutPrefix(text, []byte("@")); isPacked {
		var r io.Reader
		if r, err = zlib.NewReader(base64.NewDecoder(base64.StdEncoding, bytes.NewReader(packed))); err == nil {
			text, err = io.ReadAll(r)
		}
	}
	if err != nil {
		m.err = cmp.Or(m.err, fmt.Errorf("%s: %w", name, err))
	}
	return m.add(name, filepath.Base(name), append([]byte(m.helpers.lackedBy(string(text))), text...)).path
}
