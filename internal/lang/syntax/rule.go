package syntax

// The unit of a parameter or a result can say more than a product can. These
// forms are read only after int or float, and only with a unit variable in
// them, so that no other comment is taken for one.

import (
	"math"
	"strings"
)

// A Rule is a word around the unit of a parameter or a result.
type Rule uint8

const (
	NoRule    Rule = iota
	Count          // count(U, V...): a number of things, in whichever unit fits
	Per            // per(U, $$I): U, or U for each member of $$I
	Like           // like(U): converted to U, but free in what has no scale
	Unchecked      // unchecked(U): never converted, so two scales get a warning
	Plus           // plus(U): a term of a sum that comes to nothing
	Minus          // minus(U): a subtracted term of that sum
	Radians        // radians(): an angle, which the function has in radians
	Flag           // flag(): a Boolean as a number
)

var rules = map[string]struct {
	Rule
	least, most int // arguments
}{
	"count": {Count, 1, math.MaxInt}, "per": {Per, 2, 2}, "like": {Like, 1, 1}, "unchecked": {Unchecked, 1, 1},
	"plus": {Plus, 1, 1}, "minus": {Minus, 1, 1}, "radians": {Radians, 0, 0}, "flag": {Flag, 0, 0},
}

// ruleOf returns the rule that a call spells, if it has the right arguments for one.
func ruleOf(c *Call) Rule {
	if r, n := rules[c.Name.Name], len(c.Args); r.least <= n && n <= r.most && (n == 0 || Contains(c, isVariable)) {
		return r.Rule
	}
	return NoRule
}

// isVariable reports whether x is a name such as $u or $$E.
func isVariable(x Expr) bool {
	name, ok := x.(*Ident)
	return ok && strings.HasPrefix(name.Name, "$")
}
