package syntax

import (
	"strings"
	"unicode/utf8"
)

// symbol reads the token that text starts with, which is not a word, a number
// or a string.
func symbol(text string) (kind tokenKind, op Op, size int) {
	second := byteAt(text, 1)
	switch text[0] {
	case ',':
		return tComma, NoOp, 1
	case ';':
		return tSemicolon, NoOp, 1
	case '(':
		return tLParen, NoOp, 1
	case ')':
		return tRParen, NoOp, 1
	case '{':
		return tLBrace, NoOp, 1
	case '}':
		return tRBrace, NoOp, 1
	case ']':
		return tRBracket, NoOp, 1
	case '[':
		return either(second == '|', tLMatrix, tLBracket)
	case '|':
		return either(second == ']', tRMatrix, tBar)
	case ':':
		return either(second == ':', tColonColon, tColon)
	case '@':
		return either(second == '!', tCast, tAt)
	case '.':
		if strings.HasPrefix(text, "..<") {
			return tRange, NoOp, 3
		}
		return either(second == '.', tRange, tDot)
	case '*':
		return tOperator, Mul, 1
	case '+':
		return eitherOp(second == '+', Concat, Add)
	case '-':
		return eitherOp(second == '>', Implies, Sub)
	case '=':
		return eitherOp(second == '=', Equal, Equal)
	case '>':
		return eitherOp(second == '=', GreaterEq, Greater)
	case '/':
		return eitherOp(second == '\\', And, Quo)
	case '<':
		return lessSymbol(text)
	case '^':
		if isInverse(text) {
			return tInverse, NoOp, len("^-1")
		}
		return tOperator, Pow, 1
	case '\\', '!', '~':
		for _, op := range [...]Op{Or, NotEqual, WeakEqual, WeakNotEqual, WeakAdd, WeakSub, WeakMul, WeakQuo, WeakDiv} {
			if strings.HasPrefix(text, op.String()) {
				return tOperator, op, len(op.String())
			}
		}
	case '\'':
		if i := 1 + strings.IndexAny(text[1:], "'\n\r\x00"); i > 1 && text[i] == '\'' {
			return tName, NoOp, i + 1
		}
	case '`':
		if end := nameEnd(text, 1); end > 1 && byteAt(text, end) == '`' {
			return tBacktick, NoOp, end + 1
		}
	case '$':
		first := 1
		if second == '$' {
			first = 2
		}
		if end := nameEnd(text, first); end > first {
			return tTypeVar, NoOp, end
		}
	}
	return unicodeSymbol(text)
}

// either chooses between a token of two bytes and a token of one.
func either(isLong bool, long, short tokenKind) (tokenKind, Op, int) {
	if isLong {
		return long, NoOp, 2
	}
	return short, NoOp, 1
}

func eitherOp(isLong bool, long, short Op) (tokenKind, Op, int) {
	if isLong {
		return tOperator, long, 2
	}
	return tOperator, short, 1
}

func lessSymbol(text string) (tokenKind, Op, int) {
	switch {
	case strings.HasPrefix(text, "<->"):
		return tOperator, Equiv, 3
	case strings.HasPrefix(text, "<-"):
		return tOperator, ImpliedBy, 2
	case strings.HasPrefix(text, "<>"):
		return tAbsent, NoOp, 2
	case strings.HasPrefix(text, "<..<"):
		return tRange, NoOp, 4
	case strings.HasPrefix(text, "<.."):
		return tRange, NoOp, 3
	}
	return eitherOp(byteAt(text, 1) == '=', LessEq, Less)
}

// isInverse reports whether text starts with the postfix operator ^-1, and not
// with a power such as ^-12 or ^-1.5.
func isInverse(text string) bool {
	if !strings.HasPrefix(text, "^-1") {
		return false
	}
	number := scanner{text: text, off: len("^-")}
	number.number()
	return number.off == len("^-1")
}

func unicodeSymbol(text string) (tokenKind, Op, int) {
	if strings.HasPrefix(text, "⁻¹") {
		return tInverse, NoOp, len("⁻¹")
	}
	r, size := utf8.DecodeRuneInString(text)
	switch r {
	case '∀', '∃':
		return tName, NoOp, size
	case '∞':
		return tInfinity, NoOp, size
	}
	if op := unicodeOperator(r); op != NoOp {
		return tOperator, op, size
	}
	return tIllegal, NoOp, size
}

func unicodeOperator(r rune) Op {
	switch r {
	case '↔':
		return Equiv
	case '→':
		return Implies
	case '←':
		return ImpliedBy
	case '∨':
		return Or
	case '∧':
		return And
	case '¬':
		return Not
	case '≤':
		return LessEq
	case '≥':
		return GreaterEq
	case '≠':
		return NotEqual
	case '∈':
		return In
	case '⊆':
		return Subset
	case '⊇':
		return Superset
	case '∪':
		return Union
	case '∩':
		return Intersect
	}
	return NoOp
}

// nameOf returns the name that a tName or tTypeVar token spells.
func nameOf(spelling string) string {
	switch {
	case IsLetter(spelling[0]):
		return spelling
	case spelling == "∀":
		return "forall"
	case spelling == "∃":
		return "exists"
	case spelling == "'=='":
		return Equal.String()
	case spelling[0] == '\'':
		return spelling[1 : len(spelling)-1]
	}
	return spelling
}
