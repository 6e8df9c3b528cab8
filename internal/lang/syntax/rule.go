package syntax

// The unit of a parameter or a result can say more than a product can. These
// forms are read only after int or float, and only with a unit variable in
// them, so that no other comment is taken for one.

import "strings"

// A Rule is a word around the unit of a parameter or a result.
type Rule uint8

const (
	NoRule    Rule = iota
	Count          // count(U, V...): a number of things, in whichever unit fits
	Per            // per(U, $$I): U, or U for each member of $$I
	Like           // like(U): converted to U, but free in what has no scale
	Unchecked      // unchecked(U): never converted, so two scales get a warning
	Plus           // plus(U): a term of a sum that comes to nothing
	Minus          // minus(U): a subtracted term of that sum
	Radians        // radians(): an angle, which the function has in radians
	Flag           // flag(): a Boolean as a number
)

// ruleOf returns the rule that a call spells, if it has the right arguments for one.
func ruleOf(c *Call) Rule {
	var rule Rule
	least, most := 1, 1
	switch c.Name.Name {
	case "count":
		rule, most = Count, len(c.Args)
	case "per":
		rule, least, most = Per, 2, 2
	case "like":
		rule = Like
	case "unchecked":
		rule = Unchecked
	case "plus":
		rule = Plus
	case "minus":
		rule = Minus
	case "radians":
		rule, least, most = Radians, 0, 0
	case "flag":
		rule, least, most = Flag, 0, 0
	}
	if len(c.Args) < least || len(c.Args) > most || len(c.Args) > 0 && !hasVariable(c) {
		return NoRule
	}
	return rule
}

func hasVariable(e Expr) (found bool) {
	Inspect(e, func(n Node) bool {
		found = found || asVariable(n) != nil
		return !found
	})
	return found
}

// asVariable returns n if it is a name such as $u or $$E, or else nil.
func asVariable(n Node) *Ident {
	if name, ok := n.(*Ident); ok && strings.HasPrefix(name.Name, "$") {
		return name
	}
	return nil
}

// flattenInType is like flatten, and also reads the forms of a signature.
func flattenInType(e Expr) (u *Unit, bad Expr) {
	c, ok := Unparen(e).(*Call)
	if !ok || ruleOf(c) == NoRule {
		return flatten(e, true)
	}
	u = new(Unit)
	if len(c.Args) > 0 {
		if u, bad = flatten(c.Args[0].X, true); bad != nil {
			return u, bad
		}
		for _, other := range c.Args[1:] {
			name, ok := other.X.(*Ident)
			if !ok {
				return u, other.X
			}
			u.Others = append(u.Others, name)
		}
	}
	u.Span, u.Rule = e.Where(), ruleOf(c)
	return u, nil
}

// signatureFactor reads $u[k], $u^n or $u^length(x).
func signatureFactor(e Expr) (UnitFactor, bool) {
	var f UnitFactor
	switch e := e.(type) {
	case *Access:
		if len(e.Subscripts) == 1 {
			f.Name = asVariable(e.X)
			f.Place, _ = e.Subscripts[0].(*Ident)
		}
	case *Chain:
		if len(e.Links) == 2 && e.Links[1].Op == Pow {
			exponent := e.Links[1].X
			if c, ok := exponent.(*Call); ok && c.Name.Name == "length" && len(c.Args) == 1 {
				exponent = c.Args[0].X
			}
			f.Name = asVariable(e.Links[0].X)
			f.Exponent, _ = exponent.(*Ident)
		}
	}
	return f, f.Name != nil && (f.Place != nil || f.Exponent != nil)
}
