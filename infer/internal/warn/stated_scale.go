package warn

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"mzu/infer/internal/stated"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// statedScale reports two scales that meet with no factor, or with the wrong
// one, where names, comments or printed text state them:
//
//	sum(i in ITEM)(take[i] * weight_kg[i]) <= capacity_tonnes
//	load_kg = 100 * load_tonnes
//
// Its fix writes the factor in plain MiniZinc.
func (p *pass) statedScale() {
	for _, c := range stated.Read(p.graph).Clashes(p.evidence.InObjective) {
		if p.graph.IsOwn(c.Value.At) {
			p.reportClash(c)
		}
	}
}

func (p *pass) reportClash(c *stated.Clash) {
	in := func(s stated.Side) string {
		if strings.HasPrefix(s.Unit, "per ") {
			return s.Unit
		}
		return "in " + s.Unit
	}
	f := p.report(c.Value.At, c.Value.Unit, "%s is %s, but ", p.quote(c.Value.At), in(c.Value))
	switch c.Meeting {
	case stated.InName:
		f.Message, f.Label = fmt.Sprintf("%s converts %s to %s", p.quote(c.Other.At), c.Value.Unit, c.Other.Unit), "not the factor"
	case stated.InText:
		f.Message += "is printed as " + c.Other.Unit
	case stated.InProduct:
		f.Message += fmt.Sprintf("multiplies %s, which is %s", p.quote(c.Other.At), in(c.Other))
	default:
		f.Message += fmt.Sprintf("%s is %s", p.quote(c.Other.At), in(c.Other))
	}
	if c.Factor == nil {
		f.Message += ", and no rate converts them"
	} else if needed, _ := c.Factor.Float64(); c.Wrong {
		f.Message += fmt.Sprintf(": the factor is %s, not %s", spellFactor(needed), spellFactor(c.Found))
	} else {
		f.Message += fmt.Sprintf(": the factor %s is missing", spellFactor(needed))
	}
	for _, s := range [...]stated.Side{c.Value, c.Other} {
		if s.Origin.Quantity != nil && c.Meeting != stated.InName {
			f.Notes = append(f.Notes, s.Origin.Note())
		}
	}
	for _, m := range c.Mends {
		f.Fixes = append(f.Fixes, p.converting(m)...)
	}
}

func spellFactor(x float64) string {
	if x < 1 {
		return "1/" + spellFactor(1/x)
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 10, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// converting returns the fix that writes the factors of a mend, if each has a place.
// It is plain MiniZinc, as the model has no units to do it.
func (p *pass) converting(m stated.Mend) []diag.Fix {
	var titles []string
	var edits []source.Edit
	for _, c := range m {
		at, text, ok := p.conversion(c)
		if !ok {
			return nil
		}
		edits = append(edits, source.Edit{Span: at.Where(), Text: text})
		titles = append(titles, p.quote(at)+" with "+shortened(text))
	}
	return oneFix("replace "+strings.Join(titles, ", and "), edits...)
}

// conversion returns what to rewrite, and how. A wrong factor is corrected if
// it stands on the right side of the fraction, and else taken out of its product.
func (p *pass) conversion(c stated.Conversion) (at syntax.Node, text string, ok bool) {
	x, number := numberIn(c.At), c.Replace
	product, _ := syntax.Bare(x).(*syntax.Chain)
	at = x
	switch {
	case number == nil:
	case number.Exp > 0 && c.Factor.IsInt() || number.Exp < 0 && new(big.Rat).Inv(c.Factor).IsInt():
		text = new(big.Int).Mul(c.Factor.Num(), c.Factor.Denom()).String()
		if p.TypeOf(number.At).Kind == types.Float {
			text += ".0"
		}
		return number.At, text, true
	case product != nil && len(product.Links) == 2 && product.Links[0].X == number.At:
		at, x = product, product.Links[1].X
	case product != nil && len(product.Links) == 2 && product.Links[1].X == number.At:
		at, x = product, product.Links[0].X
	default:
		return nil, "", false
	}
	text, ok = converted(p.Model.Text(x.Where()), x, p.TypeOf(x), c.Factor)
	return at, text, ok
}

// numberIn returns the part of a list or a range that a factor can stand on, or else x.
func numberIn(x syntax.Node) syntax.Node {
	switch whole := syntax.Bare(x).(type) {
	case *syntax.Comprehension:
		return whole.Body
	case *syntax.Range:
		if lo, ok := types.Constant(whole.Lo); ok && lo == 0 && whole.Hi != nil {
			return whole.Hi
		}
	}
	return x
}

func shortened(text string) string {
	const most = 60
	text = strings.Join(strings.Fields(text), " ")
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most/2]) + "..." + string(runes[len(runes)-most/2:])
	}
	return text
}

// converted returns the text of x times a factor, if its type allows one.
func converted(text string, x syntax.Node, t *types.Type, factor *big.Rat) (string, bool) {
	if t.Kind == types.Array && len(t.Dims) == 1 {
		element, ok := converted("each", &syntax.Ident{}, t.Elem, factor)
		return fmt.Sprintf("[%s | each in %s]", element, text), ok
	}
	op, times := syntax.OpOf(x), factor.Num().String()
	isTight := op == syntax.Mul && len(x.(*syntax.Chain).Links) == 2 || syntax.Mul <= op && op < syntax.Concat && times == "1"
	if !flow.IsAtom(x) && !isTight {
		text = "(" + text + ")"
	}
	if times != "1" {
		text = times + " * " + text
	}
	if !factor.IsInt() && t.Kind == types.Float {
		text += " / " + factor.Denom().String()
	} else if !factor.IsInt() {
		text += " div " + factor.Denom().String()
	}
	return text, (t.Kind == types.Int || t.Kind == types.Float) && !t.Set
}
