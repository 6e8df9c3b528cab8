package warn

import (
	"cmp"
	"fmt"
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// maxFixes is how many fixes are worth choosing from.
const maxFixes = 3

// report adds a warning, and returns it so that the rule can say more.
func (p *pass) report(at syntax.Node, label, format string, args ...any) *diag.Fault {
	f := p.rule.found.Add(at.Where(), p.rule.code, format, args...)
	f.Label, f.Help = label, fmt.Sprintf("if this is meant, put `%% %s %s` on the line", IgnoreMark, f.Code)
	return f
}

func (p *pass) plain(n syntax.Node) string { return p.Model.Plain(n.Where()) }

func (p *pass) quote(n syntax.Node) string { return p.Model.Quote(n.Where()) }

// replacing returns the fix that writes one node in the place of another.
func (p *pass) replacing(old, by syntax.Node) diag.Fix {
	title := fmt.Sprintf("replace %s with %s", p.quote(old), p.quote(by))
	return diag.Fix{Title: title, Edits: []source.Edit{{Span: old.Where(), Text: p.plain(by)}}}
}

// around returns the least span that holds two nodes.
func around(a, b syntax.Node) source.Span {
	return source.Span{Start: min(a.Where().Start, b.Where().Start), End: max(a.Where().End, b.Where().End)}
}

// changingOperator returns the fix that writes another operator before the i'th
// operand of a chain, or none if a comment stands there too.
func (p *pass) changingOperator(c *syntax.Chain, i int, by syntax.Op) []diag.Fix {
	text := p.Model.Text(c.Gap(i))
	old := strings.TrimSpace(text)
	if len(strings.Fields(text)) != 1 || strings.Contains(text, "/*") {
		return nil
	}
	before, after, _ := strings.Cut(text, old)
	text = cmp.Or(before, " ") + by.String() + cmp.Or(after, " ")
	return oneFix(fmt.Sprintf("replace %s with %s", old, by), source.Edit{Span: c.Gap(i), Text: text})
}

// oneFix returns a fix as the only one of a warning.
func oneFix(title string, edits ...source.Edit) []diag.Fix {
	return []diag.Fix{{Title: title, Edits: edits}}
}
