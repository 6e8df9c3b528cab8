package syntax

// The arguments of f(i, j in S) are expressions, unless another parenthesis
// follows them, however much later. So they are parsed as expressions and
// read again as generators when that parenthesis turns up.

import "mzu/internal/lang/source"

func (p *parser) nameOrCall() Expr {
	name := p.ident()
	if p.tok.kind == tInverse && p.peek().kind == tLParen {
		p.invert(name)
	}
	if p.tok.kind != tLParen {
		return name
	}
	return p.call(name)
}

// A filter is the where clause after one of a call's arguments.
type filter struct {
	arg  int
	cond Expr
}

func (p *parser) call(name *Ident) Expr {
	start := p.start()
	p.next()
	list := p.fields.begin()
	var filters []filter
	for arg, more := 0, p.tok.kind != tRParen; more; arg, more = arg+1, p.more(tRParen) {
		p.fields.push(p.field())
		if p.got(tWhere) {
			filters = append(filters, filter{arg, p.expr()})
		}
	}
	p.want(tRParen, `"," or ")"`)
	args := p.fields.finish(list)
	if filters != nil || p.tok.kind == tLParen && len(args) > 0 && isBinding(args[len(args)-1].X) {
		body := p.generatorCall(start, p.asGenerators(args, filters))
		args = append(args[:0], Field{X: body})
	}
	return p.calls.new(Call{Span: p.from(name.Start), Name: name, Args: args, Serial: p.serials.other()})
}

// field parses an expression with an optional `name:` before it.
func (p *parser) field() Field {
	x := p.expr()
	if p.tok.kind != tColon {
		return Field{X: x}
	}
	name := p.asName(x)
	p.next()
	return Field{Name: name, X: p.expr()}
}

// asName rereads an expression as the name that it turned out to be.
func (p *parser) asName(x Expr) *Ident {
	switch x := x.(type) {
	case *Ident:
		return x
	case *Lit:
		if x.Kind == AnonymousLit {
			return &Ident{Span: x.Span, Name: x.Text}
		}
	case *Annotated:
		if p.unmarkComment(x) {
			return p.asName(x.X)
		}
	}
	p.expectedAt(x.Where(), "a name")
	return nil
}

func isBinding(x Expr) bool {
	c, ok := x.(*Chain)
	return ok && (c.Links[1].Op == In || c.Links[1].Op == Equal)
}

func (p *parser) asGenerators(args []Field, filters []filter) []Generator {
	var generators []Generator
	var names []*Ident
	for i, arg := range args {
		var where Expr
		if len(filters) > 0 && filters[0].arg == i {
			where, filters = filters[0].cond, filters[1:]
		}
		if arg.Name != nil {
			p.fail(arg.Name.Span, "expected a generator, found a named argument")
		}
		if !isBinding(arg.X) {
			if where != nil || i == len(args)-1 {
				p.expectedAt(arg.X.Where(), `a generator such as "i in S"`)
			}
			names = append(names, p.asName(arg.X))
			continue
		}
		links := arg.X.(*Chain).Links
		assign := links[1].Op == Equal
		if assign && names != nil {
			p.expectedAt(arg.X.Where(), `a generator such as "i in S"`)
		}
		names = append(names, p.asName(links[0].X))
		generators = append(generators, Generator{Names: names, Assign: assign, X: links[1].X, Where: where})
		names = nil
	}
	return generators
}

// generatorCall parses the (e) of f(i in S)(e).
func (p *parser) generatorCall(start source.Pos, generators []Generator) Expr {
	p.want(tLParen, `"(" after the generators`)
	body := p.expr()
	p.want(tRParen, `")"`)
	p.sink()
	return &Comprehension{Span: p.from(start), Call: true, Body: body, Generators: generators}
}

// generators parses what follows the bar of a comprehension.
func (p *parser) generators(closer tokenKind, what string) []Generator {
	var list []Generator
	for more := true; more; more = p.more(closer) {
		list = append(list, p.generator())
	}
	p.want(closer, what)
	return list
}

func (p *parser) generator() Generator {
	var g Generator
	for more := true; more; more = p.got(tComma) && p.tok.op != In {
		if p.tok.kind != tName && p.tok.kind != tUnderscore {
			p.expected("a name")
		}
		g.Names = append(g.Names, p.ident())
	}
	if g.Assign = len(g.Names) == 1 && p.gotOp(Equal); !g.Assign && !p.gotOp(In) {
		p.expected(`"in"`)
	}
	g.X = p.expr()
	if p.got(tWhere) {
		g.Where = p.expr()
	}
	return g
}
