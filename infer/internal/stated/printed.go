package stated

import (
	"cmp"
	"strings"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// A Label is printed text that gives the scale of a value: "\(rest) minutes",
// ["load (kg): ", show(load)] or "$" ++ show(cost).
type Label struct {
	Phrase
	X  syntax.Expr // the value that is shown
	At source.Span // the text
}

// Printed returns the labels in the output items of a model's own files.
func Printed(m *model.Model) []Label {
	var labels []Label
	read := func(x syntax.Expr, before, after source.Span, goesOn bool) {
		if p := readAfter(m.Text(after), goesOn); !p.isEmpty() {
			labels = append(labels, Label{p, x, after})
		} else if p := readBefore(m.Text(before)); !p.isEmpty() {
			labels = append(labels, Label{p, x, before})
		}
	}
	visit := func(n syntax.Node) bool {
		var parts []syntax.Expr
		switch n := n.(type) {
		case *syntax.Interpolation:
			for i, x := range n.Parts {
				read(cmp.Or(shownBy(x), x), textOf(n, i), textOf(n, i+1), i+1 < len(n.Parts))
			}
		case *syntax.ArrayLit:
			parts = n.Elems
		case *syntax.Chain:
			for _, link := range n.Links {
				parts = append(parts, link.X)
			}
		}
		var before syntax.Expr
		for i, part := range parts {
			if x := shownBy(part); x != nil && i+1 < len(parts) {
				read(x, textOf(before, -1), textOf(parts[i+1], 0), i+2 < len(parts))
			} else if x != nil {
				read(x, textOf(before, -1), source.Span{}, false)
			}
			before = part
		}
		return true
	}
	for item := range model.ItemsOf[*syntax.Output](m) {
		if m.FileAt(item.Start).Own {
			syntax.Inspect(item, visit)
		}
	}
	return labels
}

// shownBy returns the x of show(x), show_float(6, 2, x) or format(x), or nil.
func shownBy(x syntax.Expr) syntax.Expr {
	if call := syntax.CallOf(x, "show", "show_int", "show_float", "format"); call != nil && len(call.Args) > 0 {
		return call.Args[len(call.Args)-1].X
	}
	return nil
}

// textOf returns the i'th stretch of text in a string, without its delimiters.
// A negative i stands for the last.
func textOf(x syntax.Expr, i int) source.Span {
	var parts []syntax.Expr
	if s, ok := x.(*syntax.Interpolation); ok {
		parts = s.Parts
	} else if lit, ok := x.(*syntax.Lit); !ok || lit.Kind != syntax.StringLit {
		return source.Span{}
	}
	if i < 0 {
		i = len(parts)
	}
	text := source.Span{Start: x.Where().Start + 1, End: x.Where().End - 1}
	if i > 0 {
		text.Start = parts[i-1].Where().End + source.Pos(len(")"))
	}
	if i < len(parts) {
		text.End = parts[i].Where().Start - source.Pos(len(`\(`))
	}
	text.End = max(text.Start, text.End)
	return text
}

var escapes = strings.NewReplacer(`\n`, ";", `\t`, ";")

// readAfter reads the text after a value. If another value follows, the text
// may belong to that one, as in "\(a) min \(b)" and "\(a) hours: \(b)".
func readAfter(text string, goesOn bool) Phrase {
	p, start := proseOf(escapes.Replace(text)), 0
	if p.at(0).is("(", "[") {
		start++
	}
	phrase, end, ok := p.phraseAt(start)
	isClosed := end < len(p) || !goesOn
	switch w, after := p.at(start), p.at(end+start); {
	case !ok, after.is("=", ":", "["):
	case end > start+1, w.isSure() && (isClosed || strings.HasSuffix(text, " ") || w.plural),
		after.isMark() && isClosed && (w.doubt == abbreviation || w.plural && w.dimension != "data" && w.unit != "stone"):
		return phrase
	}
	return Phrase{}
}

// readBefore reads the text before a value: "time (min): " or "$".
func readBefore(text string) Phrase {
	text = escapes.Replace(text[max(0, len(text)-maxProse):])
	text = text[strings.LastIndexAny(text, ";,")+1:]
	for _, sign := range [...]string{"$", "€", "£"} {
		if strings.HasSuffix(text, sign) {
			return wordOf(sign).phrase()
		}
	}
	label, isLabel := strings.CutSuffix(strings.TrimSpace(text), ":")
	if !isLabel {
		label, isLabel = strings.CutSuffix(label, "=")
	}
	// Only brackets or "in" tell a scale from what is counted, as in "days: \(n)".
	if !isLabel || !strings.ContainsAny(label, "([") && !strings.Contains(label, " in ") {
		return Phrase{}
	}
	return readComment(label, lexicon.Sense{}, func(string) bool { return false })
}

// A shown is a value with the statement of its label.
type shown struct {
	*Statement
	x    syntax.Expr
	node flow.ID
}

// labelled returns the values that have both a label and a node.
func labelled(g *flow.Graph) (list []shown) {
	nodes := make(map[syntax.Node]flow.ID)
	for _, v := range g.Shown {
		nodes[v.At] = v.Node()
	}
	for _, l := range Printed(g.Model) {
		if id, ok := nodes[l.X]; ok {
			list = append(list, shown{&Statement{Phrase: l.Phrase, At: l.At, Source: "this text"}, l.X, id})
		}
	}
	return list
}
