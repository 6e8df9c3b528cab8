// This file holds the functions that erased text may call. Each is overloaded
// for par and var, so that MiniZinc itself picks the one with the right result.
// In their text, # stands for the prefix that keeps names from clashing, and ?
// for var in one overload and for nothing in the other.

package erase

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// Helpers are the functions that erasure has added to a model. They export no
// field or method, so a public type can embed them and show nothing of it.
type Helpers struct{ definitions []string }

func (h Helpers) list() []string { return h.definitions }

// Definitions returns those of some Helpers, or of a struct that embeds them.
func Definitions(h interface{ list() []string }) []string { return h.list() }

// define adds a function to the model, unless it is there.
func (e *eraser) define(text string) {
	text = strings.ReplaceAll(text, "#", e.prefix())
	for _, inst := range [...]string{"", "var "} {
		if overload := strings.ReplaceAll(text, "?", inst); !slices.Contains(e.helpers, overload) {
			e.helpers = append(e.helpers, overload)
		}
	}
}

// appendix returns the edit that adds definitions at the end of f.
func appendix(f *syntax.File, definitions []string) source.Edit {
	text, newline := "", f.Source.Newline()
	if f.Source.Text != "" && !strings.HasSuffix(f.Source.Text, "\n") {
		text = newline
	}
	// If the last item goes, the one before it is closed.
	erasesLast := func(m syntax.Mark) bool { return m.Item && m.End > f.Items[len(f.Items)-1].Where().Start }
	if f.Unclosed && !slices.ContainsFunc(f.Marks, erasesLast) {
		text += "; "
	}
	return source.Insertion(f.Source.Span().End, text+strings.Join(definitions, newline)+newline)
}

// ifOccurs returns a function body that is value, or absent if x is.
func ifOccurs(value string) string { return "if occurs(#x) then " + value + " else <> endif;" }

// nameFor returns the name of the helper that makes a change: the stem, with a
// number that tells it from those for other changes.
func (e *eraser) nameFor(stem string, c change) string {
	if !slices.Contains(e.changes, c.of("")) {
		e.changes = append(e.changes, c.of(""))
	}
	return e.prefix() + stem + strconv.Itoa(slices.Index(e.changes, c.of(""))+1)
}

// optionalConverter defines and names the helper that changes an optional value. The
// operator ~* will not do: in MiniZinc 2.6 its result is always a variable.
// An integer is not coerced to a float first, as for an absent variable that
// can make a model unsatisfiable.
func (e *eraser) optionalConverter(c change, float bool) string {
	name, from, to := e.nameFor("optional", c), numberType(float), numberType(float || !c.whole || c.offset != nil)
	e.define(fmt.Sprintf("function ?opt %s: %s(?opt %s: #x) = %s", to, name, from, ifOccurs(c.of("deopt(#x)"))))
	if !float && (c.factor.IsInt() || !c.whole) { // an earlier conversion may have made it one
		e.optionalConverter(c, true)
	}
	return name
}

func numberType(float bool) string {
	if float {
		return "float"
	}
	return "int"
}

// floatSetConverter defines and names the helper that changes a set of floats.
// Such a set cannot be enumerated, so the helper changes the bounds of its ranges
// and joins them again, by halves to keep the recursion shallow.
func (e *eraser) floatSetConverter(c change) string {
	name := e.nameFor("set", c)
	e.define("function set of float: " + name + "(set of float: #s) = let { array[int] of float: #b = " +
		`[if #x = infinity \/ #x = -infinity then #x else ` + c.of("#x") + " endif | #x in set_to_ranges(#s)] " +
		"} in #join(#b, 0, length(#b) div 2);")
	e.define("function set of float: #join(array[int] of float: #b, int: #i, int: #j) = " +
		"if #j = #i then {} elseif #j = #i + 1 then #b[2 * #j - 1]..#b[2 * #j] " +
		"else #join(#b, #i, (#i + #j) div 2) union #join(#b, (#i + #j) div 2, #j) endif;")
	return name
}
