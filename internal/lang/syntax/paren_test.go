package syntax

import (
	"slices"
	"strings"
	"testing"
)

// A grammar gives the strength of each operator, as a MiniZinc release has it.
// The sign is "-".
type grammar map[string]int

var (
	grammar26  = grammar{"union": 1, "intersect": 1, "/": 3, "^": 4, "-": 5, "not": 5}
	grammar210 = grammar{"union": 1, "intersect": 2, "/": 3, "-": 3, "^": 4, "not": 5}
)

// group returns the expression at the start of words with all its parentheses,
// taking the operators that are stronger than above.
func (g grammar) group(words *[]string, above int) string {
	next := func() (word string) {
		word, *words = (*words)[0], (*words)[1:]
		return word
	}
	x := next()
	switch x {
	case "(":
		x = g.group(words, 0)
		next()
	case "-", "not":
		x = "(" + x + g.group(words, g[x]) + ")"
	}
	for len(*words) > 0 && g[(*words)[0]] > above {
		op := next()
		x = "(" + x + op + g.group(words, g[op]) + ")"
	}
	return x
}

func (g grammar) groupsAlike(a, b []string) bool { return g.group(&a, 0) == g.group(&b, 0) }

// expressions returns every run of n operands, each perhaps with a sign.
func expressions(n int) [][]string {
	operands := [][]string{{"a"}, {"-", "a"}}
	if n == 1 {
		return append(operands, []string{"not", "a"})
	}
	var all [][]string
	for _, start := range expressions(n - 1) {
		for _, op := range []string{"union", "intersect", "/", "^"} {
			for _, operand := range operands {
				all = append(all, slices.Concat(start, []string{op}, operand))
			}
		}
	}
	return all
}

func TestHiddenParensInBothGrammars(t *testing.T) {
	hide := strings.NewReplacer("(", "/*@: (*/", ")", "/*@: )*/")
	for _, plain := range expressions(4) {
		for from := range plain {
			for to := from; to < len(plain); to++ {
				if first := plain[from]; first != "a" && first != "-" && first != "not" || plain[to] != "a" {
					continue
				}
				words := slices.Concat(plain[:from], []string{"("}, plain[from:to+1], []string{")"}, plain[to+1:])
				text := strings.Join(words, " ")
				f := parseText("x = " + hide.Replace(text))
				old, current := grammar26.groupsAlike(plain, words), grammar210.groupsAlike(plain, words)
				if refused := f.Errors != nil; refused == old || old && current == (f.Regrouped != nil) {
					t.Errorf("%s holds in 2.6: %t, in 2.10: %t; got the errors %v and the regrouped %v", text, old, current, f.Errors, f.Regrouped)
				}
			}
		}
	}
}
