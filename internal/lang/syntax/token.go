package syntax

import (
	"slices"
	"strings"
)

// A token is one word or symbol. Its bounds are offsets into the file's text.
type token struct {
	kind       tokenKind
	op         Op   // or NoOp
	hidden     bool // stands in a /*@: */ comment, where MiniZinc does not see it
	start, end int
}

// A tokenKind is the usual spelling of a keyword, a symbol or an operator, or one of these classes.
type tokenKind string

const (
	tEOF            tokenKind = ""
	tIllegal        tokenKind = "?"
	tName           tokenKind = "name" // x, 'x y', '+' or ∀
	tTypeVar        tokenKind = "$T"   // or $$E
	tBacktick       tokenKind = "`f`"
	tIntLit         tokenKind = "0"
	tFloatLit       tokenKind = "0.0"
	tBoolLit        tokenKind = "true"
	tStringLit      tokenKind = `""`  // a whole string, or the rest of one after an interpolation
	tStringOpen     tokenKind = `"\(` // a string up to an interpolation
	tUnclosedString tokenKind = `"`
)

const (
	keywords = `_ ann annotation any array bool case constraint else elseif endif enum float function
		if include infinity int let list maximize minimize of opt output par predicate record
		satisfy set solve string test then true tuple type var variant_record where`
	symbols = `, ; ( ) { } [ ] [| |] | : :: @ @! . .. <> ^-1`
)

// variants are the further spellings of some kinds.
var variants = map[tokenKind]string{
	tName: "∀ ∃", tBoolLit: "false", "infinity": "∞", "..": "<.. ..< <..<", "^-1": "⁻¹",
	"<->": "↔", "->": "→", "<-": "←", `\/`: "∨", `/\`: "∧", "not": "¬",
	"=": "==", "!=": "≠", "<=": "≤", ">=": "≥",
	"in": "∈", "subset": "⊆", "superset": "⊇", "union": "∪", "intersect": "∩",
}

// A lexeme is the text of a token with what it means.
type lexeme struct {
	text string
	kind tokenKind
	op   Op
}

// lexemes holds those that are fixed, by their first byte and the longest first.
var lexemes = func() (byFirst [256][]*lexeme) {
	add := func(spellings string, kind tokenKind, op Op) {
		for text := range strings.FieldsSeq(spellings + " " + variants[kind]) {
			byFirst[text[0]] = append(byFirst[text[0]], &lexeme{text, kind, op})
			slices.SortFunc(byFirst[text[0]], func(a, b *lexeme) int { return len(b.text) - len(a.text) })
		}
	}
	add("", tName, NoOp)
	for text := range strings.FieldsSeq(keywords + " " + symbols) {
		add(text, tokenKind(text), NoOp)
	}
	for op := Equiv; op <= Default; op++ {
		add(op.String(), tokenKind(op.String()), op)
	}
	return byFirst
}()

// classify tells a keyword or an operator from a name.
func classify(word string) (tokenKind, Op) {
	for _, l := range lexemes[byteAt(word, 0)] {
		if l.text == word {
			return l.kind, l.op
		}
	}
	return tName, NoOp
}

// OpNamed returns the operator whose String is name, or NoOp.
func OpNamed(name string) Op {
	if kind, op := classify(name); string(kind) == name {
		return op
	}
	return NoOp
}

// IsPlainName reports whether s is a name that needs no quotes.
func IsPlainName(s string) bool {
	kind, _ := classify(s)
	return kind == tName && s != "" && nameEnd(s, 0) == len(s)
}

// nameOf returns the name that a token spells.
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
	case spelling[0] == '\'' || spelling[0] == '`':
		return spelling[1 : len(spelling)-1]
	}
	return spelling
}
