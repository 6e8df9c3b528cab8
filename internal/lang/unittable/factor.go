package unittable

import (
	"math/big"
	"strconv"
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
)

// These limits keep exact arithmetic quick. Both are far beyond any factor
// that a conversion can use, which must fit 64 bits.
const (
	maxDigits = 400  // the length of a literal, and its exponent
	maxBits   = 2048 // of a numerator or denominator
)

// factor returns the exact value of a derived unit's factor. If that is not a
// positive constant, it reports why and returns nil.
func factor(e syntax.Expr, faults *diag.List) *big.Rat {
	k := constant(e, faults)
	if k != nil && k.Sign() <= 0 {
		faults.Add(e.Where(), diag.BadUnit, "the factor of a unit must be positive, but is %s", k.RatString())
		return nil
	}
	return k
}

// constant returns the value of e, or nil after reporting a fault.
func constant(e syntax.Expr, faults *diag.List) *big.Rat {
	switch e := e.(type) {
	case *syntax.Lit:
		if e.Kind == syntax.IntLit || e.Kind == syntax.FloatLit {
			return number(e, faults)
		}
	case *syntax.Paren:
		return constant(e.X, faults)
	case *syntax.Unary:
		if e.Op == syntax.Add || e.Op == syntax.Sub {
			return apply(new(big.Rat), syntax.Link{Op: e.Op, X: e.X}, faults)
		}
	case *syntax.Chain:
		x := constant(e.Links[0].X, faults)
		for _, link := range e.Links[1:] {
			if x == nil {
				break
			}
			x = apply(x, link, faults)
		}
		return x
	}
	reportNotConstant(e, faults)
	return nil
}

// apply updates x by one link of a chain.
func apply(x *big.Rat, link syntax.Link, faults *diag.List) *big.Rat {
	y := constant(link.X, faults)
	if y == nil {
		return nil
	}
	switch link.Op {
	case syntax.Add:
		x.Add(x, y)
	case syntax.Sub:
		x.Sub(x, y)
	case syntax.Mul:
		x.Mul(x, y)
	case syntax.Quo:
		if y.Sign() == 0 {
			faults.Add(link.X.Where(), diag.BadUnit, "the factor of a unit divides by zero")
			return nil
		}
		x.Quo(x, y)
	default:
		reportNotConstant(link.X, faults)
		return nil
	}
	if x.Num().BitLen() > maxBits || x.Denom().BitLen() > maxBits {
		reportTooLong(link.X, faults)
		return nil
	}
	return x
}

func number(lit *syntax.Lit, faults *diag.List) *big.Rat {
	if len(lit.Text) > maxDigits || hugeExponent(lit.Text) {
		reportTooLong(lit, faults)
		return nil
	}
	x, ok := new(big.Rat).SetString(lit.Text)
	if !ok {
		reportNotConstant(lit, faults)
		return nil
	}
	return x
}

// hugeExponent reports whether a number such as 1e999999999 is too large, or
// too small, to write out.
func hugeExponent(text string) bool {
	text = strings.ToLower(text)
	marker := "e"
	if strings.HasPrefix(text, "0x") {
		marker = "p"
	}
	_, digits, found := strings.Cut(text, marker)
	if !found {
		return false
	}
	exp, err := strconv.Atoi(digits)
	return err != nil || exp < -maxDigits || exp > maxDigits
}

func reportNotConstant(e syntax.Expr, faults *diag.List) {
	f := faults.Add(e.Where(), diag.BadUnit, "the factor of a unit must be a constant")
	f.Help = "write it with numbers, + - * / and parentheses only"
}

func reportTooLong(e syntax.Expr, faults *diag.List) {
	faults.Add(e.Where(), diag.Limit, "the factor of a unit has too many digits")
}
