package infer_test

// Each model of testdata/proposals is what Annotate must make of its own erasure.
// A last line lists the declarations that stay open, with their units.

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"mzu/infer"
	"mzu/infer/internal/propose/evidence"
)

const openMark = "% Open:"

// A proposal is a plain model with the text that is to be proposed for it.
type proposal struct{ name, plain, want string }

func loadProposals(t *testing.T) (list []proposal) {
	names, _ := filepath.Glob("testdata/proposals/*.mzn")
	for _, name := range names {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		annotated, _, _ := strings.Cut(string(text), openMark)
		list = append(list, proposal{filepath.Base(name), single(annotated).erased(t).text(), string(text)})
	}
	return list
}

func (p proposal) got(t *testing.T) string {
	m := single(p.plain)
	text, open := m.with(m.annotate(t)).text(), ""
	for _, d := range m.infer(t).Declarations {
		if d.Open && d.Scope == infer.ScopeModel {
			open += " " + d.Name + "@" + d.Unit
		}
	}
	if open != "" {
		text += openMark + open + "\n"
	}
	return text
}

func TestProposals(t *testing.T) {
	for _, p := range loadProposals(t) {
		if got := p.got(t); got != p.want {
			t.Errorf("%s: got\n%s\nwant\n%s", p.name, got, p.want)
		}
	}
}

// It changes the table of rules, and so cannot run beside other tests.
func TestSomeModelNeedsEachRule(t *testing.T) {
	proposals := loadProposals(t)
next:
	for r, rule := range evidence.Rules {
		if evidence.Rule(r) == evidence.Certain { // no judgement
			continue
		}
		evidence.Rules[r].Weight = 0
		for _, p := range proposals {
			if p.got(t) != p.want {
				evidence.Rules[r] = rule
				continue next
			}
		}
		evidence.Rules[r] = rule
		t.Errorf("no model notices that rule %d, %q, is off", r, rule.Reason)
	}
}
