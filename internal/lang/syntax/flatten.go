package syntax

// A unit is parsed as an ordinary expression and then flattened, so m/s^2 has
// one reading after an @, in a unit item and as the first argument of ceil.

import (
	"cmp"
	"slices"
	"strconv"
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
	if c, ok := Unparen(e).(*Call); ok && ctx == inType {
		if u.Rule = ruleOf(c); u.Rule != NoRule && len(c.Args) == 0 {
			return u, nil
		} else if u.Rule != NoRule {
			e, others = c.Args[0].X, c.Args[1:]
		}
	}
	if c := asWrapper(Unparen(e)); c != nil {
		u.Coord, u.Delta, u.Extent = c.Name.Name == "coord", c.Name.Name == "delta", c.Name.Name == "extent"
		u.Kind, e = CoordKind(slices.Index(kindWords, c.Name.Name)), c.Only()
	}
	if bad = u.multiply(e, 1, ctx); bad != nil {
		return u, bad
	} else if len(u.Factors) > 0 && u.FirstName() == nil {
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
	for _, f := range u.Factors {
		if !IsNumeral(f.Name.Name) {
			return f.Name
		}
	}
	return nil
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
	if lit, ok := Unparen(e).(*Lit); ok && lit.Text == "1" {
		return nil
	} else if f, ok := factorOf(Unparen(e), ctx); ok {
		f.Power = power
		u.Factors = append(u.Factors, f)
		return nil
	} else if c := asWrapper(Unparen(e)); c != nil {
		u.Nested = true
		return u.multiply(c.Only(), power, ctx)
	}
	c, ok := Unparen(e).(*Chain)
	if !ok {
		return e
	}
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

// factorOf reads a name or a whole number and, in a type, $u[k], $u^n or $u^length(x).
func factorOf(e Expr, ctx context) (f UnitFactor, ok bool) {
	switch e := e.(type) {
	case *Ident:
		return UnitFactor{Name: e}, true
	case *Lit:
		return UnitFactor{Name: &Ident{Span: e.Span, Name: e.Text}}, IsNumeral(e.Text)
	case *Access:
		f.Name, _ = e.X.(*Ident)
		f.Place, ok = e.Subscripts[0].(*Ident)
		ok = ok && len(e.Subscripts) == 1
	case *Chain:
		f.Name, _ = e.Links[0].X.(*Ident)
		f.Exponent, ok = cmp.Or(CallOf(e.Links[1].X, "length").Only(), e.Links[1].X).(*Ident)
		ok = ok && len(e.Links) == 2 && OpOf(e) == Pow
	}
	return f, ok && ctx == inType && f.Name != nil && isVariable(f.Name)
}

// exponent returns the value of a decimal integer with any signs, saturated.
func exponent(e Expr) (n int, ok bool) {
	switch e := Unparen(e).(type) {
	case *Unary:
		if n, ok = exponent(e.X); e.Op == Sub {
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
	if i := slices.IndexFunc(u.Factors, func(f UnitFactor) bool { return max(f.Power, -f.Power) > MaxExponent }); i >= 0 {
		return beyondLimit(u.Span, "the exponent of %s is beyond the limit of %d", quote(u.Factors[i].Name.Name), MaxExponent)
	}
	return nil
}
