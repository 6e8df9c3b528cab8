package flow

import (
	"slices"

	"mzu/internal/lang/syntax"
)

// A Choice is a View that may stand for any of several nodes. The equations
// pick the first that fits the rest of the model, and the checker reads only
// that one. If none fits the first stays, and the checker reports the misfit.
type Choice struct {
	Node    ID
	Options []ID
	// Open is an open node to take if no option fits, or Wild.
	Open ID
	Kind ChoiceKind
}

// A ChoiceKind tells what a Choice is about.
type ChoiceKind uint8

const (
	Switching ChoiceKind = iota // the unit of a 0..1 integer, or a plain number
	Counting                    // the units that a number of things may be in
	Each                        // a unit, or its Product with the count of a member
	// Likely is a unit that gives way to one that has no scale, but not to a
	// concrete unit of another dimension.
	Likely
)

// choice returns a node for a Choice, which has the kind of like.
func (g *Graph) choice(c Choice, like ID, at syntax.Node) ID {
	c.Node = g.view(c.Options[0], like, at)
	g.Choices = append(g.Choices, c)
	return c.Node
}

// ChoiceAt returns the Choice that a node is, or nil.
func (g *Graph) ChoiceAt(id ID) *Choice {
	if i, ok := slices.BinarySearchFunc(g.Choices, id, func(c Choice, id ID) int { return int(c.Node - id) }); ok {
		return &g.Choices[i]
	}
	return nil
}

// Choose makes a Choice stand for one of its options, or for its open node.
func (r *Reading) Choose(c *Choice, option ID) {
	if option == c.Options[0] {
		return
	}
	r.unshare()
	n := &r.Nodes[c.Node]
	if n.Like == n.Arg {
		n.Like = option
	}
	n.Arg = option
	if c.Kind == Switching {
		r.keepPlain(c.Options[0])
	}
}

// likely returns a node that has the unit of id, unless the model needs one
// that has no scale there.
func (g *Graph) likely(id ID, at syntax.Node) ID {
	if !g.stated || !id.HasUnit() {
		return id
	}
	return g.choice(Choice{Kind: Likely, Options: []ID{id}, Open: g.openMeet(at)}, Wild, at)
}

// mayPassOn reports whether a likely unit is to be taken from a node. The paper has no
// such rule, so a strict reading takes one only if a unit with a scale is written below it.
func (g *Graph) mayPassOn(id ID) bool {
	seen := make(map[ID]bool)
	for queue := []ID{id}; len(queue) > 0; queue = queue[1:] {
		if w := g.WrittenAt(queue[0]); !g.Strict || w != nil && g.Model.Units.HasScale(w.Unit) {
			return true
		}
		if !seen[queue[0]] {
			seen[queue[0]], queue = true, g.AppendInputs(queue, queue[0])
		}
	}
	return false
}
