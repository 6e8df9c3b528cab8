package syntax

// The arguments of f(i, j in S) are expressions, unless another parenthesis
// follows them, however much later. So they are parsed as expressions and
// read again as generators when that parenthesis turns up.

func (p *parser) nameOrCall() Expr {
	name := p.ident()
	if p.tok.kind == "(" || p.tok.kind == "^-1" && p.peek().kind == "(" {
		return p.call(p.inverted(name))
	}
	return name
}

func (p *parser) call(name *Ident) *Call {
	start := p.open()
	list := p.fields.begin()
	wheres := map[int]Expr{} // by the argument that each follows
	for arg, more := 0, p.tok.kind != ")"; more; arg, more = arg+1, p.more(")") {
		p.fields.push(p.field())
		if p.got("where") {
			wheres[arg] = p.expr()
		}
	}
	p.want(")", ",")
	args := p.fields.finish(list)
	if len(wheres) > 0 || p.tok.kind == "(" && len(args) > 0 && isBinding(args[len(args)-1].X) {
		generators := p.asGenerators(args, wheres)
		p.require(p.tok.kind == "(", `"(" after the generators`)
		body := p.exprAfter("(")
		p.want(")")
		p.sink()
		args = append(args[:0], Field{X: &Comprehension{Span: p.from(start), Call: true, Body: body, Generators: generators}})
	}
	return p.calls.new(Call{Span: p.from(name.Start), Name: name, Args: args, Serial: p.serials.other()})
}

// field parses an expression with an optional `name:` before it.
func (p *parser) field() Field {
	x := p.expr()
	if p.tok.kind != ":" {
		return Field{X: x}
	}
	return Field{Name: p.asName(x), X: p.exprAfter(":")}
}

// asName rereads an expression as the name that it turned out to be.
func (p *parser) asName(x Expr) *Ident {
	if lit, ok := x.(*Lit); ok && lit.Kind == AnonymousLit {
		return &Ident{Span: lit.Span, Name: lit.Text}
	}
	if annotated, ok := x.(*Annotated); ok && p.unmarkComment(annotated) {
		return p.asName(annotated.X)
	}
	if !Is[*Ident](x) {
		p.expectedAt(x.Where(), "a name")
	}
	return x.(*Ident)
}

func isBinding(x Expr) bool { return OpOf(x) == In || OpOf(x) == Equal }

func (p *parser) asGenerators(args []Field, wheres map[int]Expr) (generators []Generator) {
	var names []*Ident
	for i, arg := range args {
		switch op := OpOf(arg.X); {
		case arg.Name != nil:
			p.fail(arg.Name.Span, "expected a generator, found a named argument")
		case op == In || op == Equal && names == nil:
			links := arg.X.(*Chain).Links
			g := Generator{Names: append(names, p.asName(links[0].X)), Assign: op == Equal, X: links[1].X, Where: wheres[i]}
			generators = append(generators, g)
			names = nil
		case op == Equal || wheres[i] != nil || i == len(args)-1:
			p.expectedAt(arg.X.Where(), `a generator such as "i in S"`)
		default:
			names = append(names, p.asName(arg.X))
		}
	}
	return generators
}

// generator parses one that follows the bar of a comprehension.
func (p *parser) generator() (g Generator) {
	for more := true; more; more = p.more("in") {
		p.require(p.tok.kind == tName || p.tok.kind == "_", "a name")
		g.Names = append(g.Names, p.ident())
	}
	g.Assign = len(g.Names) == 1 && p.got("=")
	if !g.Assign {
		p.want("in")
	}
	g.X = p.expr()
	g.Where = p.exprAfter("where")
	return g
}
