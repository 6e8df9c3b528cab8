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

// A pass is one rule at work on one model.
type pass struct {
	*walker
	code  diag.Code
	found diag.List
}

// report adds a warning, and returns it so that the rule can say more.
func (p *pass) report(at syntax.Node, label, format string, args ...any) *diag.Fault {
	f := p.found.Add(at.Where(), p.code, format, args...)
	f.Label, f.Help = label, fmt.Sprintf("if this is meant, put `%% %s %s` on the line", IgnoreMark, p.code)
	return f
}

func (p *pass) plain(n syntax.Node) string { return p.model.Plain(n.Where()) }

func (p *pass) quote(n syntax.Node) string { return p.model.Quote(n.Where()) }

// replacing returns the fix that writes one node in the place of another.
func (p *pass) replacing(old, by syntax.Node) diag.Fix {
	return diag.Fix{
		Title: fmt.Sprintf("replace %s with %s", p.quote(old), p.quote(by)),
		Edits: []source.Edit{{Span: old.Where(), Text: p.plain(by)}},
	}
}

// oneFix returns a fix as the only one of a warning.
func oneFix(title string, edits ...source.Edit) []diag.Fix {
	return []diag.Fix{{Title: title, Edits: edits}}
}

// swapping returns the fix that exchanges two nodes.
func (p *pass) swapping(a, b syntax.Node) diag.Fix {
	return diag.Fix{Title: fmt.Sprintf("swap %s and %s", p.quote(a), p.quote(b)), Edits: []source.Edit{
		{Span: a.Where(), Text: p.model.Text(b.Where())},
		{Span: b.Where(), Text: p.model.Text(a.Where())},
	}}
}

// around returns the least span that holds two nodes.
func around(a, b syntax.Node) source.Span {
	return source.Span{Start: min(a.Where().Start, b.Where().Start), End: max(a.Where().End, b.Where().End)}
}

// gapBefore returns what lies between the i'th operand of a chain and the one before it.
func gapBefore(c *syntax.Chain, i int) source.Span {
	return source.Span{Start: c.Links[i-1].X.Where().End, End: c.Links[i].X.Where().Start}
}

// changingOperator returns the fix that writes another operator before the i'th
// operand of a chain, or none if a comment stands there too.
func (p *pass) changingOperator(c *syntax.Chain, i int, by syntax.Op) []diag.Fix {
	gap := gapBefore(c, i)
	text := p.model.Text(gap)
	old := strings.TrimSpace(text)
	if len(strings.Fields(text)) != 1 || strings.Contains(text, "/*") {
		return nil
	}
	before, after, _ := strings.Cut(text, old)
	return oneFix(fmt.Sprintf("replace %s with %s", old, by), source.Edit{Span: gap, Text: cmp.Or(before, " ") + by.String() + cmp.Or(after, " ")})
}
