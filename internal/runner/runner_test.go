//go:build unix

package runner

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"mzu/internal/mzntest"
)

// workspace moves to a new folder, and checks in the end that no temporary folder is left.
func workspace(t *testing.T) string {
	dir, temporary := t.TempDir(), t.TempDir()
	t.Chdir(dir)
	t.Setenv("TMPDIR", temporary)
	t.Cleanup(func() {
		if left, err := os.ReadDir(temporary); err != nil || len(left) > 0 {
			t.Errorf("left behind: %v, %v", left, err)
		}
	})
	return dir
}

func solve(t *testing.T, j Job, args ...string) (status int, stdout, stderr string) {
	t.Helper()
	var out, messages strings.Builder
	j.Program, j.Args, j.Stdout, j.Stderr = mzntest.Require(t), append([]string{"-G", "std"}, args...), &out, &messages
	status, err := Run(j)
	must(t, err)
	return status, out.String(), messages.String()
}

func TestEveryKindOfIncludeFindsItsCopy(t *testing.T) {
	dir := workspace(t)
	j := job(t,
		"work/m.mzn", fmt.Sprintf(`include "sub/a.mzn"; include "../b.mzn"; include "c.mzn"; include %q;
			include "link/e.mzn"; include "empty/../f.mzn"; output [show(a + b + c + d + e + f + g)];`, filepath.Join(dir, "d.mzn")),
		"work/sub/a.mzn", `include "h.mzn"; int«@u|»: a = h;`,
		"work/h.mzn", "int«@u|»: h = 1;",
		"b.mzn", "int«@u|»: b = 2;",
		"lib/c.mzn", "int«@u|»: c = 4;",
		filepath.Join(dir, "d.mzn"), "int«@u|»: d = 8;",
		"far/e.mzn", "int«@u|»: e = 16;",
		"work/f.mzn", "int«@u|»: f = 32; int: g;")
	j.IncludeDirs = []string{"lib"}
	must(t, os.Symlink("../far", "work/link"))
	must(t, os.Mkdir("work/empty", 0o777))
	must(t, os.WriteFile("g.dzn", []byte("g = 64;"), 0o666))
	if status, stdout, stderr := solve(t, j, "g.dzn"); status != 0 || !strings.HasPrefix(stdout, "127\n") {
		t.Errorf("status %d:\n%s%s", status, stdout, stderr)
	}
}

func TestModelInTheWorkingDirectoryDrawsNoWarning(t *testing.T) {
	workspace(t)
	j := job(t, "m.mzn", `include "a.mzn"; include "b.mzn"; int«@u|»: m = a + b; output [show(m)];`,
		"a.mzn", `include "b.mzn"; int«@u|»: a = 1;`,
		"b.mzn", `include "a.mzn"; int«@u|»: b = 2;`)
	if status, stdout, stderr := solve(t, j); status != 0 || !strings.HasPrefix(stdout, "3\n") || stderr != "" {
		t.Errorf("status %d:\n%s%s", status, stdout, stderr)
	}
}

func TestMessagesNameTheUsersFile(t *testing.T) {
	dir := workspace(t)
	include := fmt.Sprintf("include %q;", filepath.Join(dir, "d.mzn"))
	j := job(t, `my "m".mzn`, "«unit type u;\n|»"+include+" int«@u|»: x = oops;", "d.mzn", "")
	column := len(include+" int@u: x = ") + 1
	status, _, stderr := solve(t, j)
	if want := fmt.Sprintf("\nmy \"m\".mzn:2.%d-%d", column, column+3); status != 1 || !strings.Contains("\n"+stderr, want) {
		t.Errorf("status %d, and no %q in:\n%s", status, want, stderr)
	}
	_, stdout, _ := solve(t, j, "--json-stream")
	if want := fmt.Sprintf(`"filename": "my \"m\".mzn", "firstLine": 2, "firstColumn": %d,`, column); !strings.Contains(stdout, want) {
		t.Errorf("no %q in:\n%s", want, stdout)
	}
}

func TestFlatZincGoesBesideTheModel(t *testing.T) {
	workspace(t)
	_, _, stderr := solve(t, job(t, "sub/m.mzn", "var 1..2«@u|»: x;"), "-c")
	if _, err := os.Stat("sub/m.fzn"); err != nil {
		t.Errorf("%v\n%s", err, stderr)
	}
}

// script returns a job whose MiniZinc is a shell script.
func script(t *testing.T, body string) Job {
	j := job(t, "m.mzn", "")
	j.Program, j.Stderr = "./fake", io.Discard
	must(t, os.WriteFile(j.Program, []byte("#!/bin/sh\n"+body), 0o777))
	return j
}

func TestArgumentsPassUntouched(t *testing.T) {
	workspace(t)
	var out strings.Builder
	j := script(t, `printf '[%s]' "$@"; exit 7`)
	j.Args, j.Stdout = []string{"-D", "n = $HOME; *", ""}, &out
	if status, err := Run(j); status != 7 || err != nil || out.String() != "[m.mzn][-D][n = $HOME; *][]" {
		t.Errorf("got %d, %v, %q", status, err, out.String())
	}
}

func TestSignalsPassThrough(t *testing.T) {
	for s, want := range map[syscall.Signal]int{syscall.SIGINT: 3, syscall.SIGTERM: signalStatus + int(syscall.SIGTERM)} {
		t.Run(s.String(), func(t *testing.T) {
			if signal.Ignored(s) {
				t.Skip("the test was started with this signal ignored")
			}
			workspace(t)
			j := script(t, `trap 'exit 3' INT; echo ready; while :; do sleep 1; done`)
			r, w := io.Pipe()
			defer w.Close()
			j.Stdout = w
			go func() {
				if _, err := bufio.NewReader(r).ReadString('\n'); err == nil {
					syscall.Kill(os.Getpid(), s)
				}
			}()
			if status, err := Run(j); status != want || err != nil {
				t.Errorf("got %d, %v; want %d", status, err, want)
			}
		})
	}
}

func TestFindSaysHowToInstall(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if _, err := Find(""); err == nil || !strings.Contains(err.Error(), "install MiniZinc") {
		t.Errorf("got %v", err)
	}
}
