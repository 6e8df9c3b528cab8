package syntax

import (
	"fmt"
	"math"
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
func Parse(f *source.File) *File { return ParseNumbered(f, &Serials{math.MinInt32, math.MinInt32}) }

// ParseNumbered is like Parse, and numbers the nodes on from serials.
func ParseNumbered(f *source.File, serials *Serials) *File {
	p := &parser{scanner: scanner{file: f, text: f.Text}, tree: &File{Source: f}, end: f.Base, serials: serials}
	for p.scan(); p.tok.kind != tEOF; {
		start := p.scanner
		p.depth, p.deepest, p.unitSyntax, p.hiddenParens = 0, 0, unitSyntax{}, nil
		err := try(p.terminatedItem)
		if err == nil {
			continue
		}
		if len(p.tree.Errors) == maxErrors {
			err = beyondLimit(err.Span, "more than the limit of %d syntax errors; the rest of the file is not read", maxErrors)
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
//
// Go calls functions from left to right, so a literal that gives a node its
// Span last takes in all that its other fields have consumed.
type parser struct {
	scanner
	tree    *File
	serials *Serials
	end     source.Pos // of the text consumed so far

	depth   int // of the node being parsed
	deepest int // the depth of the lowest node so far in the current expression

	unitSyntax    unitSyntax
	marks         []Mark
	hiddenParens  []*Paren // of the current item, in order
	commentParser *parser  // for the U of each /*@U*/; nil until it is needed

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
func try(parse func()) (err *Error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *Error:
			err = r
		default:
			panic(r)
		}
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

// want consumes a token of the given kind. An error lists first the others that could have stood there.
func (p *parser) want(kind tokenKind, others ...string) {
	if p.got(kind) {
		return
	}
	if others == nil {
		p.expected(`"` + string(kind) + `"`)
	}
	p.expected(`"` + strings.Join(others, `", "`) + `" or "` + string(kind) + `"`)
}

// more reports whether a list goes on after one of its elements. The last
// element may have a comma too.
func (p *parser) more(closer tokenKind) bool { return p.got(",") && p.tok.kind != closer }

// listOf parses one or more elements, and the token that closes their list.
func listOf[T any](p *parser, element func() T, closer tokenKind) []T {
	list := []T{element()}
	for p.more(closer) {
		list = append(list, element())
	}
	p.want(closer, ",")
	return list
}

// start returns where a node that begins with the current token starts.
// That of a hidden parenthesis takes in the opening of its comment.
func (p *parser) start() source.Pos {
	if p.tok.hidden && !p.unitSyntax.active && p.end <= p.hider.Start {
		return p.hider.Start
	}
	return p.pos(p.tok.start)
}

// open consumes the token that begins a node, and returns where that starts.
func (p *parser) open() source.Pos {
	start := p.start()
	p.next()
	return start
}

// from returns the span of what was consumed since start.
func (p *parser) from(start source.Pos) source.Span { return source.Span{Start: start, End: p.end} }

func (p *parser) name() *Ident {
	p.require(p.tok.kind == tName, "a name")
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
	p.deepest++
	if p.deepest > maxNesting {
		panic(p.tooDeep())
	}
}

func (p *parser) tooDeep() *Error {
	return beyondLimit(p.span(), "the nesting is deeper than the limit of %d levels", maxNesting)
}

func beyondLimit(at source.Span, format string, args ...any) *Error {
	return &Error{Span: at, Message: fmt.Sprintf(format, args...), Limit: true}
}

func (p *parser) fail(at source.Span, message string) { panic(&Error{Span: at, Message: message}) }

// require fails at the current token unless that is what was expected.
func (p *parser) require(found bool, what string) {
	if !found {
		p.expected(what)
	}
}

// expected fails at the current token.
func (p *parser) expected(what string) {
	switch p.tok.kind {
	case tUnclosedString:
		p.fail(p.span(), "the string has no closing quote on its line")
	case tEOF:
		p.fail(p.from(p.end), "expected "+what+", found the end of the file")
	case tStringLit, tStringOpen:
		p.fail(p.span(), "expected "+what+", found a string")
	}
	p.expectedAt(p.span(), what)
}

func (p *parser) expectedAt(at source.Span, what string) {
	p.fail(at, "expected "+what+", found "+quote(p.file.Slice(at)))
}

// quote makes text from the model short and safe to print.
func quote(text string) string {
	if short := fmt.Sprintf("%.*s", maxQuoted, text); short != text {
		text = short + "..."
	}
	// A backslash is part of an operator, which is hard to recognise if doubled.
	return strings.ReplaceAll(strconv.Quote(text), `\\`, `\`)
}
