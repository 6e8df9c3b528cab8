package syntax

import "mzu/internal/lang/source"

// atType reports whether a type can start at the current token.
func (p *parser) atType() bool {
	switch p.tok.kind {
	case tVar, tPar, tOpt, tAny, tBool, tInt, tFloat, tString, tAnn, tSet, tArray, tList, tTuple, tRecord:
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
		for p.gotOp(Concat) {
			parts = append(parts, p.unnamed(p.simpleType()))
		}
		t = p.types.new(Type{Span: p.from(t.Start), Kind: ConcatType, Details: &Details{Fields: parts}})
	}
	p.leave(outer)
	return t
}

// simpleType parses a type with no ++ at its top.
func (p *parser) simpleType() *Type {
	start := p.start()
	t := p.types.new(Type{Details: noDetails})
	if t.Var = p.got(tVar); !t.Var {
		p.got(tPar)
	}
	t.Opt = p.got(tOpt)
	switch p.tok.kind {
	case tBool:
		p.unitlessType(t, BoolType)
	case tString:
		p.unitlessType(t, StringType)
	case tAnn:
		p.unitlessType(t, AnnType)
	case tInt:
		p.keywordType(t, IntType)
		t.Unit = p.typeUnit()
	case tFloat:
		p.keywordType(t, FloatType)
		t.Unit = p.typeUnit()
	case tAny:
		p.keywordType(t, AnyType)
		if t.Any = p.tok.kind == tTypeVar; t.Any {
			p.typeVariable(t)
		}
	case tTypeVar:
		p.typeVariable(t)
	case tSet:
		p.setType(t)
	case tArray, tList:
		p.arrayType(t)
	case tTuple, tRecord:
		p.structType(t)
	default:
		if !p.atExpr() {
			p.expected("a type")
		}
		t.Kind, t.Domain = DomainType, p.binary(precSet, inType)
	}
	t.Span = p.from(start)
	return t
}

func (p *parser) keywordType(t *Type, kind TypeKind) {
	t.Kind = kind
	p.next()
}

func (p *parser) unitlessType(t *Type, kind TypeKind) {
	if p.keywordType(t, kind); p.tok.kind == tAt {
		p.fail(p.span(), "only a number can have a unit")
	}
}

func (p *parser) typeVariable(t *Type) {
	t.Details = p.details.new(Details{Name: p.spelling()})
	p.keywordType(t, VarType)
	t.Unit = p.typeUnit()
}

func (p *parser) setType(t *Type) {
	p.keywordType(t, SetType)
	if p.got(tLParen) {
		t.Details = &Details{Card: p.expr()}
		p.want(tRParen, `")"`)
	}
	p.want(tOf, `"of"`)
	t.Elem = p.typeInst()
}

func (p *parser) arrayType(t *Type) {
	isList := p.tok.kind == tList
	p.keywordType(t, ArrayType)
	t.Details = p.details.new(Details{})
	if isList {
		missing := source.Span{Start: p.end, End: p.end}
		t.Indexes = []Index{{Set: p.types.new(Type{Span: missing, Kind: IntType, Details: noDetails})}}
	} else {
		p.want(tLBracket, `"["`)
		for more := true; more; more = p.more(tRBracket) {
			t.Indexes = append(t.Indexes, p.index())
		}
		p.want(tRBracket, `"," or "]"`)
	}
	p.want(tOf, `"of"`)
	t.Elem = p.typeInst()
}

// index parses an index set, with `p of` and `i in` before it in either order.
func (p *parser) index() Index {
	var index Index
	for p.tok.kind == tName {
		if next := p.peek(); next.kind == tOf && index.Fine == nil {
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

func (p *parser) structType(t *Type) {
	isTuple := p.tok.kind == tTuple
	p.keywordType(t, RecordType)
	t.Details = new(Details)
	if isTuple {
		t.Kind = TupleType
	}
	p.want(tLParen, `"("`)
	for more := true; more; more = p.more(tRParen) {
		if isTuple {
			t.Fields = append(t.Fields, p.unnamed(p.typeInst()))
		} else {
			t.Fields = append(t.Fields, p.decl())
		}
	}
	p.want(tRParen, `"," or ")"`)
}
