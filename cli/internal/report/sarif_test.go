package report

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"

	"mzu/infer"
)

// sarifOf returns the run that SARIF writes for a model.
func sarifOf(t *testing.T, model string) sarifRun {
	t.Helper()
	r, err := infer.Check("m.mzn", infer.Config{ReadFile: func(string) ([]byte, error) { return []byte(model), nil }})
	var out bytes.Buffer
	var log sarifLog
	if err == nil {
		err = SARIF(&out, "1", []*infer.Result{r}, []Failure{{"a.mzn", "cannot read {a}"}})
	}
	if err == nil {
		err = json.Unmarshal(out.Bytes(), &log)
	}
	if err != nil {
		t.Fatal(err)
	}
	return log.Runs[0]
}

func TestSARIFRulesExplainThemselves(t *testing.T) {
	for _, rule := range sarifOf(t, "").Tool.Driver.Rules {
		if rule.Full.Text == "" || len(rule.Help.Text) <= len(rule.Full.Text) || rule.Help.Markdown == "" {
			t.Errorf("%s has the description %q and the help %q", rule.ID, rule.Full.Text, rule.Help.Text)
		}
		if strings.Contains(rule.Help.Markdown, ".md") && strings.Contains(rule.Help.Markdown, "](") || strings.Contains(rule.Help.Text, "```") {
			t.Errorf("the help of %s has a link that leads nowhere, or markup in its text:\n%s", rule.ID, rule.Help.Markdown)
		}
	}
}

func TestSARIFDoublesBraces(t *testing.T) {
	run := sarifOf(t, "int: a = };")
	if got := run.Results[0].Message.Text; !strings.HasSuffix(got, `found "}}"`) {
		t.Errorf("the message is %q", got)
	}
	if got := run.Invocations[0].Notifications[0].Message.Text; got != "cannot read {{a}}" {
		t.Errorf("the notification is %q", got)
	}
}

func TestSARIFFingerprintsSurviveEdits(t *testing.T) {
	const start, slip = "unit type a; unit type b; int@a: x; int@b: y;\n", "constraint x < y;\n"
	before := sarifOf(t, start+slip+slip).Results
	after := sarifOf(t, "% new\n"+start+"constraint y > x;\n\t"+slip+slip).Results
	prints := func(r sarifResult) string { return r.Fingerprints[fingerprintName] }
	if prints(before[0]) != prints(after[1]) || prints(before[1]) != prints(after[2]) {
		t.Errorf("moving a line changes its fingerprint: %v, then %v", before, after)
	}
	if prints(after[0]) == prints(after[1]) || prints(after[1]) == prints(after[2]) {
		t.Errorf("two results share a fingerprint: %v", after)
	}
}
