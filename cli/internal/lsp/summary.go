package lsp

import (
	"fmt"
	"path/filepath"
	"strings"

	"mzu/cli/internal/report"
	"mzu/infer"
	"mzu/internal/lists"
)

// What fits in an editor's notice.
const (
	maxReasons = 3
	maxNames   = 3
)

// unwritable says why no units can be written into a model, or returns nil.
func (m *model) unwritable() error {
	if m.err != nil || !m.result.HasErrors() {
		return m.err
	}
	d := lists.Find(m.result.Diagnostics, func(d infer.Diagnostic) bool { return d.Severity == infer.Error })
	return fmt.Errorf("units cannot be written while the model has errors; the first is on line %d of %s: %s",
		d.Line, filepath.Base(d.File), d.Message)
}

// summary says what writing all units does, what it leaves open and why.
func (m *model) summary(writes bool) string {
	var reasons []string
	open := map[string][]string{}
	lacking := m.unwritten()
	left := lists.Filter(lacking, func(d infer.Declaration) bool { return d.Open })
	for _, d := range left {
		if open[d.WhyOpen] == nil {
			reasons = append(reasons, d.WhyOpen)
		}
		open[d.WhyOpen] = append(open[d.WhyOpen], "`"+d.Name+"`")
	}
	text := "No unit needs writing."
	if writes {
		text = fmt.Sprintf("Wrote %d of %s.", len(lacking)-len(left), report.Count(len(lacking), "unit"))
	} else if reasons != nil {
		text = "Wrote no units."
	}
	for _, reason := range reasons[:min(len(reasons), maxReasons)] {
		text += fmt.Sprintf(" Left open: %s, as %s.", listNames(open[reason]), reason)
	}
	if len(reasons) > maxReasons {
		text += " The other hints with a ? give their reasons."
	}
	return text
}

// listNames gives "a", "a and b", or "a, b, c and 2 more".
func listNames(names []string) string {
	if len(names) > maxNames {
		names = append(names[:maxNames:maxNames], fmt.Sprintf("%d more", len(names)-maxNames))
	}
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}
