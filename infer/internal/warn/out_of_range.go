package warn

import (
	"cmp"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// outOfRange reports a subscript that leaves its array. MiniZinc makes the
// nearest Boolean expression false and carries on, so the model loses
// solutions, or has none:
//
//	array[1..n] of var int: level;
//	forall(t in 1..n)(level[t+1] - level[t] <= 3)
//	forall(t in 1..n)(level[t] != level[(t+1) mod n])
//	forall(t in 1..n)(sum(k in 0..width-1)(level[t+k]) <= 9)
//
// Any condition that may keep the loop from that end counts as a guard. A
// decision variable that can leave an array is only constrained by it.
var outOfRange = rule{diag.OutOfRange, func(p *pass) hooks {
	reported := make(map[*types.Object]bool)
	return hooks{lookup: func(l *lookup) {
		if l.kind != access {
			return
		}
		for i := range l.dims {
			for _, side := range [...]types.Side{types.Below, types.Above} {
				if loop, leaves := p.overrun(l.subscripts[i], &l.dims[i], side); leaves && !reported[loop] {
					p.reportOverrun(l, i, side, loop)
					reported[loop] = loop != nil
				}
			}
		}
	}}
}}

// overrun reports whether a subscript goes past one end of its index set, and
// returns the loop variable, if any, that takes it there.
func (w *walker) overrun(subscript syntax.Expr, d *types.Dimension, side types.Side) (loop *types.Object, leaves bool) {
	if number, ok := types.Integer(subscript); ok {
		end, known := d.End(side).Value()
		return nil, known && (number-end)*int64(side) > 0 && !w.hasDefault() && !w.isConditional()
	}
	value := w.Sum(subscript)
	if w.TypeOf(subscript).Set {
		value = w.Bounds(subscript).End(side)
	}
	s := w.Add(value, -1, d.End(side))
	excess, ok := w.Extreme(s, side, func(v *types.Object, _ types.Side) bool {
		loop = cmp.Or(loop, v)
		return true
	})
	if amount, known := excess.Value(); known {
		leaves = amount*int64(side) > 0
	} else {
		leaves = loop != nil && len(value.Terms) > 1 && w.growsOutward(excess, side) && w.Sizes(subscript).Shares(d.Sizes)
	}
	switch {
	case !ok || !leaves || w.hasDefault():
		return nil, false
	case loop == nil:
		return nil, !w.isConditional()
	}
	_, leaves = w.Extreme(s, side, func(v *types.Object, end types.Side) bool {
		return !w.TypeOf(v.LoopsOver()).Var && !w.isGuarded(func(g guard) bool { return w.limits(g, v, end) })
	})
	return loop, leaves
}

// growsOutward reports whether an excess, such as width-1, is made of parameters
// that all push it to one side, and is on that side once they are 2: a width or a
// lag that stays below that would hardly be a parameter.
func (w *walker) growsOutward(excess types.Sum, side types.Side) bool {
	value := excess.Constant
	for _, t := range excess.Terms {
		n := w.ObjectOf(t.X)
		if n == nil || !t.IsValue() || w.TypeOf(t.X).Var || n.Local != nil || t.Toward(side) != types.Above {
			return false
		}
		value += 2 * t.Times
	}
	return value*int64(side) > 0
}

func (p *pass) reportOverrun(l *lookup, dim int, side types.Side, loop *types.Object) {
	where := "past the end"
	if side == types.Below {
		where = "before the start"
	}
	subscript := l.subscripts[dim]
	f := p.report(subscript, "out of range", "%s goes %s of %s, which is indexed by %s",
		p.quote(subscript), where, p.quote(l.array), p.indexSet(l, dim))
	if loop != nil {
		f.Note(loop.LoopsOver().Where(), "%s runs over all of this, and no condition stops it", loop.Ident.Name)
	}
	f.Note(l.dims[dim].At, "outside this set, MiniZinc makes the nearest Boolean expression false")
}
