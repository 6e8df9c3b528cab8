package evidence

import (
	"fmt"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
)

// A Difference is the finding that two groups of declarations are different
// things. The zero Difference weighs nothing.
type Difference struct {
	Weight   int
	rule     Rule
	subjects [2]fmt.Stringer
}

func (d Difference) String() string {
	if d.subjects[0] == nil {
		return d.rule.Reason()
	}
	return fmt.Sprintf(d.rule.Reason(), d.subjects[0], d.subjects[1])
}

type named struct{ *flow.Quantity }

func (n named) String() string { return n.Name }

// Differ returns the weightiest reason why two groups are different things.
func (ev *Evidence) Differ(a, b *Profile) (d Difference) {
	find := func(r Rule, x, y fmt.Stringer) {
		if r.Weight() > d.Weight {
			d = Difference{r.Weight(), r, [2]fmt.Stringer{x, y}}
		}
	}
	x, y := a.Measure(), b.Measure()
	switch {
	case a.Size != nil && b.Size != nil && !ev.haveOneNoun(a.Size, b.Size):
		find(TwoSizes, named{a.Size}, named{b.Size})
	case a.set != nil && b.set != nil && ev.UpperBound(a.set) == ev.UpperBound(b.set) && ev.areNamedApart(a.set, b.set):
		find(TwoSets, named{a.set}, named{b.set})
	case x != nil && y != nil && !mayBe(x, y) && !mayBe(y, x):
		find(TwoMeasures, x.Clue, y.Clue)
	case a.Size != nil && x == nil && isNoCount(y):
		find(ThingAndMeasure, named{a.Size}, y.Clue)
	case b.Size != nil && y == nil && isNoCount(x):
		find(ThingAndMeasure, named{b.Size}, x.Clue)
	}
	if a.Product && a.Declarations == 0 && b.Declarations > 0 && (a.Manifold || b.Sizes) {
		find(ProductOfSizes, nil, nil)
	}
	if d.Weight > 0 || Alike(a, b) {
		return d
	}
	x, y = a.first(isKnownNoun), b.first(isKnownNoun)
	if x != nil && a.Sizes && (y != nil || b.Declarations > 1) {
		find(SizeAndNoun, x.Clue, b.subject())
	}
	if a.Declarations > 1 && b.Declarations > 1 && a.varies && b.varies {
		find(TwoClasses, nil, nil)
	}
	if len(a.sums)+len(b.sums) > 0 && a.Declarations > 0 && b.Declarations > 0 {
		find(TwoWords, a.subject(), b.subject())
	}
	find(Untied, nil, nil)
	return d
}

// Compare returns why two groups are surely different things, or else whether they are called alike.
func (ev *Evidence) Compare(a, b []*flow.Quantity) (difference string, alike bool) {
	x, y := ev.Profile(a...), ev.Profile(b...)
	if d := ev.Differ(&x, &y); d.Weight >= Margin {
		return d.String(), false
	}
	return "", Alike(&x, &y)
}

// Alike reports whether two groups share a noun or a measure. A number of days
// shares none with a time, which may well be in hours.
func Alike(a, b *Profile) bool { return a.hasLeadOf(b) || b.hasLeadOf(a) }

func (p *Profile) hasLeadOf(other *Profile) bool {
	measure := other.first(func(s *Sum) bool { return speaks(s) && s.Measures() && s.Word != lexicon.Space })
	noun := other.first(func(s *Sum) bool { return speaks(s) && !s.Measures() })
	return p.first(func(s *Sum) bool {
		if s.Measures() {
			return measure != nil && speaks(s) && s.Word == measure.Word && (s.Role == lexicon.Thing) == (measure.Role == lexicon.Thing)
		}
		return noun != nil && speaks(s) && s.Word == noun.Word && (p.Thing() == nil || other.Thing() == nil || s.Defines())
	}) != nil
}

// speaks reports whether a sum rests on what the model itself says that some declaration is.
func speaks(s *Sum) bool { return s.Source <= lexicon.Comment && s.Rule != WordInName && !s.IsVague() }

func isKnownNoun(s *Sum) bool {
	return speaks(s) && !s.Measures() && s.Quantity.Scope == flow.InModel && (s.Role != lexicon.Unknown || s.Defines()) && s.Dimension != lexicon.Load
}

func (p *Profile) subject() fmt.Stringer {
	if len(p.sums) == 0 {
		return named{&flow.Quantity{Name: "the other"}}
	}
	return p.sums[0].Clue
}

// isNoCount reports whether a measure is surely not of things. Times do number arrays.
func isNoCount(measure *Sum) bool { return measure != nil && measure.Clear && measure.Word != "time" }

// mayBe reports whether x could be a demand or a width of y's dimension.
func mayBe(x, y *Sum) bool {
	return x.Word == y.Word || lexicon.MayBe(x.Word, y.Word) && !(x.Clear && y.Clear) && (y.Word != "worth" || x.Noun == "load") || x.Word == lexicon.Space
}

func (ev *Evidence) haveOneNoun(a, b *flow.Quantity) bool {
	x, y := ev.Meaning(a), ev.Meaning(b)
	return x != nil && y != nil && x.Noun == y.Noun && (x.Role == lexicon.Thing || x.Counts)
}

// restatesSize reports whether the model writes one unit on a set and on its
// size, as only a modeller does who has said that they are alike.
func (ev *Evidence) restatesSize(set *flow.Quantity) bool {
	size := ev.UpperBound(set)
	return set.Written != nil && size != nil && size.Written != nil && set.Written.Unit.Equal(size.Written.Unit)
}

// areNamedApart reports whether the names of two sets have different nouns.
// The rows and columns of a square board are mixed too often to tell.
func (ev *Evidence) areNamedApart(a, b *flow.Quantity) bool {
	x, y := ev.of(a).clues, ev.of(b).clues
	return !ev.restatesSize(a) && !ev.restatesSize(b) && len(x) > 0 && len(y) > 0 && x[0].Source == lexicon.Name && y[0].Source == lexicon.Name && x[0].Noun != y[0].Noun &&
		!(lexicon.IsAxis(x[0].Noun) && lexicon.IsAxis(y[0].Noun))
}
