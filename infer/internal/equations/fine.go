package equations

// An open array over an enum, whose unit holds that enum's count, can have it
// fine or coarse: one yes-or-no choice for each such dimension. The fine part
// of any node's unit is then a sum of tokens, each there always or only under
// a choice, and each edge demands that the sums at its ends are equal.

import (
	"cmp"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lists"
	"mzu/solver"
)

const (
	// brokenFine is the cost of an edge whose fine counts differ. It outweighs
	// any number of choices that one edge could enable.
	brokenFine = 1 << 16

	// maxEnumerated bounds the choices in one equation, which has a clause for
	// each way to break it. With more, all of them are coarse.
	maxEnumerated = 6
)

// A share is a power of a token in a node's unit.
type share struct {
	token    *flow.Token
	exp      int
	optional bool       // it is there only if a dimension of an open array is made fine
	choice   solver.Lit // to make it so
}

type refiner struct {
	*Solution
	wanted  func(*flow.Quantity) bool // nil if no fine count is to be written
	choices solver.Choices
	shares  [][]share // by node
	loose   []bool    // by node: any fine counts would do
}

// isLoose reports whether an open node may stand for fine counts that no
// annotation on it could name.
func (s *Solution) isLoose(id flow.ID) bool {
	if !s.g.WrittenFine {
		return false
	}
	quantity := s.g.QuantityOf(id)
	return (quantity == nil || !quantity.IsRefinable()) &&
		slices.ContainsFunc(s.Form(id), func(t solver.Term) bool { return s.g.Counts[s.Basic(t)] != nil })
}

func (s *Solution) chooseFine(wanted func(*flow.Quantity) bool) {
	if wanted == nil && !s.g.WrittenFine {
		return
	}
	r := &refiner{Solution: s, wanted: wanted}
	s.fine = make(map[flow.ID][]share)
	for _, quantity := range s.g.Quantities {
		if quantity.IsRefinable() && s.g.IsOpen(quantity.Node) {
			r.offer(quantity)
		}
	}
	if len(s.fine) == 0 {
		return
	}
	r.shares, r.loose = make([][]share, len(s.g.Nodes)), make([]bool, len(s.g.Nodes))
	for id, offered := range s.fine {
		r.shares[id] = offered
	}
	for _, id := range s.g.Order() {
		r.visit(id)
	}
	for e := range s.g.EachEdge() {
		r.demand(e)
	}
	assignment, _ := r.choices.Solve() // all coarse meets every requirement
	for id, offered := range s.fine {
		s.fine[id] = slices.DeleteFunc(offered, func(o share) bool { return !assignment.Holds(o.choice) })
	}
}

// offer makes the optional shares of an open array.
func (r *refiner) offer(q *flow.Quantity) {
	for _, t := range r.Form(q.Node) {
		for d, dim := range q.Dims {
			if dim.Enum == nil || dim.Enum.Count != r.Basic(t) {
				continue
			}
			o := share{r.g.Position(dim.Enum, d), int(t.Exp), true, r.choices.New()}
			for _, other := range r.fine[q.Node] {
				if other.token.Enum == dim.Enum {
					r.choices.Require(o.choice.Not(), other.choice.Not())
				}
			}
			if r.wanted != nil && r.wanted(q) {
				r.choices.Prefer(1, o.choice)
			}
			r.fine[q.Node] = append(r.fine[q.Node], o)
		}
	}
}

