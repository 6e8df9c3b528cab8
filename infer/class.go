package infer

import (
	"encoding/binary"
	"slices"

	"mzu/internal/flow"
	"mzu/solver"
)

// A class is the declarations that the equations give one unit.
type class struct {
	form      solver.Product
	slots     []*flow.Slot // in source order
	indexes   bool         // it is the unit of some array's positions
	dimension string       // that the names in it suggest, or ""
}

// A formKey is a product as a map key.
type formKey string

func keyOf(p solver.Product) formKey {
	key := make([]byte, 0, 64)
	for _, t := range p {
		key = binary.AppendVarint(binary.AppendVarint(key, int64(t.Var)), t.Exp)
	}
	return formKey(key)
}

// directionOf returns a key that p shares with its powers and roots.
func directionOf(p solver.Product) formKey {
	var divisor int64
	for _, t := range p {
		divisor = gcd(divisor, abs(t.Exp))
	}
	root := make(solver.Product, len(p))
	for i, t := range p {
		root[i] = solver.Term{Var: t.Var, Exp: t.Exp / divisor * (p[0].Exp / abs(p[0].Exp))}
	}
	return keyOf(root)
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// classify sorts the declarations that have a unit into classes, in the order
// of their first members. It leaves out those with a function's own unit.
func (q *equations) classify(h hints) []*class {
	var classes []*class
	byForm := make(map[formKey]*class)
	for _, s := range q.g.Slots {
		if s.Scope == flow.InLibrary {
			continue
		}
		form := q.form(s.Node)
		if len(form) == 0 || q.isLocal(form) {
			continue
		}
		key := keyOf(form)
		k := byForm[key]
		if k == nil {
			k = &class{form: form}
			byForm[key], classes = k, append(classes, k)
		}
		k.slots = append(k.slots, s)
	}
	for _, dims := range q.g.Arrays {
		for _, dim := range dims {
			if k := byForm[keyOf(q.glance(dim.Node))]; k != nil {
				k.indexes = true
			}
		}
	}
	for _, k := range classes {
		k.dimension = h.vote(k)
	}
	// An index set that only numbers subscript stays unitless.
	subscripted := make(map[*flow.Slot]bool)
	for i := range q.g.Edges {
		if e := &q.g.Edges[i]; e.Kind == flow.Subscript && e.From.HasUnit() {
			subscripted[q.g.SlotOf(e.To)] = true
		}
	}
	return slices.DeleteFunc(classes, func(k *class) bool {
		return !slices.ContainsFunc(k.slots, func(s *flow.Slot) bool { return !s.Index || subscripted[s] })
	})
}

func (c *cutter) classes() []*class { return c.classify(c.hints) }

// isLocal reports whether a unit means something only inside a function.
func (q *equations) isLocal(form solver.Product) bool {
	for _, t := range form {
		if q.system.Level(t.Var) > 0 {
			return true
		}
	}
	return false
}
