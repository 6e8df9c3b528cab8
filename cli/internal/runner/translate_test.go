package runner

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"mzu/internal/lang/source"
)

// addCopy adds the copy of a text to a mirror. In the text, «old|new» stands for an edit that erasing makes.
func addCopy(m *mirror, name, marked string) {
	marker := regexp.MustCompile(`«([^|]*)\|([^»]*)»`)
	original := &source.File{Text: marker.ReplaceAllString(marked, "$1"), Base: 1}
	var edits []source.Edit
	for _, match := range marker.FindAllStringSubmatchIndex(marked, -1) {
		start := original.Base + source.Pos(len(marker.ReplaceAllString(marked[:match[0]], "$1")))
		at := source.Span{Start: start, End: start + source.Pos(match[3]-match[2])}
		edits = append(edits, source.Edit{Span: at, Text: marked[match[4]:match[5]]})
	}
	m.standIns = append(m.standIns, &standIn{filepath.Join(m.root, name), name, newPositions(original, edits)})
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func sampleMirror(t *testing.T) *mirror {
	m := &mirror{root: t.TempDir()}
	addCopy(m, "m.mzn", "«unit type d;\n|»int«@é|»: x = «|1000 * »y + z«@d|»;\nconstraint f(x,\n  y«@d|»);")
	addCopy(m, "m.mzn.mzn", "int«@d|»: y;")
	return m
}

func TestTranslate(t *testing.T) {
	m := sampleMirror(t)
	for said, want := range map[string]string{
		"PATH:1.1-3\n":          "m.mzn:2.1-3\n",
		"PATH:1.6:\n":           "m.mzn:2.8:\n",
		"PATH:1.10-17":          "m.mzn:2.12",
		"PATH:1.10-13":          "m.mzn:2.12",
		"PATH:1.10-21":          "m.mzn:2.12-16",
		"PATH:2.12-3.4\n":       "m.mzn:3.12-4.6\n",
		"PATH:3:\n":             "m.mzn:4:\n",
		"PATH:99.99":            "m.mzn:4.8",
		"'PATH' PATH.mzn:1.6\n": "'m.mzn' m.mzn.mzn:1.8\n",
		"PATH|1|6|1|6|id|x;":    "m.mzn|2|8|2|8|id|x;",
		"PATH:0.0":              "m.mzn:0",
		"no path /\n":           "no path /\n",
		`"PATH", "firstLine": 1, "firstColumn": 6, "lastLine": 1, "lastColumn": 6}`: `"m.mzn", "firstLine": 2, "firstColumn": 8, "lastLine": 2, "lastColumn": 8}`,
	} {
		// Byte by byte, as a pipe may cut output anywhere.
		var out strings.Builder
		tr := newTranslator(&out, m)
		for _, b := range []byte(strings.ReplaceAll(said, "PATH", m.standIns[0].path)) {
			_, err := tr.Write([]byte{b})
			must(t, err)
		}
		must(t, tr.flush())
		if out.String() != want {
			t.Errorf("%q became %q, want %q", said, out.String(), want)
		}
	}
}

func TestUnfinishedLineStreamsThrough(t *testing.T) {
	var out strings.Builder
	_, err := newTranslator(&out, sampleMirror(t)).Write([]byte("searching..."))
	if err != nil || out.String() != "searching..." {
		t.Errorf("got %q, %v", out.String(), err)
	}
}
