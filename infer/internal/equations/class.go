package equations

import (
	"encoding/binary"
	"slices"

	"mzu/internal/core/flow"
	"mzu/solver"
)

// A Class is the declarations that the equations give one unit.
type Class struct {
	Form       Form
	Quantities []*flow.Quantity // in source order
	Indexes    bool             // it is the unit of some array's positions
}

// A Key is a product as a map key.
type Key string

// KeyOf returns the key of a form.
func KeyOf(p solver.Product) Key { return Key(appendKey(make([]byte, 0, 64), p)) }

func appendKey(key []byte, p solver.Product) []byte {
	for _, t := range p {
		key = binary.AppendVarint(binary.AppendVarint(key, int64(t.Var)), t.Exp)
	}
	return key
}

// DirectionOf returns a key that p shares with its powers and roots.
func DirectionOf(p solver.Product) Key {
	var divisor int64
	for _, t := range p {
		divisor = gcd(divisor, abs(t.Exp))
	}
	root := make(solver.Product, len(p))
	for i, t := range p {
		root[i] = solver.Term{Var: t.Var, Exp: t.Exp / divisor * (p[0].Exp / abs(p[0].Exp))}
	}
	return KeyOf(root)
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// Classes sorts the declarations that have a unit into classes, in the order
// of their first members. It leaves out those with a function's own unit.
func (q *System) Classes() []*Class {
	var classes []*Class
	byForm := make(map[Key]*Class)
	var key []byte
	for _, s := range q.g.Quantities {
		if s.Scope == flow.InLibrary || s.Split {
			continue
		}
		form := q.Form(s.Node)
		if len(form) == 0 || q.IsLocal(form) {
			continue
		}
		key = appendKey(key[:0], form)
		k := byForm[Key(key)]
		if k == nil {
			k = &Class{Form: slices.Clone(form)}
			byForm[Key(key)], classes = k, append(classes, k)
		}
		k.Quantities = append(k.Quantities, s)
	}
	for _, dims := range q.g.Arrays {
		for _, dim := range dims {
			if k := byForm[KeyOf(q.Form(dim.Node))]; k != nil {
				k.Indexes = true
			}
		}
	}
	// An index set that only numbers subscript stays unitless.
	subscripted := make(map[*flow.Quantity]bool)
	for i := range q.g.Edges {
		if e := &q.g.Edges[i]; e.Kind == flow.Subscript && e.From.HasUnit() {
			subscripted[q.g.QuantityOf(e.To)] = true
		}
	}
	return slices.DeleteFunc(classes, func(k *Class) bool {
		return !slices.ContainsFunc(k.Quantities, func(s *flow.Quantity) bool { return !s.Index || subscripted[s] })
	})
}
