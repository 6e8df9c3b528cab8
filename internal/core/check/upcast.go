package check

import (
	"math/big"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

// upcast checks ceil(U, e) and its kin. U is any unit of e's dimension or, by
// the paper's rule for those that round, e's unit or a larger one.
func (c *checker) upcast(e *flow.Edge, from, to units.Unit) {
	call := c.g.Nodes[e.To].At.(*syntax.Call)
	rounds := call.Name.Name != "float"
	if !c.Values[e.From].Known {
		from = to
	}
	if !canDowncast(to, from) && (c.g.Strict && rounds || !c.table.AreAlike(to, from)) {
		c.mismatch(e, e.To, nil)
		return
	}
	if leaf := conversionOf(e, nil).Leaf(); leaf.Set || leaf.Fields != nil || rounds && e.Type().Kind == types.Array {
		what := "only a single number can be rounded to %q"
		if !rounds {
			what = "only a number or an array of numbers can be given as a float in %q"
		}
		c.report(e.At, diag.CannotConvert, what, to)
		return
	}
	s := c.step(e, from, to)
	if s == nil {
		return
	}
	converted := *numberType(c.isFloat(e) || s.Offset != nil)
	converted.Opt = s.Type.Opt
	u := Upcast{Call: call, Type: &converted, Factor: big.NewRat(1, 1)}
	if !rounds {
		s.Float = !c.isFloat(e)
	} else if s.Offset == nil {
		u.Factor.Inv(c.cancelBelow(e, s.Factor))
		s.At, s.Factor = nil, new(big.Rat).SetInt(s.Factor.Num())
	}
	c.Upcasts = append(c.Upcasts, u)
	c.record(s)
}
