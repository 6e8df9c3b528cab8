package syntax

// A unit is parsed as an ordinary expression and then flattened, so m/s^2 has
// one reading after an @, in a unit item and as the first argument of ceil.

import (
	"cmp"
	"slices"
	"strconv"

	"mzu/internal/lists"
)

// MaxExponent is far above any real unit's, and keeps arithmetic on exponents
// far from overflow.
const MaxExponent = 1000

// AsUnit reads e as a unit: names and whole numbers, joined by * and /, with integer
// powers, parentheses, coord, delta and extent. It reports false if e is anything
// else or has an exponent over the limit.
func AsUnit(e Expr) (*Unit, bool) {
	if u, bad := flatten(e, inExpr); bad == nil && u.checkExponents() == nil {
		return u, true
	}
	return nil, false
}

// flatten returns e as a unit, and the first part of e that cannot be in one.
func flatten(e Expr, ctx context) (u *Unit, bad Expr) {
	u = &Unit{Span: e.Where()}
	var others []Field
	if c, ok := Unparen(e).(*Call); ok && ctx == inType && ruleOf(c) != NoRule {
		u.Rule = ruleOf(c)
		if len(c.Args) == 0 {
			return u, nil
		}
		e, others = c.Args[0].X, c.Args[1:]
	}
	if c := asWrapper(Unparen(e)); c != nil {
		u.Kind, e = CoordKind(slices.Index(kindWords, c.Name.Name)), c.Only()
	}
	if bad := u.multiply(e, 1, ctx); bad != nil {
		return u, bad
	}
	if len(u.Factors) > 0 && u.FirstName() == nil {
		return u, e // a number alone is no unit
	}
	for _, other := range others {
		if !Is[*Ident](other.X) {
			return u, other.X
		}
		u.Others = append(u.Others, other.X.(*Ident))
	}
	return u, nil
}

// FirstName returns the first factor of u that is no number, or nil.
func (u *Unit) FirstName() *Ident {
	return lists.Find(u.Factors, func(f UnitFactor) bool { return !IsNumeral(f.Name.Name) }).Name
}

// IsNumeral reports whether the name of a factor is a number, as in litre/(100*km).
func IsNumeral(name string) bool {
	const maxDigits = 19 // of a 64-bit integer
	return name != "" && name[0] != '0' && len(name) <= maxDigits && skip(name, 0, IsDigit) == len(name)
}

// asWrapper returns e if it is coord(U), delta(U) or extent(U), or else nil.
func asWrapper(e Expr) *Call {
	if c := CallOf(e, kindWords...); c.Only() != nil && c.Args[0].Name == nil {
		return c
	}
	return nil
}

// multiply adds the factors of e^power to u.
func (u *Unit) multiply(e Expr, power int, ctx context) (bad Expr) {
	f := UnitFactor{Power: power}
	switch x := Unparen(e).(type) {
	case *Ident:
		f.Name = x
	case *Lit:
		if x.Text == "1" {
			return nil
		}
		if IsNumeral(x.Text) {
			f.Name = &Ident{Span: x.Span, Name: x.Text}
		}
	case *Call:
		if asWrapper(x) != nil {
			u.Nested = true
			return u.multiply(x.Only(), power, ctx)
		}
	case *Access:
		if place, ok := x.Subscripts[0].(*Ident); ok && len(x.Subscripts) == 1 && ctx == inType && isVariable(x.X) {
			f.Name, f.Place = x.X.(*Ident), place
		}
	case *Chain:
		by, ok := cmp.Or(CallOf(x.Links[1].X, "length").Only(), x.Links[1].X).(*Ident)
		if !ok || len(x.Links) > 2 || OpOf(x) != Pow || ctx != inType || !isVariable(x.Links[0].X) {
			return u.multiplyChain(x, power, ctx)
		}
		f.Name, f.Exponent = x.Links[0].X.(*Ident), by
	}
	if f.Name == nil {
		return e
	}
	u.Factors = append(u.Factors, f)
	return nil
}

func (u *Unit) multiplyChain(c *Chain, power int, ctx context) (bad Expr) {
	if OpOf(c) == Pow {
		for _, link := range c.Links[1:] {
			n, ok := exponent(link.X)
			if !ok {
				return c
			}
			power = saturate(power * n)
		}
		return u.multiply(c.Links[0].X, power, ctx)
	}
	for i := 0; i < len(c.Links) && bad == nil; i++ {
		switch link := c.Links[i]; link.Op {
		case NoOp, Mul:
			bad = u.multiply(link.X, power, ctx)
		case Quo:
			bad = u.multiply(link.X, -power, ctx)
		default:
			bad = c
		}
	}
	return bad
}

// exponent returns the value of a decimal integer with any signs, saturated.
func exponent(e Expr) (n int, ok bool) {
	switch e := Unparen(e).(type) {
	case *Unary:
		n, ok = exponent(e.X)
		if e.Op == Sub {
			n = -n
		}
		return n, ok && e.Op != Not
	case *Lit:
		n, _ = strconv.Atoi(e.Text) // the largest int if out of range
		return saturate(n), skip(e.Text, 0, IsDigit) == len(e.Text)
	}
	return 0, false
}

// saturate brings an exponent that is over the limit to just over it.
func saturate(n int) int { return max(-MaxExponent-1, min(n, MaxExponent+1)) }

// checkExponents returns the error for the first exponent that is over the limit, or nil.
func (u *Unit) checkExponents() *Error {
	if f := lists.Find(u.Factors, func(f UnitFactor) bool { return max(f.Power, -f.Power) > MaxExponent }); f.Name != nil {
		return beyondLimit(u.Span, "the exponent of %s is beyond the limit of %d", quote(f.Name.Name), MaxExponent)
	}
	return nil
}
