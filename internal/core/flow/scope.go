package flow

import (
	"mzu/internal/lang/model"
	"mzu/internal/lang/syntax"
)

// A binding is what a name stands for.
type binding struct {
	Type
	serial  int
	isType  bool        // a type alias
	pending syntax.Expr // a global's definition, until it is lowered
	tokens  []*Token    // the fine counts whose subscripts mention the name

	name   string
	hidden *binding // the local that this one shadows
}

func (l *lowerer) newBinding(t Type) *binding {
	l.bindings++
	return &binding{Type: t, serial: l.bindings}
}

// bind makes a local visible, until unbind is called with the result.
func (l *lowerer) bind(bound []*binding, name *syntax.Ident, t Type) []*binding {
	if name == nil {
		return bound
	}
	if l.locals == nil {
		l.locals = make(map[string]*binding)
	}
	b := l.newBinding(t)
	b.name, b.hidden = name.Name, l.locals[name.Name]
	l.locals[b.name] = b
	l.Names = append(l.Names, Name{name, true, &b.Type})
	return append(bound, b)
}

func (l *lowerer) unbind(bound []*binding) {
	for i := len(bound) - 1; i >= 0; i-- {
		if b := bound[i]; b.hidden != nil {
			l.locals[b.name] = b.hidden
		} else {
			delete(l.locals, b.name)
		}
	}
}

// lookup returns what a name stands for, or nil.
func (l *lowerer) lookup(name *syntax.Ident) *binding {
	if b := l.locals[name.Name]; b != nil {
		return b
	}
	if l.function != nil && l.function.bundled {
		return nil
	}
	return l.global(name)
}

// global returns a top-level name, declaring it on its first use.
func (l *lowerer) global(name *syntax.Ident) *binding {
	if name == nil {
		return nil
	}
	g := l.Model.Globals[name.Name]
	if g == nil || g.Contested {
		return nil
	}
	if l.globals[g.Index] == nil {
		// A type that needs itself sees the binding while it is still Unknown.
		b := l.newBinding(Type{})
		l.globals[g.Index] = b
		l.Names = append(l.Names, Name{name, false, &b.Type})
		l.apart(nil, func() { l.declareGlobal(g, b) })
	}
	return l.globals[g.Index]
}

func (l *lowerer) declareGlobal(g *model.Global, b *binding) {
	switch item := g.Item.(type) {
	case *syntax.Enum:
		b.Type = Type{Base: Base{Kind: Int, Set: !g.Member}, Node: Bare, Enum: l.enum(item)}
	case *syntax.Alias:
		b.isType = true
		b.Type = l.declareAlias(item)
	case *syntax.Decl:
		if needsDefinition(item.Type) {
			b.Type = l.declare(item, g.Value, InModel)
		} else {
			b.Type = l.declare(item, nil, InModel)
			b.pending = g.Value
		}
	}
}

func (l *lowerer) enum(item *syntax.Enum) *Enum {
	e := l.enums[item]
	if e == nil {
		e = &Enum{Name: item.Name.Name, Count: l.Model.Units.Count(item)}
		if len(item.Cases) == 1 {
			e.cases = item.Cases[0]
		}
		l.enums[item], l.Counts[e.Count] = e, e
	}
	return e
}
