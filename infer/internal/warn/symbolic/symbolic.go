// Package symbolic tells what can be known of a model's integers and sets
// without its data: that two expressions are the same, that n+1 is one more
// than the last member of 1..n, or that 1..n and 1..m have nothing to do with
// each other. It looks through brackets, annotations and definitions.
package symbolic

import (
	"mzu/internal/lang/model"
	"mzu/internal/lang/scope"
	"mzu/internal/lang/syntax"
)

// maxDepth bounds how many definitions are followed one through another. It
// keeps the stack small, and ends definitions that need themselves.
const maxDepth = 40

// Facts answers questions about one model. It works out what it is asked, once.
type Facts struct {
	Locals *scope.Table

	model   *model.Model
	globals []*Name // by Global.Index
	locals  map[*scope.Local]*Name
	depth   int
}

// New returns the facts of a model.
func New(m *model.Model) *Facts {
	return &Facts{
		Locals:  scope.Resolve(m),
		model:   m,
		globals: make([]*Name, len(m.Globals)),
		locals:  make(map[*scope.Local]*Name),
	}
}

// A Name is something that the model declares.
type Name struct {
	Ident *syntax.Ident // where it is declared; for a member, where its enum is
	Local *scope.Local  // or nil
	Type  *syntax.Type  // or nil for an enum, its members and a generator's names
	Value syntax.Expr   // its definition, or nil

	enum   *syntax.Enum
	member bool

	sum        memo[Sum]
	bounds     memo[Interval]
	sizes      memo[Sizes]
	dimensions memo[[]Dimension]
	isVar      memo[bool]
}

type memo[T any] struct {
	value T
	done  bool
}

// get returns the value, which is fallback while it is being found and where
// definitions are too deep.
func (m *memo[T]) get(f *Facts, fallback T, find func() T) T {
	if !m.done {
		m.value, m.done = fallback, true
		if f.depth < maxDepth {
			f.depth++
			m.value = find()
			f.depth--
		}
	}
	return m.value
}

// Name returns what x names, or nil if x is no name or is not declared.
func (f *Facts) Name(x syntax.Expr) *Name {
	id, ok := syntax.Bare(x).(*syntax.Ident)
	if !ok {
		return nil
	}
	if l := f.Locals.Lookup(id); l != nil {
		return f.local(l)
	}
	g := f.model.Globals[id.Name]
	if g == nil {
		return nil
	}
	if f.globals[g.Index] == nil {
		n := &Name{Value: g.Value, member: g.Member}
		switch item := g.Item.(type) {
		case *syntax.Decl:
			n.Ident, n.Type = item.Name, item.Type
		case *syntax.Alias:
			n.Ident, n.Type = item.Name, item.Type
		case *syntax.Enum:
			n.Ident, n.enum = item.Name, item
		}
		f.globals[g.Index] = n
	}
	return f.globals[g.Index]
}

func (f *Facts) local(l *scope.Local) *Name {
	n := f.locals[l]
	if n == nil {
		n = &Name{Ident: l.Name, Local: l}
		switch _, isParameter := l.Owner.(*syntax.Func); {
		case isParameter:
			n.Type = l.Decl.Type // its Value is only a default
		case l.Decl != nil:
			n.Type, n.Value = l.Decl.Type, l.Decl.Value
		case l.Index != nil:
			n.Type = l.Index.Set
		case l.Generator.Assign:
			n.Value = l.Generator.X
		}
		f.locals[l] = n
	}
	return n
}

// LoopsOver returns what the name runs over, or nil if it is no loop variable.
func (n *Name) LoopsOver() syntax.Expr {
	if n == nil || n.Local == nil || !n.Local.IsLoopVariable() {
		return nil
	}
	return n.Local.Generator.X
}

// Function returns the model's own function that a call means, or nil if there
// is none or overloads leave a choice.
func (f *Facts) Function(call *syntax.Call) *syntax.Func {
	if all := f.model.Functions[call.Name.Name]; len(all) == 1 && len(all[0].Params) == len(call.Args) {
		return all[0]
	}
	return nil
}
