package flow

// A domain such as `set of int: SMALL = 0..5000` may be only a name for some
// bounds. If it states no unit and is used as nothing but a domain, it ties the
// parameters that have it no more than the bare range would.

import "mzu/internal/lang/syntax"

// A use is the way in which a model uses a global. Later ones say more of its unit.
type use uint8

const (
	unused   use = iota
	asBounds     // of what is in a function, or states its own unit
	asDomain     // that passes its unit on to a declaration of the model
	asValue
)

// isOnlyBounds reports whether a domain is made of numbers, and of names that
// give it no unit. If annotated, the declaration states one.
func (l *lowerer) isOnlyBounds(domain syntax.Node, annotated bool) bool {
	if l.Strict || l.alias != nil || l.function == nil && !annotated {
		return false
	}
	most := asBounds
	if l.stated && l.function != nil {
		most = asDomain
	}
	names, ok := l.boundNames(nil, domain, most)
	for _, name := range names {
		if s := l.QuantityOf(l.global(name).Node); ok && s != nil {
			s.plain = true
		}
	}
	return ok
}

// boundNames appends the globals that x is made of, and reports whether each is
// an unwritten constant that is used in no more than the given way.
func (l *lowerer) boundNames(names []*syntax.Ident, x syntax.Node, most use) (_ []*syntax.Ident, ok bool) {
	ok, top := true, len(names) == 0
	syntax.Inspect(x, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Lit, *syntax.Paren, *syntax.Unary, *syntax.Chain, *syntax.Range, *syntax.SetLit:
		case *syntax.Ident:
			g := l.Model.Globals[n.Name]
			if ok = ok && g != nil && len(names) < maxAliases && !(top && l.locals[n.Name] != nil); !ok {
				break
			}
			decl, isDecl := g.Item.(*syntax.Decl)
			if ok = isDecl && isPlainConstant(decl.Type) && l.useOf(n.Name) <= most; ok {
				if names = append(names, n); g.Value != nil {
					names, ok = l.boundNames(names, g.Value, most)
				}
			}
		default:
			ok = false
		}
		return ok
	})
	return names, ok
}

// isPlainConstant reports whether t is int, float or a set of them, with no unit.
func isPlainConstant(t *syntax.Type) bool {
	if t.Kind == syntax.SetType && !t.Var {
		t = t.Elem
	}
	return !t.Var && t.Unit == nil && (t.Kind == syntax.IntType || t.Kind == syntax.FloatType)
}

func (l *lowerer) useOf(name string) use {
	if l.uses == nil {
		l.uses = make(map[string]use)
		l.eachItem(l.noteUses)
		// A constant that bounds nothing may be given a unit, and pass it on.
		l.eachItem(func(item syntax.Item) {
			if decl, ok := item.(*syntax.Decl); ok && isPlainConstant(decl.Type) && l.uses[decl.Name.Name] == unused {
				if g := l.Model.Globals[decl.Name.Name]; g != nil && g.Value != nil {
					l.noteUse(g.Value, asValue)
				}
			}
		})
	}
	return l.uses[name]
}

func (l *lowerer) noteUses(item syntax.Item) {
	_, inFunction := item.(*syntax.Func)
	switch item := item.(type) {
	case *syntax.Decl:
		if isPlainConstant(item.Type) {
			return // its definition is used as it is
		}
	case *syntax.Assign:
		if g := l.Model.Globals[item.Name.Name]; g != nil {
			if decl, ok := g.Item.(*syntax.Decl); ok && isPlainConstant(decl.Type) {
				return
			}
		}
	}
	syntax.Inspect(item, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Ident:
			l.noteUse(n, asValue)
		case *syntax.Type:
			for _, index := range n.Indexes {
				l.noteUse(index.Set, asValue)
			}
			if n.Domain == nil {
				break
			}
			if unit, _ := statedUnit(n.Domain); unit == nil && !inFunction {
				l.noteUse(n.Domain, asDomain)
			} else {
				l.noteUse(n.Domain, asBounds)
			}
			return false
		}
		return true
	})
}

// noteUse records a use of the globals in x, and so of those that define them.
func (l *lowerer) noteUse(x syntax.Node, u use) {
	for queue := []syntax.Node{x}; len(queue) > 0; queue = queue[1:] {
		syntax.Inspect(queue[0], func(n syntax.Node) bool {
			if name, ok := n.(*syntax.Ident); ok && l.uses[name.Name] < u {
				if g := l.Model.Globals[name.Name]; g != nil {
					if l.uses[name.Name] = u; g.Value != nil {
						queue = append(queue, g.Value)
					}
				}
			}
			return true
		})
	}
}
