package runner

import (
	"strings"
	"testing"
)

func TestLabellerInAnyPieces(t *testing.T) {
	units := legend{"x": {{"x", "kg"}}, "a b": {{"a b", "m/s"}}, "job": {{"job.at", "coord(s)"}, {"job.load", "kg"}}}
	for output, want := range map[string]string{
		"x = 1;\nok = true;\n'a b' = 2;\n-----\n": "x = 1; % kg\nok = true;\n'a b' = 2; % m/s\n-----\n",
		"x = \r\n[| 1\r\n |];\r\n":                "x = \r\n[| 1\r\n |]; % kg\r\n",
		"job = (at: 1, load: 2);\n":               "job = (at: 1, load: 2); % at: coord(s), load: kg\n",
		"% x = 1;\ns = \"x = 1;\";\n{ unfinished": "% x = 1;\ns = \"x = 1;\";\n{ unfinished",
		"{\n  \"job\" : {\"at\": 1}\n}\n{\n}\n":   "{\n  \"job\" : {\"at\": 1},\n  \"_units\" : {\"job.at\":\"coord(s)\",\"job.load\":\"kg\"}\n}\n{\n}\n",

		`{"type": "solution", "output": {"json": {"x": 1}}}` + "\n":   `{"type": "solution", "output": {"json": {"x": 1,  "_units" : {"x":"kg"}}}}` + "\n",
		`{"type": "solution", "output": {"dzn": "x = 1;\n"}}` + "\n":  `{"type": "solution", "output": {"dzn": "x = 1; % kg\n"}}` + "\n",
		`{"type": "checker", "output": {"dzn": "x = 1;\n"}}` + "\n\n": `{"type": "checker", "output": {"dzn": "x = 1;\n"}}` + "\n\n",
	} {
		for size := 1; size <= len(output); size++ {
			var got strings.Builder
			l := &labeller{w: &got, legend: units}
			for i := 0; i < len(output); i += size {
				l.Write([]byte(output[i:min(i+size, len(output))]))
			}
			if l.flush(); got.String() != want {
				t.Fatalf("in pieces of %d, got %q, want %q", size, got.String(), want)
			}
		}
	}
}

func TestLabellerHoldsBackNoPrompt(t *testing.T) {
	var got strings.Builder
	(&labeller{w: &got}).Write([]byte("solver> "))
	if got.String() != "solver> " {
		t.Errorf("got %q", got.String())
	}
}
