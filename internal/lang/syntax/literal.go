package syntax

import "fmt"

func (p *parser) literal(kind LitKind) *Lit {
	x := p.lits.new(Lit{Span: p.span(), Kind: kind, Text: p.spelling()})
	p.next()
	return x
}

func (p *parser) interpolation() Expr {
	start, list := p.start(), p.exprs.begin()
	for p.got(tStringOpen) {
		for more := true; more; more = p.got(",") {
			p.exprs.push(p.expr())
		}
		p.require(p.tok.kind == ")", `")"`)
		p.resumeString()
	}
	p.want(tStringLit) // or else it is not closed
	return &Interpolation{Span: p.from(start), Parts: p.exprs.finish(list)}
}

func (p *parser) parenOrRecord() Expr {
	start, paren := p.open(), p.parens.new(Paren{})
	first := p.field()
	if first.Name == nil && p.got(")") {
		paren.Span, paren.X = p.from(start), first.X
		return paren
	}
	list := p.fields.begin()
	p.fields.push(first)
	for p.more(")") {
		f := p.field()
		if (f.Name == nil) != (first.Name == nil) {
			p.fail(f.X.Where(), "expected a name for every field or for none")
		}
		p.fields.push(f)
	}
	p.want(")")
	return &RecordLit{Span: p.from(start), Fields: p.fields.finish(list)}
}

func (p *parser) setLiteral() Expr {
	start := p.open()
	if p.got("}") {
		return &SetLit{Span: p.from(start)}
	}
	first := p.expr()
	if p.got("|") {
		return &Comprehension{Set: true, Body: first, Generators: listOf(p, p.generator, "}"), Span: p.from(start)}
	}
	return &SetLit{Elems: p.exprList(first, "}"), Span: p.from(start)}
}

func (p *parser) arrayLiteral() Expr {
	start, list := p.open(), p.exprs.begin()
	var keys [][]Expr
	for first, more := true, p.tok.kind != "]"; more; first, more = false, p.more("]") {
		key, x := p.keyed()
		indices := splitKey(key)
		switch {
		case first && p.got("|"):
			return &Comprehension{Keys: indices, Body: x, Generators: listOf(p, p.generator, "]"), Span: p.from(start)}
		case first && key != nil:
			keys = make([][]Expr, len(indices))
		case key != nil && len(indices) != len(keys):
			p.fail(key.Where(), "expected an index of the same form as that of the first element")
		}
		for dim, index := range indices {
			keys[dim] = append(keys[dim], index)
		}
		p.exprs.push(x)
	}
	p.want("]", ",")
	return p.arrays.new(ArrayLit{
		Span: p.from(start), Dims: max(1, len(keys)), Elems: p.exprs.finish(list), Keys: keys, Serial: p.serials.other(),
	})
}

// keyed parses an element with an optional `key:` before it.
func (p *parser) keyed() (key, x Expr) {
	x = p.expr()
	if p.got(":") {
		return x, p.expr()
	}
	return nil, x
}

// splitKey returns the index that a key, which may be nil, gives to each dimension.
func splitKey(key Expr) (indices []Expr) {
	if tuple, ok := key.(*RecordLit); ok && tuple.Fields[0].Name == nil {
		for _, f := range tuple.Fields {
			indices = append(indices, f.X)
		}
	} else if key != nil {
		indices = []Expr{key}
	}
	return indices
}

// matrixLiteral parses [| 1, 2 | 3, 4 |], or the layers of [| | 1, 2 | 3, 4 |, | 5, 6 | 7, 8 | |].
func (p *parser) matrixLiteral() Expr {
	start, list := p.open(), p.exprs.begin()
	x := &ArrayLit{Dims: 2, Keys: make([][]Expr, 2)}
	if p.tok.kind == "|" {
		x.Dims = 3
		for more := true; more; more = p.more("|]") {
			p.want("|")
			for more := !p.got("|"); more; more = p.atExpr() {
				p.row(x)
				p.want("|", ",")
			}
		}
	} else {
		for more := true; more && p.tok.kind != "|]"; more = p.got("|") {
			p.row(x)
		}
	}
	p.want("|]", ",", "|")
	x.Span, x.Elems = p.from(start), p.exprs.finish(list)
	if x.Keys[0] == nil && x.Keys[1] == nil {
		x.Keys = nil
	} else if x.Dims == 3 {
		p.fail(x.Span, "a three-dimensional array literal cannot have indices")
	}
	return x
}

// row pushes the elements of one row of a matrix, unless it is the row of column indices.
func (p *parser) row(matrix *ArrayLit) {
	var keys []Expr
	start, x := p.start(), p.expr()
	for ; p.got(":"); x = p.expr() {
		keys = append(keys, x)
		if !p.atExpr() && matrix.Width == 0 {
			matrix.Keys[1], matrix.Width = keys, len(keys)
			return
		}
	}
	if len(keys) > 1 {
		p.fail(keys[1].Where(), "expected at most one index for a row")
	}
	width := 1
	p.exprs.push(x)
	for ; p.more("|") && p.tok.kind != "|]"; width++ {
		p.exprs.push(p.expr())
	}
	isWhole := p.tok.kind == "|" || p.tok.kind == "|]"
	if isWhole && matrix.Width != 0 && width != matrix.Width {
		p.fail(p.from(start), fmt.Sprintf("expected a row of length %d, found one of length %d", matrix.Width, width))
	}
	matrix.Keys[0] = append(matrix.Keys[0], keys...)
	matrix.Width = width
}
