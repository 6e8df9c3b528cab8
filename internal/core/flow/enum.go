package flow

// An enum's constructor, the At of `enum SLOT = At(HOURS)`, takes a member of
// its set, and its inverse gives one.

import (
	"cmp"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A constructor has the set that it is defined by.
type constructor struct {
	set  syntax.Expr // nil once it is lowered
	node ID
}

func (l *lowerer) findConstructors(e *types.Enum) {
	for _, c := range e.Cases {
		for call := range syntax.All[*syntax.Call](c) {
			l.constructors[call.Name] = &constructor{set: call.Only()}
		}
	}
}

// construct lowers a call of a constructor or of its inverse.
func (l *lowerer) construct(x *syntax.Call, obj *types.Object) ID {
	c := cmp.Or(l.constructors[obj.Ident], new(constructor))
	if set := c.set; set != nil {
		c.set = nil
		l.apart(nil, func() { c.node = l.expr(set).Member().Node })
	}
	if l.stated && x.Name == obj.Ident {
		return Wild
	}
	switch arg := l.operand(x.Only()); {
	case !types.IsInverse(x):
		if c.node.HasUnit() && arg.hasUnit() {
			l.link(arg.coerced(Coerced), c.node, Assigned, Wild)
		}
		return Bare
	case c.node.HasUnit() && l.mayPassOn(c.node):
		return l.likely(c.node, x)
	}
	return Wild
}
