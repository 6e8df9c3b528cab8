package warn

// A fix writes a factor in plain MiniZinc, as the model has no units to do it.

import (
	"fmt"
	"math/big"
	"strings"

	"mzu/infer/internal/stated"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// converting returns the fix that writes the factors of a mend, if each has a place.
func (p *pass) converting(m stated.Mend) (fix diag.Fix, ok bool) {
	var titles []string
	for _, c := range m {
		c.At = numberIn(c.At)
		at, x := c.At.Where(), c.At
		if c.Replace != nil {
			if at, x = p.withoutFactor(c); x == nil {
				return fix, false
			}
		}
		text, ok := converted(p.Model.Text(x.Where()), x, p.TypeOf(x), c.Factor)
		if c.Replace != nil && x == c.Replace.At {
			text = p.scaledNumber(c)
		}
		if !ok {
			return fix, false
		}
		fix.Edits = append(fix.Edits, source.Edit{Span: at, Text: text})
		titles = append(titles, fmt.Sprintf("%s with %s", p.Model.Quote(at), shortened(text)))
	}
	fix.Title = "replace " + strings.Join(titles, ", and ")
	return fix, true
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

// withoutFactor returns what to rewrite to be rid of a wrong factor, and what
// stays of that: the number itself if it stands on the right side of the
// fraction, or else the other operand of its product.
func (p *pass) withoutFactor(c stated.Conversion) (source.Span, syntax.Node) {
	number := c.Replace
	if number.Exp > 0 && c.Factor.IsInt() || number.Exp < 0 && new(big.Rat).Inv(c.Factor).IsInt() {
		return number.At.Where(), number.At
	}
	if product, ok := syntax.Bare(c.At).(*syntax.Chain); ok && len(product.Links) == 2 {
		for i, link := range product.Links {
			if link.X == number.At {
				return product.Span, product.Links[1-i].X
			}
		}
	}
	return source.Span{}, nil
}

// scaledNumber returns the whole number that replaces a wrong one, as a float if that was one.
func (p *pass) scaledNumber(c stated.Conversion) string {
	text := new(big.Int).Mul(c.Factor.Num(), c.Factor.Denom()).String()
	if p.TypeOf(c.Replace.At).Kind == types.Float {
		text += ".0"
	}
	return text
}

// converted returns the text of x times a factor, if its type allows one.
func converted(text string, x syntax.Node, t *types.Type, factor *big.Rat) (string, bool) {
	if t.Kind == types.Array && len(t.Dims) == 1 {
		element, ok := converted("each", &syntax.Ident{}, t.Elem, factor)
		return fmt.Sprintf("[%s | each in %s]", element, text), ok
	}
	chain, isChain := x.(*syntax.Chain)
	isProduct := isChain && chain.Links[1].Op >= syntax.Mul && chain.Links[1].Op < syntax.Concat
	if !flow.IsAtom(x) && !(isProduct && (factor.Num().IsInt64() && factor.Num().Int64() == 1 || chain.Links[1].Op == syntax.Mul && len(chain.Links) == 2)) {
		text = "(" + text + ")"
	}
	if num := factor.Num().String(); num != "1" {
		text = num + " * " + text
	}
	if !factor.IsInt() && t.Kind == types.Float {
		text += " / " + factor.Denom().String()
	} else if !factor.IsInt() {
		text += " div " + factor.Denom().String()
	}
	return text, (t.Kind == types.Int || t.Kind == types.Float) && !t.Set
}
