package stdlib_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"mzu/cli"
	"mzu/infer"
	"mzu/internal/lang/stdlib"
	"mzu/internal/mzntest"
)

const usesGlobals = `include "globals.mzn";
array[1..4] of var 0..9: s;
constraint all_different(s) /\ cumulative(s, [2, 2, 3, 1], [1, 2, 1, 1], 2);
constraint table([s[1], s[2]], [| 0, 3 | 1, 4 |]) /\ lex_less([s[3]], [s[4]]);
constraint diffn_k([| s[1], s[2] | s[3], s[4] |], [| 1, 1 | 1, 1 |]) /\ sliding_sum(1, 12, 2, s);
solve minimize sum(s);
`

// TestLibrariesRoundTrip annotates a copy of MiniZinc's own libraries.
func TestLibrariesRoundTrip(t *testing.T) {
	installed, annotated := stdlib.InstalledLibraries(t), t.TempDir()
	libraries := []string{"std", "linear"}
	for _, name := range libraries {
		dir := filepath.Join(annotated, name)
		if err := os.CopyFS(dir, os.DirFS(filepath.Join(installed, name))); err != nil {
			t.Fatal(err)
		}
		before := findings(t, "check", dir)
		if name == "std" {
			requireDocumented(t, before)
		}
		findings(t, "infer", "--write", "--style", "comments", dir)
		if text, _ := os.ReadFile(filepath.Join(dir, "fzn_cumulative.mzn")); !bytes.Contains(text, []byte("/*@coord($t)*/")) {
			t.Errorf("%s: fzn_cumulative.mzn is not annotated", name)
		}
		if after := findings(t, "check", dir); !slices.Equal(before, after) {
			t.Errorf("%s has the errors\n%q\nand once annotated\n%q", name, before, after)
		}
		var diff strings.Builder
		if cli.Main([]string{"infer", "--library", "--diff", dir}, nil, &diff, io.Discard); diff.Len() > 0 {
			t.Errorf("%s: a second run would write\n%s", name, &diff)
		}
	}
	for _, name := range libraries {
		if flatten(t, installed, name) != flatten(t, annotated, name) {
			t.Errorf("with %s annotated, MiniZinc compiles a model differently", name)
		}
	}
}

// findings runs a command on a library, and returns the places of the errors.
func findings(t *testing.T, command string, args ...string) (places []string) {
	t.Helper()
	var stdout, stderr bytes.Buffer
	status := cli.Main(append([]string{command, "--library", "--format", "json"}, args...), nil, &stdout, &stderr)
	var report struct{ Diagnostics []infer.Diagnostic }
	if err := json.Unmarshal(stdout.Bytes(), &report); err != nil || status > 1 {
		t.Fatalf("%s: status %d, %v\n%s", command, status, err, &stderr)
	}
	for _, d := range report.Diagnostics {
		if d.Severity == infer.Error {
			places = append(places, fmt.Sprint(filepath.Base(d.File), ":", d.Line))
		}
	}
	return places
}

func requireDocumented(t *testing.T, places []string) {
	t.Helper()
	page, err := os.ReadFile(filepath.Join("..", "..", "..", "docs", "libraries.md"))
	if err != nil {
		t.Fatal(err)
	}
	for _, place := range places {
		if file, _, _ := strings.Cut(place, ":"); !bytes.Contains(page, []byte(file)) {
			t.Errorf("libraries.md does not explain the error at %s", place)
		}
	}
}

// flatten returns the FlatZinc that a library gives, without its comments.
func flatten(t *testing.T, libraries, name string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), mzntest.Require(t), "--compile", "--solver", "org.minizinc.mzn-fzn", "--stdlib-dir", libraries,
		"-G", name, "--input-from-stdin", "--output-fzn-to-stdout", "--no-output-ozn")
	cmd.Stdin = strings.NewReader(usesGlobals)
	out, err := cmd.CombinedOutput()
	if err != nil || !bytes.Contains(out, []byte("constraint")) {
		t.Fatalf("minizinc -G %s in %s: %v\n%s", name, libraries, err, out)
	}
	return strings.Join(slices.DeleteFunc(strings.Split(string(out), "\n"), func(line string) bool { return strings.HasPrefix(line, "%") }), "\n")
}
