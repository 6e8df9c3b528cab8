package erase

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"mzu/internal/core/check"
)

// A change multiplies a number by a factor, and then adds an offset.
type change struct {
	factor *big.Rat // nil for no change
	offset *big.Rat // nil for none
	whole  bool     // an integer times the factor is to be one still
}

// then returns the change that makes c and then next.
func (c change) then(next change) change {
	if c.factor == nil {
		return next
	}
	both := change{new(big.Rat).Mul(c.factor, next.factor), next.offset, c.whole && next.whole}
	if c.offset != nil {
		if both.offset = new(big.Rat).Mul(c.offset, next.factor); next.offset != nil {
			both.offset.Add(both.offset, next.offset)
		}
	}
	return both
}

// around returns the text to put before and after an operand. An offset is added
// where it has the fewer digits, as in (f - 32.0) * 5.0 / 9.0.
func (c change) around() (before, after string) {
	if c.offset == nil {
		return "", c.times()
	}
	if first, last := plus(new(big.Rat).Quo(c.offset, c.factor)), plus(c.offset); len(first) < len(last) {
		return "(", first + ")" + c.times()
	}
	return "", c.times() + plus(c.offset)
}

// of returns the text that changes the operand x.
func (c change) of(x string) string {
	before, after := c.around()
	return before + x + after
}

// times returns the text that applies the factor. A fraction of a float divides
// last, so that it rounds once: 3 * 1.0 / 10.0 is 0.3, and 3 * 0.1 is not.
func (c change) times() string {
	switch k := c.factor; {
	case c.whole:
		return operation("div", k.Denom()) + operation("*", k.Num())
	case k.IsInt():
		return fmt.Sprintf(" * %d.0", k.Num())
	case check.IsExact(k):
		return fmt.Sprintf(" * %d.0 / %d.0", k.Num(), k.Denom())
	}
	return " * " + check.FactorText(c.factor)
}

// plus returns the text that adds a float.
func plus(k *big.Rat) string {
	size, _ := new(big.Rat).Abs(k).Float64()
	digits := strconv.FormatFloat(size, 'f', -1, 64)
	if !strings.Contains(digits, ".") {
		digits += ".0"
	}
	if k.Sign() < 0 {
		return " - " + digits
	}
	return " + " + digits
}

// operation returns the text that applies an operator for which 1 does nothing.
func operation(operator string, n *big.Int) string {
	if n.BitLen() == 1 {
		return ""
	}
	return " " + operator + " " + n.String()
}
