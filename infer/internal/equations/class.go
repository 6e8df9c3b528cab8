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
		for rest := t.Exp; rest != 0; { // Euclid's algorithm
			divisor, rest = rest, divisor%rest
		}
	}
	root := slices.Clone(p)
	for i := range root {
		root[i].Exp /= divisor
		if p[0].Exp/divisor < 0 {
			root[i].Exp *= -1
		}
	}
	return KeyOf(root)
}

// Classes sorts the declarations that have a unit into classes, in the order
// of their first members. It leaves out those with a function's own unit.
func (q *System) Classes() []*Class {
	var classes []*Class
	byForm := make(map[Key]*Class)
	var key []byte
	for _, s := range q.g.Quantities {
		form := q.Form(s.Node)
		if s.Scope == flow.InLibrary || s.Split || len(form) == 0 || q.IsLocal(form) {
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
	for e := range q.g.EachEdge(flow.Subscript) {
		if e.From.HasUnit() {
			subscripted[q.g.QuantityOf(e.To)] = true
		}
	}
	return slices.DeleteFunc(classes, func(k *Class) bool {
		return !slices.ContainsFunc(k.Quantities, func(s *flow.Quantity) bool { return !s.Index || subscripted[s] })
	})
}
