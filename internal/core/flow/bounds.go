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
	var names []*types.Object
	var mayGiveUnit func(syntax.Node) bool
	mayGiveUnit = func(n syntax.Node) bool {
		switch n.(type) {
		case *syntax.Lit, *syntax.Paren, *syntax.Unary, *syntax.Chain, *syntax.Range, *syntax.SetLit:
			return false
		case *syntax.Ident:
			obj := l.Info.ObjectOf(n)
			names = append(names, obj)
			return len(names) > maxBoundNames || !isPlainConstant(obj) || l.usageOf(obj) > most ||
				syntax.Contains(obj.Value, mayGiveUnit)
		}
		return true
	}
	if syntax.Contains(domain, mayGiveUnit) {
		return false
	}
	l.onlyBounds = append(l.onlyBounds, names...)
	return true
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
			if !isPlainConstant(l.Info.ObjectOf(syntax.NameOf(item))) { // whose definition is used as it is
				l.noteUses(item)
			}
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
	syntax.Inspect(item, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Ident:
			l.noteUse(n, asValue)
		case *syntax.Type:
			for _, index := range n.Indexes {
				l.noteUse(index.Set, asValue)
			}
			if unit, _ := statedUnit(n.Domain); unit == nil && !syntax.Is[*syntax.Func](item) {
				l.noteUse(n.Domain, asDomain)
			} else {
				l.noteUse(n.Domain, asBounds)
			}
			return n.Domain == nil
		}
		return true
	})
}

// noteUse records a use of the globals in x, and so of those that define them.
func (l *lowerer) noteUse(x syntax.Node, u usage) {
	for queue := []syntax.Node{x}; len(queue) > 0; queue = queue[1:] {
		for name := range syntax.All[*syntax.Ident](queue[0]) {
			if obj := l.Info.ObjectOf(name); obj != nil && obj.Local == nil && l.uses[obj.Index] < u {
				l.uses[obj.Index], queue = u, append(queue, obj.Value)
			}
		}
	}
}
