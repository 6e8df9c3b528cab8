package runner

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"mzu/infer"
)

// job writes files, given as names and texts, and returns the job of running
// the first. In a text, «old|new» stands for an edit that erasing makes.
func job(t *testing.T, files ...string) Job {
	t.Helper()
	var j Job
	marker := regexp.MustCompile(`«([^|]*)\|([^»]*)»`)
	for ; len(files) > 0; files = files[2:] {
		name, marked := files[0], files[1]
		text, r := marker.ReplaceAllString(marked, "$1"), infer.Rewrite{File: name, Text: marker.ReplaceAllString(marked, "$2")}
		for _, m := range marker.FindAllStringSubmatchIndex(marked, -1) {
			start := len(marker.ReplaceAllString(marked[:m[0]], "$1"))
			r.Edits = append(r.Edits, infer.Edit{Start: start, End: start + m[3] - m[2], Text: marked[m[4]:m[5]]})
		}
		must(t, os.MkdirAll(filepath.Dir(name), 0o777))
		must(t, os.WriteFile(name, []byte(text), 0o666))
		j.Files, j.Erased = append(j.Files, infer.File{Name: name, Text: text}), append(j.Erased, r)
	}
	return j
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func sampleMirror(t *testing.T) *mirror {
	t.Chdir(t.TempDir())
	m, err := newMirror(t.TempDir(), job(t,
		"m.mzn", "«unit type d;\n|»int«@é|»: x = «|1000 * »y + z«@d|»;\nconstraint f(x,\n  y«@d|»);",
		"m.mzn.mzn", "int«@d|»: y;"))
	must(t, err)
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
		"no path /\n":           "no path /\n",
		`"PATH", "firstLine": 1, "firstColumn": 6, "lastLine": 1, "lastColumn": 6}`: `"m.mzn", "firstLine": 2, "firstColumn": 8, "lastLine": 2, "lastColumn": 8}`,
	} {
		// Byte by byte, as a pipe may cut output anywhere.
		var out strings.Builder
		tr := newTranslator(&out, m)
		for _, b := range []byte(strings.ReplaceAll(said, "PATH", m.copies[0].path)) {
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
