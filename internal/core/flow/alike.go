package flow

// Units are erased before MiniZinc sees a model, so it cannot overload on them.

import (
	"cmp"
	"fmt"
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// findAlikeOverloads reports each definition that differs from an earlier one only in its units.
// Among siblings, such definitions are alternatives.
func (l *lowerer) findAlikeOverloads() {
	earlier := make(map[string]*Function) // by erased signature
	for item := range l.Model.Items() {
		decl, ok := item.(*syntax.Func)
		if !ok || decl.Body == nil || len(l.Model.Functions[decl.Name.Name]) < 2 {
			continue
		}
		f, key := l.signature(l.Info.ObjectOf(decl.Name).Func), []byte(decl.Name.Name)
		for _, t := range f.Params {
			key = l.appendErased(key, t)
		}
		if key == nil {
			continue
		}
		first := earlier[string(key)]
		if first == nil {
			earlier[string(key)] = f
		} else if l.Model.IsInSibling(decl.Start) {
			if l.alternatives == nil {
				l.alternatives = make(map[*Function][]*Function)
			}
			if l.Model.IsInSibling(first.Syntax.Start) {
				l.alternatives[first] = append(l.alternatives[first], f)
			}
		} else if !slices.EqualFunc(first.Quantities, f.Quantities, l.stateAlike) {
			if l.alike == nil {
				l.alike = make(map[*Function]bool)
			}
			l.alike[first], l.alike[f] = true, true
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

// appendErased appends a type as MiniZinc tells it from others, or returns nil
// if mzu cannot see it.
func (l *lowerer) appendErased(key []byte, t Type) []byte {
	if key == nil || t.Kind == types.Unknown {
		return nil
	}
	key = fmt.Append(key, t.Kind, t.Set, t.Var, t.Opt, "(")
	if t.Enum != nil {
		key = append(key, t.Enum.Name...)
	}
	if q := l.QuantityOf(t.Node); q != nil && q.Syntax != nil && q.Syntax.Kind == syntax.VarType {
		key = append(key, q.Syntax.Name...)
	}
	key = append(key, t.Name...)
	for i := range t.Dims {
		key = l.appendErased(key, t.Dim(i))
	}
	for _, f := range t.Fields {
		if key != nil {
			key = l.appendErased(append(key, f.Name...), t.Field(f.Name))
		}
	}
	if t.Kind == types.Array {
		key = l.appendErased(key, t.Member())
	}
	if key == nil {
		return nil
	}
	return append(key, ')')
}
