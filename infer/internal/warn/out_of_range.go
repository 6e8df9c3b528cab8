package warn

import (
	"cmp"
	"slices"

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
func (p *pass) outOfRange() func(subscript) {
	reported := make(map[*types.Object]bool)
	return func(s subscript) {
		for _, side := range [...]types.Side{types.Below, types.Above} {
			loop, leaves := p.overrun(s, side)
			if !leaves || reported[loop] || p.hasDefault() || loop == nil && p.isConditional() {
				continue
			}
			where := map[types.Side]string{types.Below: "before the start", types.Above: "past the end"}[side]
			f := p.report(s.x, "out of range", "%s goes %s of %s, which is indexed by %s",
				p.quote(s.x), where, p.quote(s.array), p.indexSet(s))
			if loop != nil {
				reported[loop] = true
				f.Note(loop.LoopsOver().Where(), "%s runs over all of this, and no condition stops it", loop.Ident.Name)
			}
			f.Note(s.At, "outside this set, MiniZinc makes the nearest Boolean expression false")
		}
	}
}

// overrun reports whether a subscript goes past one end of its index set, and
// returns the loop variable, if any, that takes it there.
func (p *pass) overrun(s subscript, side types.Side) (loop *types.Object, leaves bool) {
	if number, ok := types.Integer(s.x); ok {
		end, known := s.End(side).Value()
		return nil, known && (number-end)*int64(side) > 0
	}
	value := p.Sum(s.x)
	if p.TypeOf(s.x).Set {
		value = p.Bounds(s.x).End(side)
	}
	past := p.Add(value, -1, s.End(side))
	excess, ok := p.Extreme(past, side, func(v *types.Object, _ types.Side) bool {
		loop = cmp.Or(loop, v)
		return true
	})
	if amount, known := excess.Value(); known {
		leaves = amount*int64(side) > 0
	} else {
		leaves = loop != nil && len(value.Terms) > 1 && p.growsOutward(excess, side) && p.Sizes(s.x).Shares(s.Sizes)
	}
	if !ok || !leaves {
		return nil, false
	}
	_, leaves = p.Extreme(past, side, func(v *types.Object, end types.Side) bool {
		return !p.TypeOf(v.LoopsOver()).Var && !p.isGuarded(func(g guard) bool { return p.limits(g, v, end) })
	})
	return loop, leaves
}

// growsOutward reports whether an excess, such as width-1, is made of parameters
// that all push it to one side, and is on that side once they are 2: a width or a
// lag that stays below that would hardly be a parameter.
func (p *pass) growsOutward(excess types.Sum, side types.Side) bool {
	value := excess.Constant
	for _, t := range excess.Terms {
		n := p.ObjectOf(t.X)
		if n == nil || !t.IsValue() || p.TypeOf(t.X).Var || n.Local != nil || t.Toward(side) != types.Above {
			return false
		}
		value += 2 * t.Times
	}
	return value*int64(side) > 0
}

// limits reports whether a guard may keep a loop variable from one end of its
// set. It reads which way a comparison points, and trusts the amount.
func (p *pass) limits(g guard, v *types.Object, side types.Side) bool {
	switch x := syntax.Bare(g.x).(type) {
	case *syntax.Range:
		if g.truth == nonEmpty && x.Lo != nil && x.Hi != nil {
			return p.orderLimits(x.Lo, x.Hi, v, side)
		}
	case *syntax.Unary:
		if x.Op == syntax.Not {
			return p.limits(guard{x.X, -g.truth}, v, side)
		}
	case *syntax.Chain:
		switch left, right := x.Links[0].X, x.Links[1].X; {
		case isChainOf(x, syntax.And, syntax.Or):
			return slices.ContainsFunc(x.Links, func(l syntax.Link) bool { return p.limits(guard{l.X, g.truth}, v, side) })
		case g.truth != either && isChainOf(x, syntax.Less, syntax.LessEq):
			return p.orderLimits(left, right, v, side*types.Side(g.truth))
		case g.truth != either && isChainOf(x, syntax.Greater, syntax.GreaterEq):
			return p.orderLimits(right, left, v, side*types.Side(g.truth))
		}
	}
	return p.dependsOn(g.x, v)
}

// orderLimits is limits for the guard low <= high.
func (p *pass) orderLimits(low, high syntax.Expr, v *types.Object, side types.Side) bool {
	return slices.ContainsFunc(p.Add(p.Sum(low), -1, p.Sum(high)).Terms, func(t types.Term) bool {
		if t.IsValue() && p.ObjectOf(t.X) == v {
			return t.Toward(types.Above) == side
		}
		return p.dependsOn(t.X, v)
	})
}

// dependsOn reports whether x may tell one value of v from another. An element
// of an array of decision variables does not: the data has no say in it.
func (p *pass) dependsOn(x syntax.Expr, v *types.Object) (found bool) {
	budget := maxGuardBytes
	var visit func(syntax.Node) bool
	visit = func(n syntax.Node) bool {
		budget--
		if found || budget < 0 {
			found = true
			return false
		}
		switch n := n.(type) {
		case *syntax.Access:
			return !p.TypeOf(n.X).Var
		case *syntax.Ident:
			if obj := p.ObjectOf(n); obj == v {
				found = true
			} else if obj != nil && obj.Local != nil {
				syntax.Inspect(obj.Value, visit)
			}
		}
		return true
	}
	syntax.Inspect(x, visit)
	return found
}
