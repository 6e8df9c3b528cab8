package flow

// An enum's constructor, the At of `enum SLOT = At(HOURS)`, takes a member of
// its set, and its inverse gives one.

import (
	"strings"

	"mzu/internal/lang/syntax"
)

// A constructor is the call that defines one, with the type of its set.
type constructor struct {
	definition *syntax.Call
	set        Type
	lowered    bool
}

// construct lowers a call of a constructor or of its inverse.
func (l *lowerer) construct(x *syntax.Call) (Type, bool) {
	name, inverse := strings.CutSuffix(x.Name.Name, "^-1")
	g := l.Model.Globals[name]
	if g == nil || !g.Member || len(x.Args) != 1 || l.Model.Functions[x.Name.Name] != nil {
		return Type{}, false
	}
	base := Wild
	if c := l.constructor(name); c != nil && c.definition == x {
		return Type{}, true
	} else if c != nil {
		base = c.set.member().Node
	}
	arg := l.operand(x.Args[0].X)
	t := Type{Base: Base{Kind: Int, Set: arg.part.Set, Var: arg.part.Var, Opt: arg.part.Opt}}
	if inverse && base.HasUnit() && l.mayPassOn(base) {
		t.Node = l.likely(base, x)
	} else if !inverse {
		t.Node, t.Enum = Bare, l.enum(g.Item.(*syntax.Enum))
		if base.HasUnit() && arg.part.Node.HasUnit() {
			l.edge(arg.held(Loose).edgeTo(base, Assigned, Wild))
		}
	}
	return t, true
}

// constructor returns one by its name, or nil if its set can have no scale.
func (l *lowerer) constructor(name string) *constructor {
	if !l.stated {
		return nil
	}
	if l.bases == nil {
		l.bases = make(map[string]*constructor)
		l.eachItem(l.findConstructors)
	}
	c := l.bases[name]
	if c != nil && !c.lowered {
		c.lowered = true
		l.apart(nil, func() { c.set = l.expr(c.definition.Args[0].X) })
	}
	return c
}

func (l *lowerer) findConstructors(item syntax.Item) {
	var cases []syntax.Expr
	switch item := item.(type) {
	case *syntax.Enum:
		cases = item.Cases
	case *syntax.Assign:
		if g := l.Model.Globals[item.Name.Name]; g != nil && isEnum(g.Item) {
			cases = []syntax.Expr{item.Value}
		}
	}
	for _, c := range cases {
		syntax.Inspect(c, func(n syntax.Node) bool {
			if call, ok := n.(*syntax.Call); ok && len(call.Args) == 1 && l.bases[call.Name.Name] == nil {
				l.bases[call.Name.Name] = &constructor{definition: call}
			}
			_, isChain := n.(*syntax.Chain)
			return isChain
		})
	}
}

func isEnum(item syntax.Item) bool {
	_, ok := item.(*syntax.Enum)
	return ok
}
