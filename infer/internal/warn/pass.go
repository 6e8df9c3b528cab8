package warn

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// What is longer than people write comes from a program, which makes other
// slips, and is not searched.
const (
	maxWritten      = 100       // terms of a sum
	maxWrittenBytes = 128 << 10 // of a constraint
)

// A pass visits the model's own files once for all rules, outer nodes first.
type pass struct {
	*types.Info
	rules                  []*rule
	nodeRules, lookupRules []*rule // those with such a hook

	rule *rule         // that is at work
	path []syntax.Node // from the top-level item to the node being visited

	graph    *flow.Graph // nil during the walk, as is the evidence
	evidence Evidence

	lookup     []subscript // room that is used again, as is terms
	terms      []term
	parameters map[*syntax.Func][]types.Dimension
	related    map[pair]bool // nil until it is needed
}

func (p *pass) walk() {
	for _, f := range p.Model.Files {
		if f.Own {
			for _, item := range f.Items {
				p.path = p.path[:0]
				syntax.Inspect(item, p.visit)
			}
		}
	}
}

func (p *pass) visit(n syntax.Node) bool {
	if isSkipped(n) {
		return false
	}
	for at := n.Where(); len(p.path) > 1 && !p.path[len(p.path)-1].Where().Contains(at); {
		p.path = p.path[:len(p.path)-1]
	}
	p.path = append(p.path, n)
	switch n.(type) {
	case *syntax.Type, *syntax.Paren, *syntax.Annotated, *syntax.Range: // these are many, and no rule is about them
		return true
	}
	for _, p.rule = range p.nodeRules {
		p.rule.node(n)
	}
	if lookup := p.lookupIn(n); len(lookup) > 0 {
		for _, p.rule = range p.lookupRules {
			p.rule.lookup(lookup)
		}
	}
	return true
}

func isSkipped(n syntax.Node) bool {
	switch n := n.(type) {
	case *syntax.Chain:
		return len(n.Links) > maxWritten && isSum(n)
	case *syntax.Constraint:
		return n.Len() > maxWrittenBytes
	}
	return syntax.Is[*syntax.Ident](n) || syntax.Is[*syntax.Lit](n)
}

// parent returns the node around the one being visited, past brackets and annotations.
func (p *pass) parent() syntax.Node {
	for _, n := range slices.Backward(p.path[:len(p.path)-1]) {
		if x := syntax.Bare(n); x == nil || x == n {
			return n
		}
	}
	return nil
}
