package fix

import (
	"slices"

	"mzu/infer/internal/edit/revise"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
)

const (
	// trialCost is what any trial costs beyond its text, in bytes that take as long.
	trialCost = 500

	// fewTrials is how many trials the budget must allow for a text to be worth reading.
	fewTrials = 4
)

// An identity knows a fault again after an edit.
type identity struct {
	start   source.Pos
	code    diag.Code
	message string
}

func identify(f *diag.Fault, start source.Pos) identity { return identity{start, f.Code, f.Message} }

// A reading is an excerpt with what the checker finds in it.
type reading struct {
	*revise.Draft
	found map[identity]bool
}

// trials try edits for one fault.
type trials struct {
	*finder
	fault  *diag.Fault
	home   *item // that holds the fault; nil only if whole
	whole  bool
	before *reading
}

// trialsOf returns nil if no trial can tell whether a fault is gone.
func (f *finder) trialsOf(fault *diag.Fault) *trials {
	t := &trials{finder: f, fault: fault, home: f.index.at(fault.Start)}
	// An excerpt may not tell: a warning weighs all uses, and a unit item reaches all items.
	t.whole = (fault.Code.IsWarning() || fault.Code == diag.UnknownUnit) && fewTrials*f.size <= f.left
	if t.home == nil && !t.whole {
		return nil
	}
	var elsewhere []source.Edit // where the rule that found it would edit
	for _, fix := range fault.Fixes {
		for _, e := range fix.Edits {
			elsewhere = append(elsewhere, source.Edit{Span: e.Span})
		}
	}
	if t.whole && f.entire != nil {
		t.before = f.entire
	} else if t.before = t.read(nil, elsewhere); t.whole {
		f.entire = t.before
	}
	if t.before == nil || !t.before.found[identify(fault, fault.Start)] {
		return nil
	}
	return t
}

// read checks the model with some edits, and the places of others in view.
// It returns nil if the budget does not allow that.
func (t *trials) read(edits, others []source.Edit) *reading {
	all, ok := t.excerpt(edits, others)
	cost := trialCost + t.size
	for _, e := range all {
		cost += len(e.Text) - length(e.Span)
	}
	if !ok || cost > t.left {
		t.left -= trialCost
		return nil
	}
	t.left -= cost
	d, err := t.draft.Trial(all)
	if err != nil {
		return nil
	}
	r := &reading{d, make(map[identity]bool, len(d.Faults))}
	for _, f := range d.Faults {
		r.found[identify(f, d.Origin(f.Span).Start)] = true
	}
	return r
}

// excerpt returns some edits with those that drop what they cannot affect, if that leaves little enough.
func (t *trials) excerpt(edits, others []source.Edit) ([]source.Edit, bool) {
	if t.whole {
		return edits, true
	}
	edited, gained := []*item{t.home}, []*symbol(nil)
	for _, e := range slices.Concat(edits, others) {
		if it := t.index.at(e.Start); it != nil {
			edited = append(edited, it)
		}
		for _, name := range wordsOf(e.Text) {
			if s := t.index.symbols[name]; s != nil {
				gained = append(gained, s)
			}
		}
	}
	items, ok := t.index.affected(edited, gained, faultBudget/fewTrials)
	if !ok {
		t.left -= faultBudget / 16 // the search was work too
		return nil, false
	}
	return excerptOf(t.model, items, edits), true
}

// An outcome is what an edit does, if it removes the fault and adds no error.
type outcome struct {
	errors   int // that it removes, besides the one that it is for
	warnings int // that it removes, less those that it adds
}

// try reports whether some edits, which are in order, make a fix.
func (t *trials) try(edits []source.Edit) (o outcome, ok bool) {
	if len(edits) == 0 || t.left <= 0 || slices.ContainsFunc(edits, t.isForeign) {
		return o, false
	}
	after := t.read(edits, nil)
	if after == nil || after.found[identify(t.fault, t.fault.Start)] {
		return o, false
	}
	for id := range after.found {
		switch {
		case t.known[id] || t.before.found[id] && id.code.IsWarning():
		case !id.code.IsWarning() || t.fault.Code.IsWarning() || id.code == diag.SelfComparison:
			return o, false
		default:
			o.warnings--
		}
	}
	for id := range t.before.found {
		switch {
		case after.found[id] || id.start == t.fault.Start:
		case id.code.IsWarning():
			o.warnings++
		default:
			o.errors++
		}
	}
	return o, keepsTypes(t.before, after, edits)
}

// isForeign reports whether an edit is in a library's file.
func (t *trials) isForeign(e source.Edit) bool {
	file := t.model.FileAt(e.Start)
	return file == nil || !file.Own && !file.Data
}

// passing returns those of some guesses that are fixes.
func (t *trials) passing(guesses []diag.Fix) []diag.Fix {
	var fixes []diag.Fix
	for _, guess := range guesses {
		guess.Edits = slices.Clone(guess.Edits)
		slices.SortStableFunc(guess.Edits, func(a, b source.Edit) int { return int(a.Start - b.Start) })
		if slices.ContainsFunc(fixes, func(f diag.Fix) bool { return slices.Equal(f.Edits, guess.Edits) }) {
			continue
		}
		if _, ok := t.try(guess.Edits); ok {
			fixes = append(fixes, guess)
		}
	}
	return fixes
}

// firstPassing is like passing, but stops at one.
func (t *trials) firstPassing(guesses []diag.Fix) []diag.Fix {
	for i := range guesses {
		if fixes := t.passing(guesses[i : i+1]); fixes != nil {
			return fixes
		}
	}
	return nil
}
