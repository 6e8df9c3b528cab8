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
	"time"

	"mzu/cli/internal/cmdline"
	"mzu/internal/lang/source"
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

// write writes files, given as names and texts.
func write(t *testing.T, files ...string) {
	t.Helper()
	for ; len(files) > 0; files = files[2:] {
		must(t, os.MkdirAll(filepath.Dir(files[0]), 0o777))
		must(t, os.WriteFile(files[0], []byte(files[1]), 0o777))
	}
}

func run(t *testing.T, options Options, args ...string) int {
	t.Helper()
	j, err := Prepare(cmdline.Parse(args), options)
	must(t, err)
	if j.HasErrors() {
		t.Fatal(j.Findings[0].Diagnostics)
	}
	status, err := j.Run()
	must(t, err)
	return status
}

func solve(t *testing.T, args ...string) (status int, stdout, stderr string) {
	t.Helper()
	var out, messages strings.Builder
	status = run(t, Options{Program: mzntest.Require(t), Stdout: &out, Stderr: &messages}, append([]string{"-G", "std"}, args...)...)
	return status, out.String(), messages.String()
}

func TestEveryKindOfIncludeFindsItsFile(t *testing.T) {
	// The files are copied if they have units, and read where they are if not.
	for _, unit := range []string{"@u", ""} {
		dir := workspace(t)
		write(t,
			"work/m.mzn", fmt.Sprintf(`unit type u; include "sub/a.mzn"; include "../b.mzn"; include "c.mzn"; include %q;
				include "link/e.mzn"; include "empty/../f.mzn"; output [show(a + b + c + d + e + f + g)];`, filepath.Join(dir, "d.mzn")),
			"work/sub/a.mzn", `include "h.mzn"; int`+unit+`: a = h;`,
			"work/h.mzn", "int"+unit+": h = 1;",
			"b.mzn", "int"+unit+": b = 2;",
			"lib/c.mzn", `include "../b.mzn"; int`+unit+": c = 4;",
			"d.mzn", "int"+unit+": d = 8;",
			"far/e.mzn", `include "../d.mzn"; int`+unit+": e = 16;",
			"work/f.mzn", "int"+unit+": f = 32; int: g;",
			"g.dzn", "g = 64"+unit)
		must(t, os.Symlink("../far", "work/link"))
		must(t, os.Mkdir("work/empty", 0o777))
		if status, stdout, stderr := solve(t, "work/m.mzn", "g.dzn", "-I", "lib"); status != 0 || !strings.HasPrefix(stdout, "127\n") || stderr != "" {
			t.Errorf("with %q, status %d:\n%s%s", unit, status, stdout, stderr)
		}
	}
}

func TestModelInTheWorkingDirectoryDrawsNoWarning(t *testing.T) {
	workspace(t)
	write(t, "m.mzn", `unit type u; include "a.mzn"; include "b.mzn"; int@u: m = a + b; output [show(m)];`,
		"a.mzn", `include "b.mzn"; int@u: a = 1;`,
		"b.mzn", `include "a.mzn"; int@u: b = 2;`)
	if status, stdout, stderr := solve(t, "m.mzn"); status != 0 || !strings.HasPrefix(stdout, "3\n") || stderr != "" {
		t.Errorf("status %d:\n%s%s", status, stdout, stderr)
	}
}

func TestIncludeWithTheNameOfTheCopyIsSpared(t *testing.T) {
	const model, part = `unit type u; include %q; int@u: x = y; output [show(x)];`, "int: y = 7;"
	workspace(t)
	write(t, "real/linked.mzn", fmt.Sprintf(model, "a.mzn"), "real/a.mzn", part,
		"real/b.mzn", fmt.Sprintf(model, "mzu-b.mzn"), "real/mzu-b.mzn", part, "b.mzn", "")
	must(t, os.Mkdir("work", 0o777))
	must(t, os.Symlink("../real/linked.mzn", "work/a.mzn"))
	for name, included := range map[string]string{"work/a.mzn": "real/a.mzn", "real/b.mzn": "real/mzu-b.mzn"} {
		if status, stdout, stderr := solve(t, name); status != 0 || !strings.HasPrefix(stdout, "7\n") {
			t.Errorf("%s, status %d:\n%s%s", name, status, stdout, stderr)
		}
		if now, err := os.ReadFile(included); string(now) != part {
			t.Errorf("%s is now %q, %v", included, now, err)
		}
	}
}

