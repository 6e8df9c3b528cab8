package stated

import (
	"slices"
	"strings"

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
				if shown := shownBy(x); shown != nil {
					x = shown
				}
				read(x, textOf(n, i), textOf(n, i+1), i+1 < len(n.Parts))
			}
		case *syntax.ArrayLit:
			parts = n.Elems
		case *syntax.Chain:
			for _, link := range n.Links {
				parts = append(parts, link.X)
			}
		}
		for i, part := range parts {
			if x := shownBy(part); x != nil {
				var before, after source.Span
				if i > 0 {
					before = textOf(parts[i-1], -1)
				}
				if i+1 < len(parts) {
					after = textOf(parts[i+1], 0)
				}
				read(x, before, after, i+2 < len(parts))
			}
		}
		return true
	}
	for _, f := range m.Files {
		for _, item := range f.Items {
			if _, ok := item.(*syntax.Output); ok && f.Own {
				syntax.Inspect(item, visit)
			}
		}
	}
	return labels
}

// shownBy returns the x of show(x), show_float(6, 2, x) or format(x), or nil.
func shownBy(x syntax.Expr) syntax.Expr {
	call, ok := x.(*syntax.Call)
	if !ok || len(call.Args) == 0 || !slices.Contains([]string{"show", "show_int", "show_float", "format"}, call.Name.Name) {
		return nil
	}
	return call.Args[len(call.Args)-1].X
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
	p := prose(tokens(escapes.Replace(text)))
	start := 0
	if p.at(0) == "(" || p.at(0) == "[" {
		start++
	}
	phrase, end, ok := p.phraseAt(start)
	w, _ := unitWord(p.at(start))
	switch after := p.at(end + start); {
	case !ok, w.doubt == ordinal && end == start+1, after == "=", after == ":", after == "[":
	case w.doubt == sure && (end < len(p) || !goesOn || strings.HasSuffix(text, " ") || w.plural), end > start+1:
		return phrase
	case isMark(after) && (end < len(p) || !goesOn) && (w.doubt == abbreviation || w.plural && w.dimension != "data" && w.unit != "stone"):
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
			return phraseOf(sign)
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
	return readComment(label, senseOf(nil), func(string) bool { return false })
}

// A shown is a label with the node of its value.
type shown struct {
	Label
	node flow.ID
}

// withNodes returns those labels whose values have a node.
func withNodes(g *flow.Graph, labels []Label) []shown {
	if labels == nil {
		return nil
	}
	nodes := make(map[source.Span]flow.ID, len(labels))
	for _, l := range labels {
		nodes[arrayOf(l.X).Where()] = flow.Wild
	}
	note := func(at source.Span, id flow.ID) {
		if _, wanted := nodes[at]; wanted {
			nodes[at] = id
		}
	}
	for _, m := range g.Mentions {
		note(m.Span, m.Node)
	}
	for id, n := range g.Nodes {
		if n.At != nil {
			note(n.At.Where(), flow.ID(id))
		}
	}
	var list []shown
	for _, l := range labels {
		if id := nodes[arrayOf(l.X).Where()]; id != flow.Wild {
			list = append(list, shown{l, id})
		}
	}
	return list
}

// arrayOf returns the array that x is an element of, or else x.
func arrayOf(x syntax.Expr) syntax.Expr {
	switch x := syntax.Bare(x).(type) {
	case *syntax.Access:
		return arrayOf(x.X)
	case *syntax.Call:
		if x.Name.Name == "fix" && len(x.Args) == 1 {
			return arrayOf(x.Args[0].X)
		}
	}
	return syntax.Bare(x)
}
