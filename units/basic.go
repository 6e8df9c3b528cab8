// This file keeps the tree of a family. Besides its parent, each unit points
// to one further ancestor, spaced like the digits of a skew binary number, and
// knows the factor to it. Adding a unit then takes constant time, and finding
// an ancestor, or the factor to one, takes time logarithmic in the depth.

package units

import (
	"math/big"
	"sync/atomic"
)

// A Basic is a named unit. Two basic units are the same only if they are the
// same pointer, whatever their names.
type Basic struct {
	name   string
	root   *Basic
	family uint64 // orders families for searching; never shows in a result
	depth  int
	parent link
	jump   link
	alone  [1]Factor // the storage of Of(b)
}

// A link leads to an ancestor, or from a root to itself.
type link struct {
	to     *Basic
	factor *big.Rat // nil if too large
}

var families atomic.Uint64

// New returns the unit at the root of a new family: its smallest, unless
// others are derived from it by factors below 1.
func New(name string) *Basic {
	b := &Basic{name: name, family: families.Add(1)}
	b.root, b.parent.to, b.jump.to = b, b, b
	b.alone[0] = Factor{b, 1}
	return b
}

// Derive returns a new unit in the family of of, such that one of the new unit
// is factor of that one. It panics unless factor is positive.
func Derive(name string, factor *big.Rat, of *Basic) *Basic {
	if factor.Sign() <= 0 {
		panic("units: Derive with a factor that is not positive")
	}
	parent := link{of, new(big.Rat).Set(factor)}
	b := &Basic{name: name, root: of.root, family: of.family, depth: of.depth + 1, parent: parent, jump: parent}
	b.alone[0] = Factor{b, 1}
	near, far := of.jump, of.jump.to.jump
	if of.depth > 0 && of.depth-near.to.depth == near.to.depth-far.to.depth {
		b.jump = link{far.to, times(times(parent.factor, near.factor, 1), far.factor, 1)}
	}
	return b
}

// Name returns the name that b was given.
func (b *Basic) Name() string { return b.name }

// Family returns the unit at the root of b's family.
func (b *Basic) Family() *Basic { return b.root }

// towards returns the longest link from b that does not rise above depth.
func (b *Basic) towards(depth int) link {
	if b.jump.to.depth >= depth {
		return b.jump
	}
	return b.parent
}

// ancestor returns b's ancestor at depth, or b if it is no deeper than that.
func (b *Basic) ancestor(depth int) *Basic {
	for b.depth > depth {
		b = b.towards(depth).to
	}
	return b
}

// reaches reports whether c is b or one of its ancestors.
func (b *Basic) reaches(c *Basic) bool { return b.ancestor(c.depth) == c }

// factorTo returns how many of its ancestor c make one b, or nil if that is
// too large.
func (b *Basic) factorTo(c *Basic) *big.Rat {
	factor := big.NewRat(1, 1)
	for b != c {
		step := b.towards(c.depth)
		b, factor = step.to, times(factor, step.factor, 1)
	}
	return factor
}

// commonAncestor returns the nearest unit that both b and c reach.
// They must be of one family.
func commonAncestor(b, c *Basic) *Basic {
	b, c = b.ancestor(c.depth), c.ancestor(b.depth)
	for b != c {
		if b.jump.to != c.jump.to {
			b, c = b.jump.to, c.jump.to
		} else {
			b, c = b.parent.to, c.parent.to
		}
	}
	return b
}
