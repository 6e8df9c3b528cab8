package evidence

import (
	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
)

// Differ returns the weightiest reason why two groups are different things,
// or "" if it weighs less than least.
func (ev *Evidence) Differ(a, b *Profile, least int) string {
	because := func(r Rule, subjects ...any) string {
		if r.Weight() < least {
			return ""
		}
		return r.Reason(subjects...)
	}
	x, y, noun := a.Measure(), b.Measure(), a.first(isKnownNoun)
	switch {
	case a.Size != nil && b.Size != nil && !ev.haveOneNoun(a.Size, b.Size):
		return because(TwoSizes, a.Size.Name, b.Size.Name)
	case a.set != nil && b.set != nil && ev.UpperBound(a.set) == ev.UpperBound(b.set) && ev.areNamedApart(a.set, b.set):
		return because(TwoSets, a.set.Name, b.set.Name)
	case x != nil && y != nil && !mayBe(x, y) && !mayBe(y, x):
		return because(TwoMeasures, x.Clue, y.Clue)
	case a.Size != nil && x == nil && isNoCount(y):
		return because(ThingAndMeasure, a.Size.Name, y.Clue)
	case b.Size != nil && y == nil && isNoCount(x):
		return because(ThingAndMeasure, b.Size.Name, x.Clue)
	case a.Product && a.Declarations == 0 && b.Declarations > 0 && (a.Manifold || b.Sizes):
		return because(ProductOfSizes)
	case Alike(a, b):
		return ""
	case noun != nil && a.Sizes && (b.first(isKnownNoun) != nil || b.Declarations > 1):
		return because(SizeAndNoun, noun.Clue, b.subject())
	case a.Declarations > 1 && b.Declarations > 1 && a.varies && b.varies:
		return because(TwoClasses)
	case len(a.sums)+len(b.sums) > 0 && a.Declarations > 0 && b.Declarations > 0:
		return because(TwoWords, a.subject(), b.subject())
	}
	return because(Untied)
}

// Compare returns why two groups are surely different things, or else whether they are called alike.
func (ev *Evidence) Compare(a, b []*flow.Quantity) (difference string, alike bool) {
	x, y := ev.Profile(a...), ev.Profile(b...)
	difference = ev.Differ(&x, &y, Margin)
	return difference, difference == "" && Alike(&x, &y)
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

func (p *Profile) subject() string {
	if len(p.sums) == 0 {
		return "the other"
	}
	return p.sums[0].Clue.String()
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
	x, y := ev.readName(a.Ident).Noun, ev.readName(b.Ident).Noun
	return x != "" && y != "" && x != y && !(lexicon.IsAxis(x) && lexicon.IsAxis(y)) && !ev.restatesSize(a) && !ev.restatesSize(b)
}
