package syntax

import (
	"strconv"
	"strings"

	"mzu/internal/lang/source"
)

// terminatedItem adds the next item to the tree and consumes its semicolon.
func (p *parser) terminatedItem() {
	if p.atUnitItem() {
		p.inUnitSyntax(true, func() { p.terminate(p.item()) })
		return
	}
	item := p.item()
	if p.hiddenParens != nil {
		p.checkHiddenParens(item)
	}
	p.terminate(item)
}

// terminate keeps an item that lacks its semicolon only if it ends its line.
// Otherwise it is likely the first half of something else.
func (p *parser) terminate(item Item) {
	if p.tok.kind == ";" || p.tok.kind == tEOF || p.startsLine() {
		p.tree.Items = append(p.tree.Items, item)
	}
	p.tree.Unclosed = p.tok.kind == tEOF
	if !p.tree.Unclosed {
		p.want(";")
	}
}

func (p *parser) item() Item {
	start := p.start()
	switch {
	case p.tok.kind == "constraint":
		return p.constraint()
	case p.got("include"):
		p.require(p.tok.kind == tStringLit, "a file name in double quotes")
		path := p.literal(StringLit).Text
		return &Include{Path: unescape(path[1 : len(path)-1]), Span: p.from(start)}
	case p.unitSyntax.active:
		return p.unitItem(start)
	case p.got("solve"):
		return &Solve{Anns: p.annotations(), Objective: p.objective(), Span: p.from(start)}
	case p.got("output"):
		return &Output{Anns: p.labels(), X: p.expr(), Span: p.from(start)}
	case p.got("enum"):
		return &Enum{Name: p.typeName(), Cases: p.enumCases(), Span: p.from(start)}
	case p.got("type"):
		name := p.typeName()
		p.want("=")
		return &Alias{Name: name, Type: p.typeInst(), Span: p.from(start)}
	case p.tok.kind == "predicate", p.tok.kind == "test", p.tok.kind == "annotation":
		return p.function(start, p.impliedResult(), p.functionName())
	case p.got("function"):
		return p.function(start, p.typeAndColon(), p.functionName())
	case p.tok.kind == tName && p.peek().op == Equal:
		return &Assign{Name: p.ident(), Value: p.exprAfter("="), Span: p.from(start)}
	}
	p.require(p.atType(), "an item")
	t, name := p.typeAndColon(), p.name()
	if p.tok.kind == "(" {
		return p.function(start, t, name)
	}
	return p.declRest(t, name)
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
	first, base := 0, 8
	if byteAt(s, 0) == 'x' {
		first, base = 1, 16
	}
	for size = min(len(s), len("x41")); size > first; size-- { // as long as 101
		if n, err := strconv.ParseUint(s[first:size], base, 16); err == nil {
			return byte(n), size
		}
	}
	return '\\', 0
}

func (p *parser) constraint() *Constraint {
	start := p.open()
	return &Constraint{Anns: p.labels(), X: p.expr(), Span: p.from(start)}
}

// labels parses the annotations before an expression. Unlike others they take
// no subscript, which would be the start of that expression.
func (p *parser) labels() (list []Expr) {
	for p.got("::") {
		list = append(list, p.primary())
	}
	return list
}

func (p *parser) objective() Expr {
	if p.got("satisfy") {
		return nil
	}
	if !p.got("minimize") {
		p.want("maximize", "satisfy", "minimize")
	}
	return p.expr()
}

// typeName parses the name of an enum or an alias, and passes its annotations.
func (p *parser) typeName() *Ident {
	name := p.name()
	p.annotations()
	return name
}

func (p *parser) enumCases() (cases []Expr) {
	for more := p.got("="); more; more = p.got("++") {
		if start := p.start(); p.tok.kind == "{" && p.peek().kind != "}" {
			p.next()
			cases = append(cases, &SetLit{Elems: listOf(p, func() Expr { return p.name() }, "}"), Span: p.from(start)})
		} else {
			cases = append(cases, p.primary())
		}
	}
	return cases
}

// impliedResult consumes the keyword of a predicate, test or annotation.
func (p *parser) impliedResult() *Type {
	t := p.types.new(Type{Span: p.span(), Kind: BoolType, Var: p.tok.kind == "predicate", Details: noDetails})
	if p.tok.kind == "annotation" {
		t.Kind = AnnType
	}
	p.next()
	return t
}

func (p *parser) functionName() *Ident { return p.inverted(p.name()) }

// inverted adds to a function's name the ^-1 that follows it, if one does.
func (p *parser) inverted(name *Ident) *Ident {
	if p.got("^-1") {
		name.Name += "^-1"
		name.End = p.end
	}
	return name
}

// function parses what follows a function's name.
func (p *parser) function(start source.Pos, result *Type, name *Ident) *Func {
	f := &Func{Result: result, Name: name}
	if p.got("(") && !p.got(")") {
		f.Params = listOf(p, p.parameter, ")")
	}
	if p.got("ann") { // `ann: name` captures the annotations of a call, and is no argument
		p.want(":")
		p.name()
	}
	f.Anns = p.annotations()
	f.Body = p.exprAfter("=")
	f.Span = p.from(start)
	return f
}

func (p *parser) parameter() *Decl {
	t := p.typeInst()
	if !p.got(":") {
		return p.unnamed(t)
	}
	return p.declRest(t, p.name())
}

func (p *parser) unnamed(t *Type) *Decl { return p.decls.new(Decl{Span: t.Span, Type: t}) }

func (p *parser) decl() *Decl { return p.declRest(p.typeAndColon(), p.name()) }

func (p *parser) typeAndColon() *Type {
	t := p.typeInst()
	p.want(":")
	return t
}

// declRest parses what follows the name in a declaration.
func (p *parser) declRest(t *Type, name *Ident) *Decl {
	d := p.decls.new(Decl{Type: t, Name: name, Anns: p.annotations()})
	d.Value = p.exprAfter("=")
	d.Span = p.from(t.Start)
	return d
}
