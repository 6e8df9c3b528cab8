package warn

import (
	"fmt"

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
