package syntax

import (
	"strconv"
	"strings"

	"mzu/internal/lang/source"
)

// unitsLibrary is the built-in file whose include is unit syntax.
const unitsLibrary = `"units.mzn"`

// terminatedItem adds the next item to the tree and consumes its semicolon.
func (p *parser) terminatedItem() {
	if !p.atUnitItem() {
		item := p.item()
		p.checkHiddenParens(item)
		p.terminate(item)
		return
	}
	start := p.beginUnitSyntax(true)
	if p.tok.kind == tInclude {
		p.terminate(p.include())
	} else {
		p.terminate(p.unitItem())
	}
	p.endUnitSyntax(start)
}

// terminate keeps an item that lacks its semicolon only if it ends its line.
// Otherwise it is likely the first half of something else.
func (p *parser) terminate(item Item) {
	if p.tok.kind == tSemicolon || p.tok.kind == tEOF || p.startsLine() {
		p.tree.Items = append(p.tree.Items, item)
	}
	if p.tree.Unclosed = p.tok.kind == tEOF; !p.tree.Unclosed {
		p.want(tSemicolon, `";"`)
	}
}

func (p *parser) item() Item {
	start := p.start()
	switch p.tok.kind {
	case tInclude:
		return p.include()
	case tConstraint:
		return p.constraint()
	case tSolve:
		return p.solve()
	case tOutput:
		p.next()
		anns, x := p.labels(), p.expr()
		return &Output{Span: p.from(start), Anns: anns, X: x}
	case tEnum:
		return p.enum()
	case tType:
		return p.alias()
	case tPredicate, tTest, tAnnotation:
		result := p.impliedResult()
		return p.function(start, result, p.functionName())
	case tFunction:
		p.next()
		result := p.typeInst()
		p.want(tColon, `":"`)
		return p.function(start, result, p.functionName())
	case tName:
		if p.peek().op == Equal {
			name := p.ident()
			p.next()
			value := p.expr()
			return &Assign{Span: p.from(start), Name: name, Value: value}
		}
	}
	if !p.atType() {
		p.expected("an item")
	}
	t := p.typeInst()
	p.want(tColon, `":"`)
	name := p.name()
	if p.tok.kind == tLParen {
		return p.function(start, t, name)
	}
	return p.declRest(t, name)
}

func (p *parser) include() *Include {
	start := p.start()
	p.next()
	if p.tok.kind != tStringLit {
		p.expected("a file name in double quotes")
	}
	path := p.spelling()
	p.next()
	return &Include{Span: p.from(start), Path: unescape(path[1 : len(path)-1])}
}

// unescape returns the bytes that the text of a string literal stands for.
func unescape(s string) string {
	var out []byte
	for {
		plain, rest, found := strings.Cut(s, `\`)
		if !found {
			return string(out) + plain
		}
		c, size := escaped(rest)
		out, s = append(append(out, plain...), c), rest[size:]
	}
}

// escaped decodes what follows a backslash. Where that is no escape, which is
// for MiniZinc to report, the backslash stands for itself.
func escaped(s string) (c byte, size int) {
	if i := strings.IndexByte(`\"'nt`, byteAt(s, 0)); i >= 0 {
		return "\\\"'\n\t"[i], 1
	}
	first, base, inBase := 0, 8, isOctalDigit
	if byteAt(s, 0) == 'x' {
		first, base, inBase = 1, 16, isHexDigit
	}
	size = min(skip(s, first, inBase), len("x41")) // as long as 101
	n, err := strconv.ParseUint(s[first:size], base, 16)
	if err != nil {
		return '\\', 0
	}
	return byte(n), size
}

func (p *parser) constraint() *Constraint {
	start := p.start()
	p.next()
	anns, x := p.labels(), p.expr()
	return &Constraint{Span: p.from(start), Anns: anns, X: x}
}

// labels parses the annotations before an expression. Unlike others they take
// no subscript, which would be the start of that expression.
func (p *parser) labels() []Expr {
	list := p.exprs.begin()
	for p.got(tColonColon) {
		p.exprs.push(p.primary())
	}
	return p.exprs.finish(list)
}

func (p *parser) solve() *Solve {
	start := p.start()
	p.next()
	s := &Solve{Anns: p.annotations()}
	if p.got(tMinimize) || p.got(tMaximize) {
		s.Objective = p.expr()
	} else {
		p.want(tSatisfy, `"satisfy", "minimize" or "maximize"`)
	}
	s.Span = p.from(start)
	return s
}

func (p *parser) enum() *Enum {
	start := p.start()
	p.next()
	e := &Enum{Name: p.name()}
	p.annotations()
	for more := p.gotOp(Equal); more; more = p.gotOp(Concat) {
		e.Cases = append(e.Cases, p.enumCase())
	}
	e.Span = p.from(start)
	return e
}

func (p *parser) enumCase() Expr {
	start := p.start()
	if !p.got(tLBrace) {
		return p.primary()
	}
	list := p.exprs.begin()
	for more := p.tok.kind != tRBrace; more; more = p.more(tRBrace) {
		p.exprs.push(p.name())
	}
	p.want(tRBrace, `"," or "}"`)
	return &SetLit{Span: p.from(start), Elems: p.exprs.finish(list)}
}

func (p *parser) alias() *Alias {
	start := p.start()
	p.next()
	name := p.name()
	p.annotations()
	if !p.gotOp(Equal) {
		p.expected(`"="`)
	}
	t := p.typeInst()
	return &Alias{Span: p.from(start), Name: name, Type: t}
}

// impliedResult consumes the keyword of a predicate, test or annotation.
func (p *parser) impliedResult() *Type {
	t := p.types.new(Type{Span: p.span(), Kind: BoolType, Var: p.tok.kind == tPredicate, Details: noDetails})
	if p.tok.kind == tAnnotation {
		t.Kind = AnnType
	}
	p.next()
	return t
}

func (p *parser) functionName() *Ident {
	name := p.name()
	if p.tok.kind == tInverse {
		p.invert(name)
	}
	return name
}

// invert consumes the ^-1 that is part of a function's name.
func (p *parser) invert(name *Ident) {
	p.next()
	name.Name += "^-1"
	name.End = p.end
}

// function parses what follows a function's name.
func (p *parser) function(start source.Pos, result *Type, name *Ident) *Func {
	f := &Func{Result: result, Name: name}
	if p.got(tLParen) {
		for more := p.tok.kind != tRParen; more; more = p.more(tRParen) {
			f.Params = append(f.Params, p.parameter())
		}
		p.want(tRParen, `"," or ")"`)
	}
	if p.got(tAnn) { // `ann: name` captures the annotations of a call, and is no argument
		p.want(tColon, `":"`)
		p.name()
	}
	f.Anns = p.annotations()
	if p.gotOp(Equal) {
		f.Body = p.expr()
	}
	f.Span = p.from(start)
	return f
}

func (p *parser) parameter() *Decl {
	t := p.typeInst()
	if !p.got(tColon) {
		return p.unnamed(t)
	}
	return p.declRest(t, p.name())
}

func (p *parser) unnamed(t *Type) *Decl { return p.decls.new(Decl{Span: t.Span, Type: t}) }

func (p *parser) decl() *Decl {
	t := p.typeInst()
	p.want(tColon, `":"`)
	return p.declRest(t, p.name())
}

// declRest parses what follows the name in a declaration.
func (p *parser) declRest(t *Type, name *Ident) *Decl {
	d := p.decls.new(Decl{Type: t, Name: name, Anns: p.annotations()})
	if p.gotOp(Equal) {
		d.Value = p.expr()
	}
	d.Span = p.from(t.Start)
	return d
}
