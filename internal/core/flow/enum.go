package flow

// An enum's constructor, the At of `enum SLOT = At(HOURS)`, takes a member of
// its set, and its inverse gives one.

import (
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A constructor is the call that defines one, with the node of its set.
type constructor struct {
	definition *syntax.Call
	set        ID
	lowered    bool
}

// construct lowers a call of a constructor or of its inverse.
func (l *lowerer) construct(x *syntax.Call, obj *types.Object) ID {
	set := Wild
	if c := l.constructor(obj); c != nil && c.definition == x {
		return Wild
	} else if c != nil {
		set = c.set
	}
	switch arg := l.operand(x.Args[0].X); {
	case !types.IsInverse(x):
		if set.HasUnit() && arg.part.Node.HasUnit() {
			l.edge(arg.coerced(Coerced).edgeTo(set, Assigned, Wild))
		}
		return Bare
	case set.HasUnit() && l.mayPassOn(set):
		return l.likely(set, x)
	}
	return Wild
}

// constructor returns the one that obj is, or nil if its set can have no scale.
func (l *lowerer) constructor(obj *types.Object) *constructor {
	if !l.stated {
		return nil
	}
	if l.constructors == nil {
		l.constructors = make(map[*types.Object]*constructor)
		for item := range l.Model.Items() {
			syntax.Inspect(item, l.findConstructors)
		}
	}
	c := l.constructors[obj]
	if c != nil && !c.lowered {
		c.lowered = true
		l.apart(nil, func() { c.set = l.expr(c.definition.Args[0].X).Member().Node })
	}
	return c
}

func (l *lowerer) findConstructors(n syntax.Node) bool {
	switch n := n.(type) {
	case *syntax.Enum, *syntax.Assign, *syntax.Chain:
		return true
	case *syntax.Call:
		if obj := l.Info.ObjectOf(n.Name); obj != nil && obj.Ident == n.Name {
			l.constructors[obj] = &constructor{definition: n}
		}
	}
	return false
}
