package stated

import (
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
func Printed(m *model.Model) (labels []Label) {
	for _, s := range lexicon.Shown(m) {
		if !m.FileAt(s.X.Where().Start).Own {
			continue
		}
		if p := readAfter(m.Text(s.After), s.GoesOn); !p.isEmpty() {
			labels = append(labels, Label{p, s.X, s.After})
		} else if p := readBefore(m.Text(s.Before)); !p.isEmpty() {
			labels = append(labels, Label{p, s.X, s.Before})
		}
	}
	return labels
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

// labelled returns a statement for each label whose value has a node.
func labelled(g *flow.Graph) (list []*Statement) {
	nodes := make(map[syntax.Node]flow.ID)
	for _, v := range g.Shown {
		nodes[v.At] = v.Node()
	}
	for _, l := range Printed(g.Model) {
		if id, ok := nodes[l.X]; ok {
			list = append(list, &Statement{Phrase: l.Phrase, At: l.At, shown: l.X, node: id})
		}
	}
	return list
}