func TestMessagesNameTheUsersFile(t *testing.T) {
	const name = `my "m".mzn`
	include := fmt.Sprintf("include %q;", filepath.Join(workspace(t), "d.mzn"))
	write(t, name, "unit type u;\n"+include+" int@u: x = oops;", "d.mzn", "int@u: d = 1;")
	column := len(include+" int@u: x = ") + 1
	status, _, stderr := solve(t, name)
	if want := fmt.Sprintf("\n%s:2.%d-%d", name, column, column+3); status != 1 || !strings.Contains("\n"+stderr, want) {
		t.Errorf("status %d, and no %q in:\n%s", status, want, stderr)
	}
	_, stdout, _ := solve(t, name, "--json-stream")
	if want := fmt.Sprintf(`"filename": %q, "firstLine": 2, "firstColumn": %d,`, name, column); !strings.Contains(stdout, want) {
		t.Errorf("no %q in:\n%s", want, stdout)
	}
}

// script writes m.mzn, which has units, and returns options whose MiniZinc is a shell script.
func script(t *testing.T, body string, stdout io.Writer) Options {
	write(t, "m.mzn", "unit type u;", "fake", "#!/bin/sh\n"+body)
	return Options{Program: "./fake", Stdout: stdout, Stderr: io.Discard}
}

func TestArgumentsPassUntouched(t *testing.T) {
	workspace(t)
	var out strings.Builder
	status := run(t, script(t, `printf '[%s]' "$@"; exit 7`, &out), "--odd", "m.mzn", "-D", `s = "$HOME *"`, "")
	if status != 7 || out.String() != `[--odd][m.mzn][-D][s = "$HOME *"][]` {
		t.Errorf("got %d, %q", status, out.String())
	}
}

func TestSignalsPassThrough(t *testing.T) {
	for s, want := range map[syscall.Signal]int{syscall.SIGINT: 3, syscall.SIGTERM: signalStatus + int(syscall.SIGTERM)} {
		t.Run(s.String(), func(t *testing.T) {
			if signal.Ignored(s) {
				t.Skip("the test was started with this signal ignored")
			}
			workspace(t)
			r, w := io.Pipe()
			defer w.Close()
			go func() {
				if _, err := bufio.NewReader(r).ReadString('\n'); err == nil {
					syscall.Kill(os.Getpid(), s)
				}
			}()
			if status := run(t, script(t, `trap 'exit 3' INT; echo ready; while :; do sleep 1; done`, w), "m.mzn"); status != want {
				t.Errorf("got %d, want %d", status, want)
			}
		})
	}
}

func TestAbandonedFoldersAreRemoved(t *testing.T) {
	workspace(t)
	live, err := newFolder()
	must(t, err)
	defer live.remove()
	killed, err := newFolder()
	must(t, err)
	killed.release()
	young, old, other := filepath.Join(os.TempDir(), folderPrefix+"1"), filepath.Join(os.TempDir(), folderPrefix+"2"), filepath.Join(os.TempDir(), folderPrefix+"notes")
	for _, dir := range []string{young, old, other} {
		must(t, os.Mkdir(dir, 0o700))
		defer os.Remove(dir)
		if then := time.Now().Add(-2 * unlockedLife); dir != young {
			must(t, os.Chtimes(dir, then, then))
		}
	}
	run(t, script(t, "", io.Discard), "m.mzn")
	for dir, want := range map[string]bool{live.path: true, killed.path: false, young: true, old: false, other: true} {
		if _, err := os.Stat(dir); (err == nil) != want {
			t.Errorf("%s: %v", dir, err)
		}
	}
}

func TestBlackboxesAreFoundFromTheCopy(t *testing.T) {
	dir := source.RealPath(workspace(t))
	write(t, "work/libcost.so", "", "work/sub/tool", "", "work/sub/part.mzn", "int@u: x;", "far.so", "",
		"work/b.mzn", `unit type u; include "sub/part.mzn"; string: name;
			ann: a = blackbox_dll("cost"); ann: b = blackbox_exec(name); ann: c = blackbox_dll("../far");`)
	var out strings.Builder
	const look = `cd "${1%/*}" && test -f libcost.so && test -f sub/tool && echo "$PWD/libcost.so" && cat "$1" sub/part.mzn`
	status := run(t, script(t, look, &out), "work/b.mzn")
	for _, want := range []string{dir + "/work/libcost.so\n", `blackbox_dll("cost")`, `blackbox_dll("` + dir + `/work/../far")`, "int: x;"} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("status %d, and no %q in:\n%s", status, want, out.String())
		}
	}
	if part, err := os.ReadFile("work/sub/part.mzn"); string(part) != "int@u: x;" {
		t.Errorf("the original is now %q, %v", part, err)
	}
}
