package flow

// A domain such as `set of int: SMALL = 0..5000` may be only a name for some
// bounds. If it states no unit and is used as nothing but a domain, it equates the
// parameters that have it no more than the bare range would.

import (
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A usage is the way in which a model uses a global. Later ones say more of its unit.
type usage uint8

const (
	unused   usage = iota
	asBounds       // of what is in a function, or states its own unit
	asDomain       // that passes its unit on to a declaration of the model
	asValue
)

// maxBoundNames is the most names that such a domain is made of.
const maxBoundNames = 8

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
	if ok {
		l.onlyBounds = append(l.onlyBounds, names...)
	}
	return ok
}

// boundNames appends the globals that x is made of, and reports whether each is
// an unwritten constant that is used in no more than the given way.
func (l *lowerer) boundNames(names []*types.Object, x syntax.Node, most usage) (_ []*types.Object, ok bool) {
	ok = true
	syntax.Inspect(x, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Lit, *syntax.Paren, *syntax.Unary, *syntax.Chain, *syntax.Range, *syntax.SetLit:
		case *syntax.Ident:
			obj := l.Info.ObjectOf(n)
			if ok = ok && len(names) < maxBoundNames && isPlainConstant(obj) && l.usageOf(obj) <= most; ok {
				names, ok = l.boundNames(append(names, obj), obj.Value, most)
			}
		default:
			ok = false
		}
		return ok
	})
	return names, ok
}

// isPlainConstant reports whether obj is a global int, float or set of them, with no unit.
func isPlainConstant(obj *types.Object) bool {
	if obj == nil || obj.Local != nil || obj.Class != types.Variable {
		return false
	}
	t := obj.Declared
	if t.Kind == syntax.SetType && !t.Var {
		t = t.Elem
	}
	return !t.Var && t.Unit == nil && (t.Kind == syntax.IntType || t.Kind == syntax.FloatType)
}

func (l *lowerer) usageOf(obj *types.Object) usage {
	if l.uses == nil {
		l.uses = make([]usage, len(l.Info.Globals))
		for item := range l.Model.Items() {
			l.noteUses(item)
		}
		// A constant that bounds nothing may be given a unit, and pass it on.
		for i := range l.Info.Globals {
			if constant := &l.Info.Globals[i]; isPlainConstant(constant) && l.uses[i] == unused {
				l.noteUse(constant.Value, asValue)
			}
		}
	}
	return l.uses[obj.Index]
}

func (l *lowerer) noteUses(item syntax.Item) {
	_, inFunction := item.(*syntax.Func)
	switch item := item.(type) {
	case *syntax.Decl:
		if isPlainConstant(l.Info.ObjectOf(item.Name)) {
			return // its definition is used as it is
		}
	case *syntax.Assign:
		if isPlainConstant(l.Info.ObjectOf(item.Name)) {
			return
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
func (l *lowerer) noteUse(x syntax.Node, u usage) {
	for queue := []syntax.Node{x}; len(queue) > 0; queue = queue[1:] {
		syntax.Inspect(queue[0], func(n syntax.Node) bool {
			if obj := l.Info.ObjectOf(n); obj != nil && obj.Local == nil && l.uses[obj.Index] < u {
				l.uses[obj.Index], queue = u, append(queue, obj.Value)
			}
			return true
		})
	}
}
