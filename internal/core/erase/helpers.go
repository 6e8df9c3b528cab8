// This file holds the functions that erased text may call. Each is overloaded
// for par and var, so that MiniZinc itself picks the one with the right result.
// In their text, # stands for the prefix that keeps names from clashing.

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

// additions are the names and functions that erasure adds to a model.
type additions struct {
	names
	helpers []string // the definitions in use, in order of first use
	changes []string // those that have helpers
}

// A helper is a MiniZinc function, with one definition for each overload.
type helper struct {
	name        string
	definitions []string
}

// use adds h to the model, and returns the name to call it by.
func (a *additions) use(h helper) string {
	for _, d := range h.definitions {
		if !slices.Contains(a.helpers, d) {
			a.helpers = append(a.helpers, d)
		}
	}
	return a.prefix() + h.name
}

// appendix returns the edit that adds definitions at the end of f.
func appendix(f *syntax.File, definitions []string) source.Edit {
	var text strings.Builder
	newline := f.Source.Newline()
	if f.Source.Text != "" && !strings.HasSuffix(f.Source.Text, "\n") {
		text.WriteString(newline)
	}
	if lacksLastSemicolon(f) {
		text.WriteString("; ")
	}
	text.WriteString(strings.Join(definitions, newline) + newline)
	return source.Insertion(f.Source.Span().End, text.String())
}

// lacksLastSemicolon reports whether f, once erased, ends in an open item.
func lacksLastSemicolon(f *syntax.File) bool {
	if len(f.Items) == 0 {
		return false
	}
	last := f.Items[len(f.Items)-1].Where()
	if n := len(f.Marks); n > 0 && f.Marks[n-1].Item && f.Marks[n-1].End > last.Start {
		return false // the item goes, and the one before it is closed
	}
	rest := source.Span{Start: last.End, End: f.Source.Span().End}
	for _, c := range f.Comments {
		if c.Start < rest.Start {
			continue
		}
		if strings.Contains(f.Source.Slice(source.Span{Start: rest.Start, End: c.Start}), ";") {
			return false
		}
		rest.Start = c.End
	}
	return !strings.Contains(f.Source.Slice(rest), ";")
}

// parAndVar returns each definition twice: with ? as nothing, and as var.
func parAndVar(definitions ...string) []string {
	var both []string
	for _, d := range definitions {
		both = append(both, strings.ReplaceAll(d, "?", ""), strings.ReplaceAll(d, "?", "var "))
	}
	return both
}

// ifOccurs returns a function body that is value, or absent if x is.
func ifOccurs(value string) string { return "if occurs(#x) then " + value + " else <> endif;" }

// nameFor returns the name of the helper that makes a change: the stem, with a
// number that tells it from those for other changes.
func (a *additions) nameFor(stem string, c change) string {
	i := slices.Index(a.changes, c.of(""))
	if i < 0 {
		i, a.changes = len(a.changes), append(a.changes, c.of(""))
	}
	return stem + strconv.Itoa(i+1)
}

// optionalConverter returns the helper that changes an optional value. The
// operator ~* will not do: in MiniZinc 2.6 its result is always a variable.
// An integer is not coerced to a float first, as for an absent variable that
// can make a model unsatisfiable.
func (a *additions) optionalConverter(c change, float bool) helper {
	name, from, to := a.nameFor("optional", c), numberType(float), numberType(float || !c.keepsInteger())
	definition := "function ?opt %s: #%s(?opt %s: #x) = " + ifOccurs(c.of("deopt(#x)"))
	definitions := parAndVar(fmt.Sprintf(definition, to, name, from))
	if !float && (c.factor.IsInt() || !c.whole) { // an earlier conversion may have made it one
		definitions = append(definitions, a.optionalConverter(c, true).definitions...)
	}
	return helper{name, definitions}
}

func numberType(float bool) string {
	if float {
		return "float"
	}
	return "int"
}

// floatSetConverter returns the helper that changes a set of floats. Such a set
// cannot be enumerated, so the helper changes the bounds of its ranges and joins
// them again, by halves to keep the recursion shallow.
func (a *additions) floatSetConverter(c change) helper {
	name := a.nameFor("set", c)
	return helper{name, []string{
		"function set of float: #" + name + "(set of float: #s) = let { array[int] of float: #b = " +
			`[if #x = infinity \/ #x = -infinity then #x else ` + c.of("#x") + " endif | #x in set_to_ranges(#s)] " +
			"} in #join(#b, 0, length(#b) div 2);",
		"function set of float: #join(array[int] of float: #b, int: #i, int: #j) = " +
			"if #j = #i then {} elseif #j = #i + 1 then #b[2 * #j - 1]..#b[2 * #j] " +
			"else #join(#b, #i, (#i + #j) div 2) union #join(#b, (#i + #j) div 2, #j) endif;",
	}}
}
