package evidence

import (
	"cmp"
	"fmt"
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
)

// A Portrait sums up what is known of some declarations that share a unit.
// The zero Portrait is of none.
type Portrait struct {
	Declarations int            // at the top level
	Uses         int            // of them and of locals
	Size         *flow.Quantity // one that gives the size of an index set, or nil
	Sizes        bool           // one does, or is computed from those that do and sizes another
	added        bool           // one is a term of a sum
	counted      *Clue          // what the index set numbers, or nil
	nouns        []*Clue        // the first few that the lexicon knows, all different
	votes        []vote
}

// A vote is how much speaks for one dimension.
type vote struct {
	clue   *Clue // the best
	weight int
}

// Portray returns the portrait of some declarations.
func (ev *Evidence) Portray(quantities ...*flow.Quantity) Portrait {
	var p Portrait
	for _, s := range quantities {
		if s.Scope > flow.InLet || s.Index {
			continue
		}
		one := Portrait{Sizes: s.Sizes, Uses: ev.of(s).uses, added: ev.of(s).added}
		if s.Scope == flow.InModel {
			one.Declarations = 1
		}
		clue := ev.Meaning(s)
		if s.Sizes && !ev.isDerived(s) {
			one.Size = s
		}
		if s.Sizes && clue != nil && (clue.Role == lexicon.Thing || clue.Counts) {
			one.counted = clue
		}
		if clue != nil && clue.Dimension != "" && clue.Role != lexicon.Rate {
			p.vote(vote{clue, weightOf(clue)})
		}
		p.Merge(one)
		if clue != nil && s.Scope == flow.InModel && clue.Source <= Comment && !clue.IsVague() {
			p.call(clue)
		}
	}
	return p
}

// isDerived reports whether a size is computed from others, as n + 1 is. A
// product of sizes, or the sum of some data, numbers something new.
func (ev *Evidence) isDerived(s *flow.Quantity) bool {
	g := ev.g
	if !g.Gives(s.Definition) {
		return false
	}
	e := g.Edge(s.Definition)
	call, isCall := e.At.(*syntax.Call)
	return s.Type.Set || !g.IsProduct(e.From) && !(isCall && call.Name.Name == "sum")
}

// weightOf counts a clue once, and once more each if it is a name and if it is clear.
func weightOf(c *Clue) int {
	weight := 1
	if c.Source == Name {
		weight++
	}
	if c.Clear {
		weight++
	}
	return weight
}

// Merge adds the declarations of another portrait.
func (p *Portrait) Merge(other Portrait) {
	p.Declarations, p.Uses = p.Declarations+other.Declarations, p.Uses+other.Uses
	p.Size, p.counted = cmp.Or(p.Size, other.Size), cmp.Or(p.counted, other.counted)
	p.Sizes, p.added = p.Sizes || other.Sizes, p.added || other.added
	for _, v := range other.votes {
		p.vote(v)
	}
	for _, c := range other.nouns {
		p.call(c)
	}
}

func (p *Portrait) call(c *Clue) {
	const maxNouns = 8
	if len(p.nouns) < maxNouns && !p.isCalled(c) {
		p.nouns = append(p.nouns, c)
	}
}

func (p *Portrait) isCalled(c *Clue) bool {
	return slices.ContainsFunc(p.nouns, func(own *Clue) bool { return own.Noun == c.Noun || own.Dimension == c.Dimension && c.Dimension != "" })
}

func (p *Portrait) vote(v vote) {
	i := slices.IndexFunc(p.votes, func(old vote) bool { return old.clue.Dimension == v.clue.Dimension })
	if i < 0 {
		p.votes = append(p.votes, v)
		return
	}
	if p.votes[i].weight += v.weight; weightOf(v.clue) > weightOf(p.votes[i].clue) {
		p.votes[i].clue = v.clue
	}
}

// Measure returns the best clue to the dimension that most names state, or nil.
// Demand and capacity give way to a word that says of what.
func (p *Portrait) Measure() *Clue {
	if len(p.votes) == 0 {
		return nil
	}
	strength := func(v vote) int {
		if v.clue.Dimension == lexicon.Load {
			return v.weight / 2
		}
		return v.weight
	}
	best := slices.MaxFunc(p.votes, func(a, b vote) int { return strength(a) - strength(b) }).clue
	// A path has a start too, so what starts is a time only if something is added to it.
	if !best.Clear && best.Role == lexicon.Position && best.Source != Signature && !p.added {
		return nil
	}
	return best
}

// Differ returns a reason why two groups are different things, or "".
func Differ(a, b *Portrait) string {
	x, y := a.Measure(), b.Measure()
	switch {
	case a.Size != nil && b.Size != nil:
		if a.counted == nil || b.counted == nil || a.counted.Noun != b.counted.Noun {
			return fmt.Sprintf("%s and %s number different things", a.Size.Name, b.Size.Name)
		}
	case x != nil && y != nil && x.Dimension != y.Dimension && (x.Clear && y.Clear || !mayBeLoad(x, y) && !mayBeLoad(y, x)):
		return fmt.Sprintf("%s suggests %s, and %s suggests %s", x, x.Dimension, y, y.Dimension)
	case a.Size != nil && x == nil && y != nil && y.Clear && y.Dimension != "time":
		return fmt.Sprintf("%s numbers things, and %s suggests %s", a.Size.Name, y, y.Dimension)
	case b.Size != nil && y == nil && x != nil && x.Clear && x.Dimension != "time":
		return Differ(b, a)
	}
	return ""
}

// mayBeLoad reports whether x could be a demand or a capacity of y's dimension.
func mayBeLoad(x, y *Clue) bool {
	return x.Dimension == lexicon.Load && (y.Dimension != "worth" || x.Noun == "load")
}

// CalledDifferently returns a reason why two groups differ by their names alone, or "".
// That says less than Differ, as depots are nodes too.
func CalledDifferently(a, b *Portrait) string {
	if len(a.nouns) == 0 || len(b.nouns) == 0 || CalledAlike(a, b) {
		return ""
	}
	return fmt.Sprintf("%s suggests %s, and %s suggests %s", a.nouns[0], a.nouns[0].Noun, b.nouns[0], b.nouns[0].Noun)
}

// CalledAlike reports whether two groups share a noun, or a dimension as far as their names tell.
func CalledAlike(a, b *Portrait) bool { return slices.ContainsFunc(a.nouns, b.isCalled) }
