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
		if e.Kind != syntax.IntLit && e.Kind != syntax.FloatLit {
			break
		}
		if isTooLong(e.Text) {
			return reportTooLong(e, faults)
		}
		if x, ok := new(big.Rat).SetString(e.Text); ok {
			return x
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
			if x != nil {
				x = apply(x, link, faults)
			}
		}
		return x
	}
	return reportNotConstant(e, faults)
}

var operations = map[syntax.Op]func(result, x, y *big.Rat) *big.Rat{
	syntax.Add: (*big.Rat).Add, syntax.Sub: (*big.Rat).Sub, syntax.Mul: (*big.Rat).Mul, syntax.Quo: (*big.Rat).Quo,
}

// apply returns x after one more link of a chain.
func apply(x *big.Rat, link syntax.Link, faults *diag.List) *big.Rat {
	y := constant(link.X, faults)
	switch {
	case y == nil:
		return nil
	case operations[link.Op] == nil:
		return reportNotConstant(link.X, faults)
	case link.Op == syntax.Quo && y.Sign() == 0:
		faults.Add(link.X.Where(), diag.BadUnit, "the factor of a unit divides by zero")
		return nil
	}
	result := operations[link.Op](new(big.Rat), x, y)
	if bits(result) > maxBits {
		return reportTooLong(link.X, faults)
	}
	return result
}

// isTooLong reports whether a number such as 1e999999999 has too many digits to write out.
func isTooLong(number string) bool {
	number = strings.ToLower(number)
	marker := "e"
	if strings.HasPrefix(number, "0x") {
		marker = "p"
	}
	_, digits, _ := strings.Cut(number, marker)
	exp, _ := strconv.Atoi(digits) // 0 if there is none, and huge if it is out of range
	return len(number) > maxDigits || exp < -maxDigits || exp > maxDigits
}

func reportNotConstant(e syntax.Expr, faults *diag.List) *big.Rat {
	faults.Add(e.Where(), diag.BadUnit, "the factor of a unit must be a constant").
		Help = "write it with numbers, + - * / and parentheses only"
	return nil
}

func reportTooLong(e syntax.Expr, faults *diag.List) *big.Rat {
	faults.Add(e.Where(), diag.Limit, "the factor of a unit has too many digits")
	return nil
}
