package cli

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"mzu/internal/mzntest"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){
		"mzu":              func() { os.Exit(Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) },
		"count-interrupts": countInterrupts,
	})
}

// countInterrupts stands in for MiniZinc. It reports each interrupt, and answers each line with their number.
// A shell script cannot: if the signal comes just as its read begins, its trap waits for the line.
func countInterrupts() {
	interrupts := make(chan os.Signal, 2)
	signal.Notify(interrupts, os.Interrupt)
	var n atomic.Int32
	go func() {
		for range interrupts {
			n.Add(1)
			fmt.Println("interrupted")
		}
	}()
	fmt.Println("ready")
	for lines := bufio.NewScanner(os.Stdin); lines.Scan() && lines.Text() != "quit"; {
		fmt.Println(lines.Text(), "after", n.Load())
	}
}

func TestScripts(t *testing.T) { runScripts(t, "testdata/script") }

func TestScriptsWithMiniZinc(t *testing.T) {
	mzntest.Require(t)
	runScripts(t, "testdata/script/minizinc")
}

// TestNodeClient installs npm's minizinc package. Like mzntest, it skips what it cannot do unless CI=true.
func TestNodeClient(t *testing.T) {
	mzntest.Require(t)
	const scripts = "testdata/script/node"
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(scripts)); err != nil {
		t.Fatal(err)
	}
	install := exec.CommandContext(t.Context(), "npm", "ci", "--prefer-offline", "--ignore-scripts", "--no-audit", "--fetch-retries=0")
	install.Dir = dir
	if out, err := install.CombinedOutput(); err != nil && os.Getenv("CI") == "true" {
		t.Fatalf("npm ci: %v\n%s", err, out)
	} else if err != nil {
		t.Skipf("this test needs Node and npm's registry: %v\n%s", err, out)
	}
	runScripts(t, scripts, "NODE_PATH="+filepath.Join(dir, "node_modules"))
}

func runScripts(t *testing.T, dir string, variables ...string) {
	testscript.Run(t, testscript.Params{
		Dir: dir,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": status, "json": validJSON, "lines": jsonLines, "replace": replaceIn, "quoted": quotedIn, "gecode": findGecode,
		},
		Setup: func(env *testscript.Env) error {
			root, err := filepath.Abs("..")
			env.Vars = append(append(env.Vars, "ROOT="+root), variables...)
			return err
		},
	})
}

// status N PROGRAM ARG... runs a program that must exit with the status N.
func status(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got, err = exit.ExitCode(), nil
	}
	ts.Check(err)
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// json FILE requires a file to be exactly one JSON document.
func validJSON(ts *testscript.TestScript, _ bool, args []string) {
	if !json.Valid([]byte(ts.ReadFile(args[0]))) {
		ts.Fatalf("%s is not one JSON document", args[0])
	}
}

// lines FILE requires each line of a file to be a JSON object with a type.
func jsonLines(ts *testscript.TestScript, _ bool, args []string) {
	for line := range strings.Lines(ts.ReadFile(args[0])) {
		var message struct{ Type string }
		if err := json.Unmarshal([]byte(line), &message); err != nil || message.Type == "" {
			ts.Fatalf("%q is no message: %v", line, err)
		}
	}
}

// gecode sets $GECODE to ID@VERSION, from the list of solvers on standard output.
func findGecode(ts *testscript.TestScript, _ bool, _ []string) {
	var solvers []struct{ ID, Version string }
	ts.Check(json.Unmarshal([]byte(ts.ReadFile("stdout")), &solvers))
	for _, s := range solvers {
		if s.ID == "org.gecode.gecode" {
			ts.Setenv("GECODE", s.ID+"@"+s.Version)
		}
	}
}

// replace OLD NEW FILE edits a file, which must hold OLD.
func replaceIn(ts *testscript.TestScript, _ bool, args []string) {
	before, after, found := strings.Cut(ts.ReadFile(args[2]), args[0])
	if !found {
		ts.Fatalf("%s does not hold %q", args[2], args[0])
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[2]), []byte(before+args[1]+after), 0o666))
}

// quoted FILE PAGE requires a page of the manual to hold the whole text of a file.
func quotedIn(ts *testscript.TestScript, _ bool, args []string) {
	if text := ts.ReadFile(args[0]); text == "" || !strings.Contains(ts.ReadFile(args[1]), text) {
		ts.Fatalf("%s does not show:\n%s", args[1], text)
	}
}
