package syntax

// A unit is parsed as an ordinary expression and then flattened, so m/s^2 has
// one reading after an @, in a unit item and as the first argument of ceil.

import (
	"fmt"
	"slices"
	"strconv"
)

// MaxExponent is far above any real unit's, and keeps arithmetic on exponents
// far from overflow.
const MaxExponent = 1000

// anyUnit is the target of a cast that forgets a unit and gives none.
const anyUnit = "_"

// AsUnit reads e as a unit: names and whole numbers, joined by * and /, with integer
// powers, parentheses, coord, delta and extent. It reports false if e is anything
// else or has an exponent over the limit.
func AsUnit(e Expr) (*Unit, bool) {
	u, bad := flatten(e, false)
	if bad != nil || u.oversized() != nil {
		return nil, false
	}
	return u, true
}

// flatten returns e as a unit, and the first part of e that cannot be in one.
func flatten(e Expr, inSignature bool) (u *Unit, bad Expr) {
	u = &Unit{Span: e.Where()}
	if name, arg := asWrapper(Unparen(e)); arg != nil {
		u.Coord, u.Delta, u.Extent = name == "coord", name == "delta", name == "extent"
		e = arg
	}
	bad = flattener{u, inSignature}.multiply(e, 1)
	if bad == nil && len(u.Factors) > 0 && u.FirstName() == nil {
		bad = e // a number alone is no unit
	}
	return u, bad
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

// asWrapper takes coord(arg), delta(arg) or extent(arg) apart.
// For anything else arg is nil.
func asWrapper(e Expr) (name string, arg Expr) {
	c, ok := e.(*Call)
	if !ok || len(c.Args) != 1 || c.Args[0].Name != nil || !slices.Contains([]string{"coord", "delta", "extent"}, c.Name.Name) {
		return "", nil
	}
	return c.Name.Name, c.Args[0].X
}

// A flattener gathers the factors of a unit.
type flattener struct {
	*Unit
	inSignature bool
}

// multiply adds the factors of e^power to u.
func (u flattener) multiply(e Expr, power int) (bad Expr) {
	if f, ok := signatureFactor(Unparen(e)); ok && u.inSignature {
		f.Power = power
		u.Factors = append(u.Factors, f)
		return nil
	}
	switch e := Unparen(e).(type) {
	case *Ident:
		u.Factors = append(u.Factors, UnitFactor{Name: e, Power: power})
		return nil
	case *Lit:
		if e.Text == "1" {
			return nil
		}
		if IsNumeral(e.Text) {
			return u.multiply(&Ident{Span: e.Span, Name: e.Text}, power)
		}
	case *Call:
		if _, arg := asWrapper(e); arg != nil {
			u.Nested = true
			return u.multiply(arg, power)
		}
	case *Chain:
		if e.Links[1].Op == Pow {
			return u.multiplyPower(e, power)
		}
		return u.multiplyProduct(e, power)
	}
	return e
}

func (u flattener) multiplyProduct(c *Chain, power int) (bad Expr) {
	for _, link := range c.Links {
		switch link.Op {
		case NoOp, Mul:
			bad = u.multiply(link.X, power)
		case Quo:
			bad = u.multiply(link.X, -power)
		default:
			bad = c
		}
		if bad != nil {
			break
		}
	}
	return bad
}

func (u flattener) multiplyPower(c *Chain, power int) (bad Expr) {
	for _, link := range c.Links[1:] {
		n, ok := exponent(link.X)
		if !ok {
			return c
		}
		power = saturate(power * n)
	}
	return u.multiply(c.Links[0].X, power)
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

// oversized returns the first name whose exponent is over the limit, or nil.
func (u *Unit) oversized() *Ident {
	for _, f := range u.Factors {
		if max(f.Power, -f.Power) > MaxExponent {
			return f.Name
		}
	}
	return nil
}

// asUnit is AsUnit for an expression that has to be a unit.
func (p *parser) asUnit(e Expr) *Unit { return p.wantUnit(flatten(e, false)) }

func (p *parser) wantUnit(u *Unit, bad Expr) *Unit {
	if bad != nil {
		p.expectedAt(bad.Where(), "a unit")
	}
	p.checkExponents(u)
	return u
}

func (p *parser) checkExponents(u *Unit) {
	if name := u.oversized(); name != nil {
		message := fmt.Sprintf("the exponent of %s is beyond the limit of %d", quote(name.Name), MaxExponent)
		panic(&Error{Span: u.Span, Message: message, Limit: true})
	}
}

func (p *parser) wantUnitStart() {
	switch p.tok.kind {
	case tName, tTypeVar, tIntLit, tLParen:
	default:
		p.expected("a unit")
	}
}

// product parses the longest expression that could be a unit.
func (p *parser) product() Expr { return p.binary(precMul, inType) }

func (p *parser) unit() *Unit {
	p.wantUnitStart()
	return p.asUnit(p.product())
}

// mayBeAtUnit is a quick test that is false where exprUnit finds nothing.
func (p *parser) mayBeAtUnit() bool {
	return p.tok.kind == tAt || p.tok.kind == tCast || p.leading < len(p.comments)
}

// exprUnit parses the annotation or cast after an expression, if there is one.
func (p *parser) exprUnit() (u *Unit, cast bool) {
	if u, cast = p.commentUnit(inExpr); u != nil || p.tok.kind != tAt && p.tok.kind != tCast {
		return u, cast
	}
	cast = p.tok.kind == tCast
	start := p.beginUnitSyntax(false)
	p.next()
	if cast && p.spelling() == anyUnit {
		u = &Unit{Span: p.span(), Any: true}
		p.next()
	} else {
		p.wantUnitStart()
		u = p.asUnit(p.primary())
	}
	p.endUnitSyntax(start)
	return u, cast
}

// typeUnit parses the annotation after int, float or $T, if there is one.
func (p *parser) typeUnit() *Unit {
	if p.unitSyntax.active {
		return nil
	}
	if u, _ := p.commentUnit(inType); u != nil || p.tok.kind != tAt {
		return u
	}
	start := p.beginUnitSyntax(false)
	p.next()
	p.wantUnitStart()
	u := p.wantUnit(flattenInType(p.product()))
	p.endUnitSyntax(start)
	return u
}

// fineName parses the `p of` before an index set.
func (p *parser) fineName() *Ident {
	if p.unitSyntax.active {
		p.expected("an index set")
	}
	start := p.beginUnitSyntax(false)
	name := p.ident()
	p.next()
	p.end = p.pos(skip(p.file.Text, p.file.Offset(p.end), isSpace))
	p.endUnitSyntax(start)
	return name
}

// atUnitItem reports whether the next item is unit syntax. The word unit starts
// one only where plain MiniZinc could not go on.
func (p *parser) atUnitItem() bool {
	switch {
	case p.tok.kind == tInclude:
		next := p.peek()
		return p.file.Text[next.start:next.end] == unitsLibrary
	case p.tok.kind == tName && p.spelling() == "unit":
		next := p.peek().kind
		return next == tType || next == tName || next == tIntLit || p.tok.hidden
	}
	return false
}

func (p *parser) unitItem() Item {
	start := p.start()
	p.next()
	if p.got(tType) {
		p.got(tColon)
		d := &Dimension{Name: p.name()}
		if p.gotOp(Equal) {
			d.Def = p.unit()
		}
		d.Span = p.from(start)
		return d
	}
	d := &UnitDecl{Dim: p.unit()}
	p.want(tColon, `":"`)
	d.Name = p.name()
	if p.gotOp(Equal) {
		if x := p.product(); p.got(tAt) {
			d.Factor, d.Def = x, p.unit()
		} else {
			d.Def = p.asUnit(x)
		}
	}
	d.Span = p.from(start)
	return d
}

// IsNumeral reports whether the name of a factor is a number, as in litre/(100*km).
func IsNumeral(name string) bool {
	const maxDigits = 19 // of a 64-bit integer
	return name != "" && name[0] != '0' && len(name) <= maxDigits && skip(name, 0, IsDigit) == len(name)
}
