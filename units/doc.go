// Package units is an algebra of units of measurement for exact arithmetic.
//
// A [Basic] unit is a name such as gram. Basic units that are multiples of one
// another form a family: a tree with the unit from [New] at its root, in which
// [Derive] hangs each further unit under the one it is measured in. A [Unit]
// is a product of integer powers of basic units, at most one from each family.
//
// Values convert in one direction only, towards the root. That is a
// [Downcast]: it multiplies, so that with whole factors an integer stays an
// integer and nothing is rounded. The [Meet] of two units is the nearest unit
// to which both can be downcast, and so the unit of their sum.
//
// All values are immutable and safe for concurrent use.
//
// The rules are those of "Unit Types for MiniZinc" (Dekker, Nguyen, Stuckey
// and Tack, CP 2025), section 2.
package units

import "errors"

// MaxExponent is the largest power, positive or negative, in a [Unit]. It is
// far above any real use, and low enough that sums of powers cannot overflow.
const MaxExponent = 1_000_000

var (
	// ErrMixedScales reports a product of two different units of one family,
	// such as km*m or km/m.
	ErrMixedScales = errors.New("two scales of one unit in a product")

	// ErrNoDowncast reports that one unit cannot be downcast to another.
	ErrNoDowncast = errors.New("no downcast between the units")

	// ErrOverflow reports a power or a conversion factor that is too large.
	ErrOverflow = errors.New("power or conversion factor too large")
)
