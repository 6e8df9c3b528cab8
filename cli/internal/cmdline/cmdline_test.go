package cmdline

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"mzu/internal/lang/source"
)

func inputs(c *Command) string {
	var words []string
	for _, in := range c.Inputs {
		words = append(words, [...]string{"model", "stdin", "checker", "data", "text", "compiled"}[in.Kind]+":"+in.Value)
	}
	for _, dir := range c.IncludeDirs {
		words = append(words, "dir:"+dir)
	}
	return filepath.ToSlash(strings.Join(words, " "))
}

func inTree(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, text := range files {
		os.MkdirAll(filepath.Dir(name), 0o700)
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func TestParse(t *testing.T) {
	inTree(t, map[string]string{
		"c/a.mpc":    `{"model": ["m.mzn"], "_data": "no.dzn", "fzn-flags": {"data": "no.dzn"}, "-I": "lib", "data": false, "-D": "n=1"}`,
		"c/loop.mpc": `{"param-file": "loop.mpc", "data": "d.dzn", "n": 3, "x": null}`,
	})
	for args, want := range map[string]string{
		"a.mzn -m b.mzn -mc.mzn --model d.fzn -":               "model:a.mzn model:b.mzn model:c.mzn compiled:d.fzn stdin:",
		"a.dzn -db.dzn --data c.json -Dn=1 -D m.mzn":           "data:a.dzn data:b.dzn data:c.json text:n=1 text:m.mzn",
		"-Ia m.mzn -I b.mzn --search-dir c":                    "model:m.mzn dir:a dir:b.mzn dir:c",
		"a.mzc.mzn --checker b.mzc.mzn c.mzc":                  "checker:a.mzc.mzn checker:b.mzc.mzn compiled:c.mzc",
		"-o o.dzn -oo.dzn --soln-sep - --x=y.mzn -i m.mzn -D":  "model:m.mzn",
		"c/a.mpc d.dzn -d e.dzn":                               "model:c/m.mzn text:n=1 data:d.dzn data:e.dzn dir:c/lib",
		"--param-file-no-push c/a.mpc":                         "model:m.mzn text:n=1 dir:lib",
		"c/loop.mpc absent.mpc":                                "data:c/d.dzn",
		pushFlag + " c a.mzn -m b.mzn " + popFlag + " -dd.dzn": "model:a.mzn model:c/b.mzn data:d.dzn",
	} {
		c := Parse(strings.Fields(args))
		if got := inputs(c); got != want || c.Unread != nil {
			t.Errorf("%s\n got %s, %v\nwant %s", args, got, c.Unread, want)
		}
		if same := c.Args(nil, nil); strings.Join(same, " ") != args {
			t.Errorf("%s is written as %q", args, same)
		}
	}
}

func TestArgs(t *testing.T) {
	inTree(t, map[string]string{
		"c/outer.mpc": `{"param-file": "inner.mpc", "time-limit": 1e3}`,
		"c/inner.mpc": `{"data": ["d.dzn", "keep.dzn"], "-Dn=1": true, "-": true}`,
		"keep.mpc":    `{"data": "keep.dzn"}`,
	})
	c := Parse([]string{"-mm.mzn", "c/outer.mpc", "keep.mpc", "-a"})
	values := map[*Input]string{}
	for _, in := range c.Inputs {
		if !strings.Contains(in.Value, "keep") {
			values[in] = fmt.Sprint(`"new"`, len(values))
		}
	}
	var saved []string
	got := c.Args(values, func(original string, content []byte) string {
		saved = append(saved, string(content))
		return "copy-" + filepath.Base(original)
	})
	if want := []string{`-m"new"0`, "copy-outer.mpc", "keep.mpc", "-a", `"new"3`}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	frame := `{"--push-working-directory": "` + Escape(source.RealPath("c")) + `", %s, "--pop-working-directory": true}`
	want := []string{
		fmt.Sprintf(frame, `"data": ["\"new\"1", "keep.dzn"], "-D\"new\"2": true, "_mzu": true`),
		fmt.Sprintf(frame, `"param-file": "copy-inner.mpc", "time-limit": 1e3`),
	}
	if !slices.Equal(saved, want) {
		t.Errorf("saved %s\nwant  %s", saved, want)
	}
}

func TestParameterFileThatIsNotUnderstood(t *testing.T) {
	for _, text := range []string{"", "[]", "null", `{"a": 1,}`, `{"a": 1} x`} {
		inTree(t, map[string]string{"p.mpc": text})
		if c := Parse([]string{"p.mpc", "m.mzn"}); c.Unread == nil || inputs(c) != "model:m.mzn" {
			t.Errorf("%q gives %s, %v", text, inputs(c), c.Unread)
		}
	}
}
