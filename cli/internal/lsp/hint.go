package lsp

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"mzu/infer"
	"mzu/internal/lang/unittable"
)

// eagerBudget bounds the bytes of the model times the hints that get their reason
// and their edit at once, for a client that cannot ask later. Each takes a check.
const eagerBudget = 1 << 18

func (s *server) inlayHints(p rangeParams) ([]inlayHint, error) {
	doc := s.analysed(p.Document)
	isOutside := func(h inlayHint) bool { return !p.Range.touches(textRange{h.Position, h.Position}) }
	hints := slices.DeleteFunc(append(doc.unitHints(), doc.conversionHints()...), isOutside)
	slices.SortStableFunc(hints, func(a, b inlayHint) int { return a.Position.compare(b.Position) })
	if doc.current != nil && len(hints)*doc.current.model.size() <= eagerBudget {
		later := s.client.TextDocument.InlayHint.ResolveSupport.Properties
		for i := range hints {
			s.detail(&hints[i], !slices.Contains(later, "tooltip"), !slices.Contains(later, "textEdits"))
		}
	}
	return hints, nil
}

func (doc *document) unitHints() []inlayHint {
	type named struct {
		end  position
		name string
	}
	hints := []inlayHint{}
	seen := map[named]bool{}
	for _, v := range doc.views() {
		for _, d := range v.model.result.Declarations {
			if d.File != v.Name {
				continue
			}
			// The hint is outdated by an edit anywhere from its place to the end of the name.
			at, ok := v.place(infer.Span{File: d.File, Start: hintOffset(v.Text, d), End: d.End})
			if ok && !seen[named{at.End, d.Name}] && !d.Written {
				data := &actionData{URI: doc.uri, Name: d.Name, Start: d.Start, Unit: d.Unit}
				hints = append(hints, inlayHint{Position: at.Start, Label: hintText(v.Text, d), Kind: hintType, Data: data})
			}
			seen[named{at.End, d.Name}] = true
		}
	}
	return hints
}

func (doc *document) conversionHints() (hints []inlayHint) {
	views := doc.views()
	if len(views) == 0 {
		return nil
	}
	v := views[0]
	for _, c := range v.model.checked.Conversions() {
		if at, ok := v.place(c.Span); ok {
			label := factorText(c.Factor)
			tooltip := fmt.Sprintf("Erasure converts %s here: %s.", new(prose).code(v.Text[c.Start:c.End]), label)
			hints = append(hints, inlayHint{Position: at.End, Label: label, Tooltip: &markup{plainText, tooltip}})
		}
	}
	return hints
}

// factorText writes a factor as people would: ×60, ÷1000 or ×1.609344.
func factorText(factor *big.Rat) string {
	switch value, _ := factor.Float64(); {
	case factor.IsInt():
		return "×" + factor.Num().String()
	case new(big.Rat).Inv(factor).IsInt():
		return "÷" + factor.Denom().String()
	default:
		return fmt.Sprintf("×%.7g", value)
	}
}

func (s *server) resolveHint(h inlayHint) (inlayHint, error) {
	if h.Label == "" {
		return h, refuse(codeInvalidParams, "the hint is not one of mzu's")
	}
	s.refresh()
	s.detail(&h, true, true)
	return h, nil
}

// detail gives the hint of a unit its reason, and the edits that write it. It
// gets no edits while the model has errors, or if another file would change.
func (s *server) detail(h *inlayHint, withReason, withEdits bool) {
	if h.Data == nil || !withReason && !withEdits {
		return
	}
	doc := s.document(h.Data.URI)
	for _, v := range doc.views() {
		if i := v.declarationOf(*h.Data); i >= 0 && withReason {
			p := s.newProse()
			v.describe(&p, infer.Use{Unit: h.Data.Unit, Declaration: i})
			if v.model.result.Declarations[i].Open {
				p.paragraph("The ? marks a unit that mzu is not sure of, and writes only if you ask for it here.")
			}
			h.Tooltip = new(p.markup())
			break
		}
	}
	if f := doc.current; withEdits && f != nil && f.text == doc.text {
		data := *h.Data
		data.Style = f.model.styles()[0]
		h.Edits = nil // the client sends back those that it got before
		if c := s.rememberedChanges(f, data); len(c) == 1 && c[0].Document.URI == doc.uri {
			h.Edits = c[0].Edits
		}
	}
}

// hintText returns the annotation of a declaration, with a question mark if its unit is open.
func hintText(text string, d infer.Declaration) string {
	if d.Open {
		return field(text, d) + "@" + unittable.Atom(d.Unit) + "?"
	}
	return field(text, d) + "@" + unittable.Atom(d.Unit)
}

// hintOffset returns where the annotation would stand: before the colon, if there is one.
func hintOffset(text string, d infer.Declaration) int {
	const blanks = " \t\r\n"
	if typed, ok := strings.CutSuffix(strings.TrimRight(text[:d.Start], blanks), ":"); ok {
		return len(strings.TrimRight(typed, blanks))
	}
	return d.End
}

// field tells apart the declarations that share one name in the text: it is .2 for pair.2.
func field(text string, d infer.Declaration) string {
	name := strings.Trim(text[d.Start:d.End], "'")
	if _, path, ok := strings.Cut("."+d.Name, "."+name+"."); ok && !strings.HasSuffix(d.Name, "."+name) {
		return "." + path
	}
	return ""
}
