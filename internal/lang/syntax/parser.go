package syntax

import (
	"fmt"
	"strconv"
	"strings"

	"mzu/internal/lang/source"
)

const (
	// maxNesting bounds the height of a tree, so that a recursive walk is safe.
	// Real models stay below a hundred levels.
	maxNesting = 2000

	// maxErrors is where the parser gives up on what is probably not a model.
	maxErrors = 100

	// maxQuoted is the most characters of the model that a message repeats.
	maxQuoted = 32
)

// Parse returns the syntax tree of f. If there are Errors, the tree holds the
// items that parsed.
func Parse(f *source.File) *File { return ParseNumbered(f, nil) }

// ParseNumbered is like Parse, and numbers the nodes on from serials unless that is nil.
func ParseNumbered(f *source.File, serials *Serials) *File {
	p := &parser{scanner: scanner{file: f, text: f.Text}, tree: &File{Source: f}, end: f.Base, serials: serials}
	p.scan()
	for p.tok.kind != tEOF {
		start := p.scanner
		err := p.try(p.terminatedItem)
		if err == nil {
			continue
		}
		if len(p.tree.Errors) == maxErrors {
			err.Message = fmt.Sprintf("more than the limit of %d syntax errors; the rest of the file is not read", maxErrors)
			err.Limit = true
		}
		p.tree.Errors = append(p.tree.Errors, *err)
		if err.Limit {
			break
		}
		p.skipItem(start)
	}
	p.listMarks()
	return p.tree
}

// A parser works by recursive descent. It leaves a faulty item by a panic with
// an *Error, which try catches.
type parser struct {
	scanner
	tree    *File
	serials *Serials
	end     source.Pos // of the text consumed so far

	depth   int // of the node being parsed
	deepest int // the depth of the lowest node so far in the current expression

	unitSyntax     unitSyntax
	marks          []Mark
	sawHiddenParen bool // in the current item

	idents   slab[Ident]
	lits     slab[Lit]
	parens   slab[Paren]
	unaries  slab[Unary]
	chains   slab[roomyChain]
	ranges   slab[Range]
	calls    slab[Call]
	accesses slab[Access]
	arrays   slab[ArrayLit]
	types    slab[Type]
	details  slab[Details]
	decls    slab[Decl]
	exprs    stack[Expr]
	links    stack[Link]
	fields   stack[Field]
}

// try calls parse and returns the error that ended it, if any.
func (p *parser) try(parse func()) (err *Error) {
	depth, deepest, unitSyntax := p.depth, p.deepest, p.unitSyntax
	exprs, links, fields := p.exprs.begin(), p.links.begin(), p.fields.begin()
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *Error:
			err = r
			p.exprs.drop(exprs)
			p.links.drop(links)
			p.fields.drop(fields)
		default:
			panic(r)
		}
		p.depth, p.deepest, p.unitSyntax = depth, deepest, unitSyntax
	}()
	parse()
	return nil
}

// next consumes the current token.
func (p *parser) next() {
	if p.tok.hidden || p.unitSyntax.active {
		p.checkHidden()
	}
	p.end = p.pos(p.tok.end)
	p.scan()
}

// got consumes the current token if it is of the given kind.
func (p *parser) got(kind tokenKind) bool {
	if p.tok.kind != kind {
		return false
	}
	p.next()
	return true
}

func (p *parser) gotOp(op Op) bool { return p.tok.op == op && p.got(tOperator) }

// want consumes a token of the given kind, which an error describes as what.
func (p *parser) want(kind tokenKind, what string) {
	if !p.got(kind) {
		p.expected(what)
	}
}

// more reports whether a list goes on after one of its elements. The last
// element may have a comma too.
func (p *parser) more(closer tokenKind) bool { return p.got(tComma) && p.tok.kind != closer }

// start returns where a node that begins with the current token starts.
// That of a hidden parenthesis takes in the opening of its comment.
func (p *parser) start() source.Pos {
	if p.tok.hidden && !p.unitSyntax.active && p.end <= p.hider.Start {
		return p.hider.Start
	}
	return p.pos(p.tok.start)
}

// from returns the span of what was consumed since start.
func (p *parser) from(start source.Pos) source.Span { return source.Span{Start: start, End: p.end} }

func (p *parser) name() *Ident {
	if p.tok.kind != tName {
		p.expected("a name")
	}
	return p.ident()
}

// ident consumes the current token as a name.
func (p *parser) ident() *Ident {
	id := p.idents.new(Ident{Span: p.span(), Name: nameOf(p.spelling()), Serial: p.serials.name()})
	p.next()
	return id
}

// enter begins a node one level down, and returns the argument for leave.
func (p *parser) enter() (outer int) {
	outer = p.deepest
	p.deepest = p.depth
	p.depth++
	p.sink()
	return outer
}

func (p *parser) leave(outer int) {
	p.depth--
	p.deepest = max(p.deepest, outer)
}

// sink notes that all that was parsed since enter gets a new parent, as a[1]
// does in a[1][2]. Such a tree grows with no recursion in the parser.
func (p *parser) sink() {
	if p.deepest++; p.deepest > maxNesting {
		p.failNesting()
	}
}

func (p *parser) failNesting() {
	message := fmt.Sprintf("the nesting is deeper than the limit of %d levels", maxNesting)
	panic(&Error{Span: p.span(), Message: message, Limit: true})
}

func (p *parser) fail(at source.Span, message string) {
	panic(&Error{Span: at, Message: message})
}

// expected fails at the current token.
func (p *parser) expected(what string) {
	at := p.span()
	switch p.tok.kind {
	case tUnclosedString:
		p.fail(at, "the string has no closing quote on its line")
	case tEOF:
		p.fail(source.Span{Start: p.end, End: p.end}, "expected "+what+", found the end of the file")
	case tStringLit, tStringOpen:
		p.fail(at, "expected "+what+", found a string")
	}
	p.expectedAt(at, what)
}

func (p *parser) expectedAt(at source.Span, what string) {
	p.fail(at, "expected "+what+", found "+quote(p.file.Slice(at)))
}

// quote makes text from the model short and safe to print.
func quote(text string) string {
	count := 0
	for i := range text {
		if count++; count > maxQuoted {
			text = text[:i] + "..."
			break
		}
	}
	// A backslash is part of an operator, which is hard to recognise if doubled.
	return strings.ReplaceAll(strconv.Quote(text), `\\`, `\`)
}
