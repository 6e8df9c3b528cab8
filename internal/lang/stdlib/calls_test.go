package stdlib_test

import (
	"path/filepath"
	"strings"
	"testing"

	"mzu/infer"
)

// errorMark ends each line of a test model that must be rejected.
const errorMark = "% ERROR"

// TestCalls checks right and wrong calls of the standard library. Every
// declaration that has a unit states it, so both modes must agree.
func TestCalls(t *testing.T) {
	names, err := filepath.Glob(filepath.Join("testdata", "calls", "*.mzn"))
	if err != nil || len(names) == 0 {
		t.Fatalf("no models: %v", err)
	}
	for _, name := range names {
		topic := strings.TrimSuffix(filepath.Base(name), ".mzn")
		t.Run(topic+"/gradual", func(t *testing.T) { checkMarks(t, name, infer.Config{}) })
		t.Run(topic+"/strict", func(t *testing.T) { checkMarks(t, name, infer.Config{Strict: true}) })
	}
}

// checkMarks wants a unit error on each marked line and on no other.
func checkMarks(t *testing.T, name string, config infer.Config) {
	result, err := infer.Check(name, config)
	if err != nil {
		t.Fatal(err)
	}
	messages := make(map[int]string)
	for _, d := range result.Diagnostics {
		if d.Code == "syntax" {
			t.Fatalf("%s:%d: %s", name, d.Line, d.Message)
		}
		if d.Severity == infer.Error {
			messages[d.Line] = d.Message
		}
	}
	for i, line := range strings.Split(result.Files[0].Text, "\n") {
		message, rejected := messages[i+1]
		switch marked := strings.Contains(line, errorMark); {
		case rejected && !marked:
			t.Errorf("%s:%d: %s\n%s", name, i+1, message, line)
		case marked && !rejected:
			t.Errorf("%s:%d: is accepted\n%s", name, i+1, line)
		}
	}
}
