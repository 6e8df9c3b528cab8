package cli

import (
	"encoding/json"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"mzu/internal/mzntest"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){
		"mzu": func() { os.Exit(Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) },
	})
}

func TestScripts(t *testing.T) { runScripts(t, "testdata/script") }

func TestScriptsWithMiniZinc(t *testing.T) {
	mzntest.Require(t)
	runScripts(t, "testdata/script/minizinc")
}

func runScripts(t *testing.T, dir string) {
	testscript.Run(t, testscript.Params{
		Dir:  dir,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status, "json": validJSON, "replace": replaceIn, "quoted": quotedIn},
		Setup: func(env *testscript.Env) error {
			root, err := filepath.Abs("..")
			env.Setenv("ROOT", root)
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
