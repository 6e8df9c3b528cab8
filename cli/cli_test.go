package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"mzu/infer"
)

// onTerminal runs mzu as if both its outputs were a terminal.
func onTerminal(input string, args ...string) string {
	var out strings.Builder
	s := &session{stdin: strings.NewReader(input), stdout: newStream(&out), stderr: newStream(&out)}
	s.stdout.Terminal, s.stderr.Terminal = true, true
	s.main(args)
	return out.String()
}

func TestControlCharactersNeverReachATerminal(t *testing.T) {
	const model = "int: 'a\x1b[2J'; int: b; int: delay = b; constraint b < 'a\x1b[2J'; % \x1b]0;title\a \u202e\n"
	for _, call := range []string{"infer -", "infer --diff -", "infer --format json -", "erase -", "suggest -",
		"explain - b a\x1b[2J", "check a\x1b.mzn", "check --\x1b", "\x1b"} {
		for _, input := range []string{model, "( " + model} {
			if got := onTerminal(input, strings.Fields(call)...); got == "" || strings.ContainsAny(got, "\x1b\a\u202e") {
				t.Errorf("%q prints %q", call, got)
			}
		}
	}
}

func TestNoColor(t *testing.T) {
	t.Setenv("TERM", "xterm")
	for value, want := range map[string]bool{"": true, "1": false} {
		t.Setenv("NO_COLOR", value)
		if wantsColor() != want {
			t.Errorf("with NO_COLOR=%q, colour is %v", value, !want)
		}
	}
}

func TestProgressIsForTerminalsOnly(t *testing.T) {
	for terminal, want := range map[bool]string{true: "\r1 of 2 files\r            \r", false: ""} {
		var out strings.Builder
		p := progress{stream: newStream(&out)}
		p.stream.Terminal = terminal
		p.show(1, 2)
		p.clear()
		if out.String() != want {
			t.Errorf("got %q, want %q", out.String(), want)
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("disk full") }

func TestLostOutputIsAFailure(t *testing.T) {
	var stderr strings.Builder
	if status := Main([]string{"--version"}, nil, fullDisk{}, &stderr); status != statusTrouble || stderr.String() != "mzu: disk full\n" {
		t.Errorf("status %d: %s", status, stderr.String())
	}
}

func TestManyFaultsStayReadable(t *testing.T) {
	model := `include "units.mzn"; int@kg: a; int@m: b;` + strings.Repeat("constraint a < b;", 500)
	var stdout, stderr strings.Builder
	Main([]string{"check", "-"}, strings.NewReader(model), io.Discard, &stderr)
	if stderr.Len() >= 20_000 || !strings.Contains(stderr.String(), "more messages not shown") {
		t.Errorf("%d bytes of messages:\n%s", stderr.Len(), stderr.String())
	}
	Main([]string{"check", "--format", "json", "-"}, strings.NewReader(model), &stdout, io.Discard)
	if n := strings.Count(stdout.String(), `"unit-mismatch"`); n != 500 {
		t.Errorf("JSON lists %d faults", n)
	}
}

func TestAmbiguousNamesCanBeTyped(t *testing.T) {
	local := func(file string, line, column int) infer.Declaration {
		return infer.Declaration{Name: "x", Scope: infer.ScopeLocal, Span: infer.Span{File: file, Line: line, Column: column}}
	}
	for _, list := range [][]infer.Declaration{
		{local("a", 1, 1), local("a", 2, 1)},
		{local("a", 1, 1), local("a", 1, 9)},
		{local("a", 1, 1), local("b", 1, 1)},
	} {
		for i, name := range distinctNames(list) {
			if d, err := lookUp(list, name); err != nil || d.Span != list[i].Span {
				t.Errorf("%s finds %v, %v", name, d, err)
			}
		}
	}
}

func TestEveryFlagIsDocumented(t *testing.T) {
	reference, err := os.ReadFile("../docs/commands.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range commands() {
		general, _, _ := strings.Cut(string(reference), "\n## ")
		_, section, found := strings.Cut(string(reference), "\n## "+c.name+"\n")
		section, _, _ = strings.Cut(section, "\n## ")
		c.flagSet(new(options)).VisitAll(func(f *pflag.Flag) {
			if !found || !strings.Contains(general+section, "--"+f.Name) {
				t.Errorf("%s --%s is not in the reference", c.name, f.Name)
			}
		})
	}
}

func TestLanguageServerExitStatus(t *testing.T) {
	const (
		initialize = `{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}`
		shutdown   = `{"jsonrpc":"2.0","id":2,"method":"shutdown"}`
		exit       = `{"jsonrpc":"2.0","method":"exit"}`
	)
	for want, messages := range [][]string{statusOK: {initialize, shutdown, exit}, statusFault: {initialize, exit}} {
		var in, out strings.Builder
		for _, m := range messages {
			fmt.Fprintf(&in, "Content-Length: %d\r\n\r\n%s", len(m), m)
		}
		status := Main([]string{"lsp", "--stdio"}, strings.NewReader(in.String()), &out, io.Discard)
		if status != want || !strings.Contains(out.String(), `"capabilities"`) {
			t.Errorf("status %d, want %d, after %s", status, want, out.String())
		}
	}
}
