package infer

import (
	"encoding/binary"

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

func (k *class) isEstablished() bool { return len(k.slots) > 0 || len(k.form) > 1 }

func (k *class) absorb(other *class) {
	k.slots = append(k.slots, other.slots...)
	k.indexes = k.indexes || other.indexes
	if k.dimension == "" {
		k.dimension = other.dimension
	}
	if len(other.form) > len(k.form) {
		k.form = other.form
	}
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
	seen := make(map[flow.ID]bool)
	for _, s := range q.g.Slots {
		for _, dim := range s.Dims {
			if dim.Node.HasUnit() && !seen[dim.Node] {
				seen[dim.Node] = true
				if k := byForm[keyOf(q.form(dim.Node))]; k != nil {
					k.indexes = true
				}
			}
		}
	}
	for _, k := range classes {
		k.dimension = h.vote(k.slots)
	}
	return classes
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
