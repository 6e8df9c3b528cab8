package report

import (
	"bytes"
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"mzu/infer"
	"mzu/internal/lang/diag"
)

func TestJSONHasNoNullAndNoRawControl(t *testing.T) {
	const name = "a\x1b\x7f\u009b\u202e<é>"
	full := &infer.Result{Declarations: []infer.Declaration{{Name: name}}, Diagnostics: []infer.Diagnostic{{}}}
	for _, r := range []*infer.Result{{}, full} {
		var out strings.Builder
		for _, err := range []error{
			JSON(&out, []*infer.Result{r}, nil),
			ExplanationJSON(&out, r, r.Declarations, nil),
			SuggestionsJSON(&out, r, make([]infer.Suggestion, len(r.Declarations))),
			SARIF(&out, "1", []*infer.Result{r}, nil),
		} {
			if err != nil {
				t.Fatal(err)
			}
		}
		if got := strings.ReplaceAll(out.String(), "\n", ""); strings.Contains(got, "null") || Escape(got) != got {
			t.Errorf("null or a control character in %q", got)
		}
		var first struct{ Declarations []infer.Declaration }
		err := json.NewDecoder(strings.NewReader(out.String())).Decode(&first)
		if err != nil || r == full && first.Declarations[0].Name != name {
			t.Errorf("read back %v, %v", first, err)
		}
	}
}

func TestSARIF(t *testing.T) {
	f := infer.File{Name: "my models/a#1.mzn", Text: "a < b;"}
	d := mismatch(spanOf(f, "b"), "kg", infer.Note{Message: "metre", Span: spanOf(f, "a")})
	var out bytes.Buffer
	if err := SARIF(&out, "1.2", []*infer.Result{{Diagnostics: []infer.Diagnostic{d}}}, []Failure{{"gone.mzn", "unread"}}); err != nil {
		t.Fatal(err)
	}
	var log sarifLog
	if err := json.Unmarshal(out.Bytes(), &log); err != nil {
		t.Fatal(err)
	}
	run := log.Runs[0]
	rules, result := run.Tool.Driver.Rules, run.Results[0]
	if len(rules) != len(diag.Kinds()) || rules[result.RuleIndex].ID != d.Code {
		t.Errorf("rule %d of %v is not %s", result.RuleIndex, rules, d.Code)
	}
	want := sarifLocation{1, sarifPhysical{sarifArtifact{"my%20models/a%231.mzn"}, sarifRegion{1, 1, 1, 2}}, sarifText{"metre"}}
	if result.Related[0] != want {
		t.Errorf("related location %v, want %v", result.Related[0], want)
	}
	if run.Invocations[0].Successful {
		t.Error("a run that could not read a file is called successful")
	}
}

func TestURI(t *testing.T) {
	here := t.TempDir()
	t.Chdir(here)
	for name, want := range map[string]string{
		"./a/é.mzn":                  "a/%C3%A9.mzn",
		"a:b.mzn":                    "./a:b.mzn",
		"../up.mzn":                  "../up.mzn",
		filepath.Join(here, "m.mzn"): "m.mzn",
	} {
		if got := uri(name); got != want {
			t.Errorf("uri(%q) = %q, want %q", name, got, want)
		}
	}
	if got := uri(filepath.Dir(here)); !strings.HasPrefix(got, "file:///") {
		t.Errorf("a folder above the working directory has the URI %q", got)
	}
}
