package syntax

import "mzu/internal/lang/source"

// anyUnit is the target of a cast that forgets a unit and gives none.
const anyUnit = "_"

// asUnit is AsUnit for an expression that has to be a unit.
func (p *parser) asUnit(e Expr, ctx context) *Unit {
	u, bad := flatten(e, ctx)
	if bad != nil {
		p.expectedAt(bad.Where(), "a unit")
	} else if err := u.checkExponents(); err != nil {
		panic(err)
	}
	return u
}

func (p *parser) requireUnit() {
	p.require(p.tok.kind == tName || p.tok.kind == tTypeVar || p.tok.kind == tIntLit || p.tok.kind == "(", "a unit")
}

// product parses the longest expression that could be a unit.
func (p *parser) product() Expr { return p.binary(precMul, inType) }

// unitAfter parses a token and a unit, or returns nil if that token is not next.
func (p *parser) unitAfter(kind tokenKind, ctx context) *Unit {
	if !p.got(kind) {
		return nil
	}
	p.requireUnit()
	return p.asUnit(p.product(), ctx)
}

// mayBeAtUnit is a quick test that is false where exprUnit finds nothing.
func (p *parser) mayBeAtUnit() bool {
	return p.tok.kind == "@" || p.tok.kind == "@!" || p.leading < len(p.comments)
}

// exprUnit parses the annotation or cast after an expression, if there is one.
func (p *parser) exprUnit() (u *Unit, cast bool) {
	u, cast = p.commentUnit(inExpr)
	if u != nil || !p.mayBeAtUnit() {
		return u, cast
	}
	cast = p.tok.kind == "@!"
	p.inUnitSyntax(false, func() {
		p.next()
		if cast && p.tok.kind == anyUnit {
			u = &Unit{Span: p.literal(AnonymousLit).Span, Any: true}
		} else {
			p.requireUnit()
			u = p.asUnit(p.primary(), inExpr)
		}
	})
	return u, cast
}

// typeUnit parses the annotation after int, float or $T, if there is one.
func (p *parser) typeUnit() (u *Unit) {
	if p.unitSyntax.active {
		return nil
	}
	u, _ = p.commentUnit(inType)
	if u == nil && p.tok.kind == "@" {
		p.inUnitSyntax(false, func() { u = p.unitAfter("@", inType) })
	}
	return u
}

// fineName parses the `p of` before an index set.
func (p *parser) fineName() (name *Ident) {
	p.require(!p.unitSyntax.active, "an index set")
	p.inUnitSyntax(false, func() {
		name = p.ident()
		p.next()
		p.end = p.pos(skip(p.file.Text, p.file.Offset(p.end), isSpace))
	})
	return name
}

// atUnitItem reports whether the next item is unit syntax, as the include of units.mzn
// is too. The word unit starts one only where plain MiniZinc could not go on.
func (p *parser) atUnitItem() bool {
	if p.tok.kind != "include" && p.spelling() != "unit" {
		return false
	}
	next := p.peek()
	if p.tok.kind == "include" {
		return p.file.Text[next.start:next.end] == `"units.mzn"`
	}
	return next.kind == "type" || next.kind == tName || next.kind == tIntLit || p.tok.hidden
}

func (p *parser) unitItem(start source.Pos) Item {
	if p.peek().kind == "type" {
		p.next()
		p.next()
		p.got(":")
		return &Dimension{Name: p.name(), Def: p.unitAfter("=", inExpr), Span: p.from(start)}
	}
	d := &UnitDecl{Dim: p.unitAfter(tName, inExpr)} // the name is the word unit
	p.want(":")
	d.Name = p.name()
	if p.got("=") {
		if x := p.product(); p.tok.kind == "@" {
			d.Factor, d.Def = x, p.unitAfter("@", inExpr)
		} else {
			d.Def = p.asUnit(x, inExpr)
		}
	}
	d.Span = p.from(start)
	return d
}
