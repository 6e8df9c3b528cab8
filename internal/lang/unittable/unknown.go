package unittable

import (
	"fmt"
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// Unknown returns the fault for a use of a unit that is not declared.
func (t *Table) Unknown(name *syntax.Ident) *diag.Fault { return t.unknown(unitName, name) }

func (t *Table) unknown(role role, name *syntax.Ident) *diag.Fault {
	f := &diag.Fault{Span: name.Span, Code: diag.UnknownUnit, Message: fmt.Sprintf("unknown %s %q", role, name.Name)}
	if t.findBuiltin(role, name.Name) != nil {
		f.Help = "add `include \"units.mzn\";`, which declares it"
		return f
	}
	f.Help = fmt.Sprintf("declare it with `unit type %s;`", name.Name)
	if role == unitName {
		f.Help += fmt.Sprintf(", or as a unit of a dimension with `unit DIMENSION: %s;`", name.Name)
	}
	if near := t.nearest(name.Name, role); near != "" && t.mayMean(name.Name, near) {
		f.Message += fmt.Sprintf("; did you mean %q?", near)
		f.Fixes = []diag.Fix{{Title: "replace " + name.Name + " with " + near, Edits: []source.Edit{{Span: name.Span, Text: near}}}}
	}
	return f
}

// spellingBudget is how many pairs of letters are compared for one model, so
// that many unknown names among many known ones cannot take quadratic time.
// Once it is spent, faults come without suggestions.
const spellingBudget = 20_000_000

// nearest returns the first declared name that is fewest slips away from
// name, or "" if none is near: one slip is allowed for every three letters.
func (t *Table) nearest(name string, role role) string {
	name = strings.ToLower(name)
	best, allowed := "", min(max(1, len(name)/3), len(name)-1)
	for _, d := range t.decls() {
		known := d.name.Name
		t.spent = min(t.spent+(len(name)+1)*(len(known)+1), spellingBudget)
		if t.spent == spellingBudget {
			break
		}
		if n := Slips(name, strings.ToLower(known)); n <= allowed && d.scope.names[role][known] == d {
			best, allowed = known, n-1
		}
	}
	return best
}

// Slips returns how many letters must be added, dropped, changed or swapped
// with a neighbour to turn a into b.
func Slips(a, b string) int {
	before, last, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range last {
		last[j] = j
	}
	for i := 1; i <= len(a); i++ {
		row[0] = i
		for j := 1; j <= len(b); j++ {
			change := last[j-1]
			if a[i-1] != b[j-1] {
				change++
			}
			row[j] = min(change, last[j]+1, row[j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], before[j-2]+1)
			}
		}
		before, last, row = last, row, before
	}
	return last[len(b)]
}
