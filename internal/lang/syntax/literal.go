package syntax

import (
	"fmt"

	"mzu/internal/lang/source"
)

func (p *parser) literal(kind LitKind) Expr {
	x := p.lits.new(Lit{Span: p.span(), Kind: kind, Text: p.spelling()})
	p.next()
	return x
}

func (p *parser) interpolation() Expr {
	start := p.start()
	list := p.exprs.begin()
	for p.got(tStringOpen) {
		for more := true; more; more = p.got(tComma) {
			p.exprs.push(p.expr())
		}
		if p.tok.kind != tRParen {
			p.expected(`")"`)
		}
		p.resumeString()
	}
	p.want(tStringLit, "the rest of the string")
	return &Interpolation{Span: p.from(start), Parts: p.exprs.finish(list)}
}

func (p *parser) parenOrRecord() Expr {
	start, paren := p.start(), p.parens.new(Paren{})
	p.next()
	first := p.field()
	if first.Name == nil && p.got(tRParen) {
		paren.Span, paren.X = p.from(start), first.X
		return paren
	}
	list := p.fields.begin()
	p.fields.push(first)
	for p.more(tRParen) {
		f := p.field()
		if (f.Name == nil) != (first.Name == nil) {
			p.fail(f.X.Where(), "expected a name for every field or for none")
		}
		p.fields.push(f)
	}
	p.want(tRParen, `")"`)
	return &RecordLit{Span: p.from(start), Fields: p.fields.finish(list)}
}

func (p *parser) setLiteral() Expr {
	start := p.start()
	p.next()
	if p.got(tRBrace) {
		return &SetLit{Span: p.from(start)}
	}
	first := p.expr()
	if p.got(tBar) {
		generators := p.generators(tRBrace, `"," or "}"`)
		return &Comprehension{Span: p.from(start), Set: true, Body: first, Generators: generators}
	}
	elems := p.exprList(first, tRBrace, `"," or "}"`)
	return &SetLit{Span: p.from(start), Elems: elems}
}

func (p *parser) arrayLiteral() Expr {
	start := p.start()
	p.next()
	if p.got(tRBracket) {
		return p.arrays.new(ArrayLit{Span: p.from(start), Dims: 1})
	}
	key, x := p.keyed()
	if p.got(tBar) {
		generators := p.generators(tRBracket, `"," or "]"`)
		return &Comprehension{Span: p.from(start), Keys: splitKey(key), Body: x, Generators: generators}
	}
	var keys [][]Expr
	if key != nil {
		keys = make([][]Expr, len(splitKey(key)))
	}
	list := p.exprs.begin()
	for {
		if key != nil {
			p.addKey(keys, key)
		}
		p.exprs.push(x)
		if !p.more(tRBracket) {
			break
		}
		key, x = p.keyed()
	}
	p.want(tRBracket, `"," or "]"`)
	return p.arrays.new(ArrayLit{Span: p.from(start), Dims: max(1, len(keys)), Elems: p.exprs.finish(list), Keys: keys, Serial: p.serials.other()})
}

// keyed parses an element with an optional `key:` before it.
func (p *parser) keyed() (key, x Expr) {
	if x = p.expr(); p.got(tColon) {
		return x, p.expr()
	}
	return nil, x
}

// splitKey returns the index that key gives to each dimension.
func splitKey(key Expr) []Expr {
	if key == nil {
		return nil
	}
	tuple, ok := key.(*RecordLit)
	if !ok || tuple.Fields[0].Name != nil {
		return []Expr{key}
	}
	indices := make([]Expr, len(tuple.Fields))
	for i, f := range tuple.Fields {
		indices[i] = f.X
	}
	return indices
}

func (p *parser) addKey(keys [][]Expr, key Expr) {
	indices := splitKey(key)
	if len(indices) != len(keys) {
		p.fail(key.Where(), "expected an index of the same form as that of the first element")
	}
	for dim, index := range indices {
		keys[dim] = append(keys[dim], index)
	}
}

// A matrix is what is known so far of a literal in [| |].
type matrix struct {
	rows, width      int
	rowKeys, colKeys []Expr
}

func (p *parser) matrixLiteral() Expr {
	start := p.start()
	p.next()
	list := p.exprs.begin()
	x := &ArrayLit{Dims: 2}
	var m matrix
	if p.tok.kind == tBar {
		x.Dims = 3
		p.layers(&m)
	} else {
		for more := p.tok.kind != tRMatrix; more; more = p.got(tBar) && p.tok.kind != tRMatrix {
			p.row(&m)
		}
	}
	p.want(tRMatrix, `",", "|" or "|]"`)
	x.Span, x.Elems, x.Width = p.from(start), p.exprs.finish(list), m.width
	if m.rowKeys != nil || m.colKeys != nil {
		if x.Dims == 3 {
			p.fail(x.Span, "a three-dimensional array literal cannot have indices")
		}
		x.Keys = [][]Expr{m.rowKeys, m.colKeys}
	}
	return x
}

// layers parses `| 1, 2 | 3, 4 |, | 5, 6 | 7, 8 |`.
func (p *parser) layers(m *matrix) {
	for more := true; more; more = p.more(tRMatrix) {
		p.want(tBar, `"|"`)
		if p.got(tBar) {
			continue
		}
		for more := true; more; more = p.atExpr() {
			p.row(m)
			p.want(tBar, `"," or "|"`)
		}
	}
}

// row pushes the elements of one row, unless it is the row of column indices.
func (p *parser) row(m *matrix) {
	start := p.start()
	var keys []Expr
	x := p.expr()
	for p.got(tColon) {
		keys = append(keys, x)
		if !p.atExpr() && m.rows == 0 && m.colKeys == nil {
			m.colKeys, m.width = keys, len(keys)
			return
		}
		x = p.expr()
	}
	if len(keys) > 1 {
		p.fail(keys[1].Where(), "expected at most one index for a row")
	}
	m.rowKeys = append(m.rowKeys, keys...)
	width := 1
	for p.exprs.push(x); p.more(tBar) && p.tok.kind != tRMatrix; width++ {
		p.exprs.push(p.expr())
	}
	if p.tok.kind == tBar || p.tok.kind == tRMatrix {
		p.checkWidth(m, width, p.from(start))
	}
}

func (p *parser) checkWidth(m *matrix, width int, row source.Span) {
	if m.width != 0 && width != m.width {
		p.fail(row, fmt.Sprintf("expected a row of length %d, found one of length %d", m.width, width))
	}
	m.rows, m.width = m.rows+1, width
}
