package flow

// Units are erased before MiniZinc sees a model, so it cannot overload on them.

import (
	"cmp"
	"fmt"
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/syntax"
)

// findAlikeOverloads reports each definition that differs from an earlier one only in its units.
// Among siblings, such definitions are alternatives.
func (l *lowerer) findAlikeOverloads() {
	earlier := make(map[string]*Function)
	for decl := range model.ItemsOf[*syntax.Func](l.Model) {
		if !l.stated || decl.Body == nil || len(l.Model.Functions[decl.Name.Name]) < 2 {
			continue
		}
		f := l.signature(l.Info.ObjectOf(decl.Name).Func)
		key, sure := f.base.Signature()
		switch first := earlier[key]; {
		case !sure:
		case first == nil:
			earlier[key] = f
		case l.Model.IsInSibling(first.Syntax.Start):
			first.alternatives = append(first.alternatives, f)
		case !l.Model.IsInSibling(decl.Start) && !slices.EqualFunc(first.Quantities, f.Quantities, l.stateAlike):
			first.alike, f.alike = true, true
			l.Faults.Add(decl.Name.Span, diag.AlikeOverloads, "this %s differs from another only in its units, which MiniZinc does not see", f.Name()).
				Note(first.Syntax.Name.Span, "the other is here").
				Help = "keep one, as arguments are converted to its units; or give them different names"
		}
	}
}

// stateAlike reports whether two declarations write the same unit, or none.
func (l *lowerer) stateAlike(a, b *Quantity) bool {
	text := func(q *Quantity) string {
		if q.Written == nil && q.Domain != 0 {
			q = cmp.Or(l.QuantityOf(l.Edge(q.Domain).From), q)
		}
		if q.Written == nil || q.Written.Syntax == nil {
			return ""
		}
		return fmt.Sprint(q.Written.Unit, q.Written.CoordKind)
	}
	return text(a) == text(b)
}
