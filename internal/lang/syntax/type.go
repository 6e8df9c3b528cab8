package syntax

// atType reports whether a type can start at the current token.
func (p *parser) atType() bool {
	switch p.tok.kind {
	case "var", "par", "opt", "any", "bool", "int", "float", "string", "ann", "set", "array", "list", "tuple", "record":
		return true
	}
	return p.atExpr()
}

func (p *parser) typeInst() *Type {
	outer := p.enter()
	t := p.simpleType()
	if p.tok.op == Concat {
		p.sink()
		parts := []*Decl{p.unnamed(t)}
		for p.got("++") {
			parts = append(parts, p.unnamed(p.simpleType()))
		}
		t = p.types.new(Type{Span: p.from(t.Start), Kind: ConcatType, Details: &Details{Fields: parts}})
	}
	p.leave(outer)
	return t
}

// simpleType parses a type with no ++ at its top.
func (p *parser) simpleType() *Type {
	start, t := p.start(), p.types.new(Type{Details: noDetails})
	t.Var = p.got("var")
	if !t.Var {
		p.got("par")
	}
	t.Opt = p.got("opt")
	switch {
	case p.got("int"):
		t.Kind, t.Unit = IntType, p.typeUnit()
	case p.got("float"):
		t.Kind, t.Unit = FloatType, p.typeUnit()
	case p.got("bool"):
		t.Kind = p.unitless(BoolType)
	case p.got("string"):
		t.Kind = p.unitless(StringType)
	case p.got("ann"):
		t.Kind = p.unitless(AnnType)
	case p.got("any"):
		t.Kind, t.Any = AnyType, p.tok.kind == tTypeVar
		if t.Any {
			p.typeVariable(t)
		}
	case p.tok.kind == tTypeVar:
		p.typeVariable(t)
	case p.got("set"):
		if p.got("(") {
			t.Details = &Details{Card: p.expr()}
			p.want(")")
		}
		t.Kind, t.Elem = SetType, p.elemType()
	case p.got("array"):
		p.want("[")
		t.Details = p.details.new(Details{Indexes: listOf(p, p.index, "]")})
		t.Kind, t.Elem = ArrayType, p.elemType()
	case p.got("list"):
		t.Details = &Details{Indexes: []Index{{Set: &Type{Span: p.from(p.end), Kind: IntType, Details: noDetails}}}}
		t.Kind, t.Elem = ArrayType, p.elemType()
	case p.got("tuple"):
		p.want("(")
		t.Kind, t.Details = TupleType, &Details{Fields: listOf(p, func() *Decl { return p.unnamed(p.typeInst()) }, ")")}
	case p.got("record"):
		p.want("(")
		t.Kind, t.Details = RecordType, &Details{Fields: listOf(p, p.decl, ")")}
	default:
		p.require(p.atExpr(), "a type")
		t.Kind, t.Domain = DomainType, p.binary(precSet, inType)
	}
	t.Span = p.from(start)
	return t
}

func (p *parser) unitless(kind TypeKind) TypeKind {
	if p.tok.kind == "@" {
		p.fail(p.span(), "only a number can have a unit")
	}
	return kind
}

func (p *parser) typeVariable(t *Type) {
	t.Kind, t.Details = VarType, p.details.new(Details{Name: p.spelling()})
	p.next()
	t.Unit = p.typeUnit()
}

func (p *parser) elemType() *Type {
	p.want("of")
	return p.typeInst()
}

// index parses an index set, with `p of` and `i in` before it in either order.
func (p *parser) index() (index Index) {
	for p.tok.kind == tName {
		if next := p.peek(); next.kind == "of" && index.Fine == nil {
			index.Fine = p.fineName()
		} else if next.op == In && index.Name == nil {
			index.Name = p.ident()
			p.next()
		} else {
			break
		}
	}
	index.Set = p.typeInst()
	return index
}