// visit finds the shares of a node from those of its inputs.
func (r *refiner) visit(id flow.ID) {
	n, source := &r.g.Nodes[id], r.g.Source(id)
	if r.g.IsOpen(id) {
		r.loose[id] = r.isLoose(id)
		return
	}
	shares, loose := r.shares[source], r.loose[source]
	for _, e := range r.g.Operands(id) {
		if n.Op == flow.Product {
			shares = addShares(shares, r.shares[e.From], int(e.Exp))
			loose = loose || r.loose[e.From]
		} else if r.g.Gives(e.Ref) {
			source = cmp.Or(source, e.From)
			shares = r.shares[source]
			loose = loose || r.loose[e.From]
		}
	}
	switch w := r.g.WrittenAt(id); {
	case w != nil:
		for _, f := range w.Unit.Factors() {
			if t := r.g.Tokens[f.Basic]; t != nil {
				shares = append(shares, share{token: t, exp: f.Exp})
			}
		}
	case n.Op == flow.Subst:
		shares = r.substitute(shares, r.g.Substs[n.Ref])
	case n.Op == flow.Coarse:
		loose = loose || slices.ContainsFunc(shares, func(s share) bool { return !s.token.IsShared() })
		if loose && r.wanted != nil {
			r.cancel(shares) // a signature could not state them
		}
	}
	r.shares[id], r.loose[id] = shares, loose
}

func (r *refiner) substitute(shares []share, list []flow.Replacement) (sum []share) {
	for _, s := range shares {
		if i := slices.IndexFunc(list, func(x flow.Replacement) bool { return x.From == s.token }); i >= 0 {
			s.token = list[i].To
		}
		if s.token != nil {
			sum = addShares(sum, []share{s}, 1)
		} else if s.optional {
			// Dropping the count would change the exponents already solved.
			r.choices.Require(s.choice.Not())
		}
	}
	return sum
}

// addShares adds a multiple of more to sum, which it may modify.
func addShares(sum, more []share, times int) []share {
	for _, s := range more {
		s.exp *= times
		i := slices.IndexFunc(sum, func(t share) bool {
			return t.token == s.token && t.optional == s.optional && t.choice == s.choice
		})
		if i < 0 {
			sum = append(sum, s)
		} else if sum[i].exp += s.exp; sum[i].exp == 0 {
			sum = slices.Delete(sum, i, i+1)
		}
	}
	return sum
}

func (r *refiner) demand(e *flow.Edge) {
	from, to := r.shares[e.From], r.shares[e.To]
	switch {
	case !r.isEquation(e):
	case r.g.IsCut(e):
		r.cancel(from) // so that a cast needs no fine unit
		r.cancel(to)
	case e.From.IsBare() && r.wanted != nil && r.rigour == ForStrict: // no number may need a fine unit
		r.cancel(to)
	case e.From.HasUnit() && !r.loose[e.From]:
		if e.Closed {
			r.cancel(lists.Filter(from, func(s share) bool { return s.token.Varies }))
		}
		if !r.loose[e.To] || r.g.Nodes[e.To].Op == flow.Meet && r.wanted != nil {
			r.cancel(addShares(slices.Clone(from), to, -1))
		}
	}
}

// cancel asks that the shares of each token add up to nothing.
func (r *refiner) cancel(shares []share) {
	for i, s := range shares {
		isAlike := func(t share) bool { return t.token == s.token }
		if !slices.ContainsFunc(shares[:i], isAlike) {
			r.forbidNonzero(lists.Filter(shares, isAlike))
		}
	}
}

// forbidNonzero rules out each way to choose in which the shares of one token do not cancel.
func (r *refiner) forbidNonzero(shares []share) {
	fixed := lists.Find(shares, func(s share) bool { return !s.optional }).exp // a sum has at most one such
	chosen := lists.Filter(shares, func(s share) bool { return s.optional })
	if len(chosen) > maxEnumerated {
		for _, s := range chosen {
			r.choices.Prefer(brokenFine, s.choice.Not())
		}
		return
	}
	for way := range 1 << len(chosen) {
		sum := fixed
		clause := make([]solver.Lit, len(chosen))
		for i, s := range chosen {
			if clause[i] = s.choice; way>>i&1 == 1 {
				sum, clause[i] = sum+s.exp, clause[i].Not()
			}
		}
		if sum != 0 && len(clause) > 0 {
			r.choices.Prefer(brokenFine, clause...)
		}
	}
}
