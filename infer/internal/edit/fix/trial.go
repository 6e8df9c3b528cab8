package fix

import (
	"slices"
	"strings"

	"mzu/infer/internal/edit/revise"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

const (
	// trialCost is what any trial costs beyond its text, in bytes that take as long.
	trialCost = 500

	// fewTrials is how many trials the budget must allow for a text to be worth reading.
	fewTrials = 4

	// wholeTrials is how many it must allow for the whole model to be read after an excerpt.
	wholeTrials = 2 * maxFinalists
)

// An identity knows a fault again after an edit.
type identity struct {
	start   source.Pos
	code    diag.Code
	message string
}

func identify(f *diag.Fault, start source.Pos) identity { return identity{start, f.Code, f.Message} }

// A reading is some items of a model, with what the checker finds in them after some edits.
type reading struct {
	*revise.Draft
	items []*item
	found map[identity]bool
}

func newReading(d *revise.Draft, items []*item) *reading {
	r := &reading{d, items, make(map[identity]bool, len(d.Faults))}
	for _, f := range d.Faults {
		r.found[identify(f, d.Origin(f.Span).Start)] = true
	}
	return r
}

// trials try edits for one fault.
type trials struct {
	*finder
	fault  *diag.Fault
	home   *item    // that holds the fault; may be nil if before is whole
	before *reading // the whole model, or the excerpt that shows the fault
}

// trialsOf returns nil if no trial can tell whether a fault is gone.
func (f *finder) trialsOf(fault *diag.Fault) *trials {
	t := &trials{finder: f, fault: fault, home: f.index.at(fault.Start)}
	isSmall := fewTrials*f.size <= f.left
	// An excerpt may not tell: a warning weighs all uses, and a unit item reaches all items.
	if isSmall && (fault.Code.IsWarning() || fault.Code == diag.UnknownUnit) {
		t.before = f.whole
		return t
	}
	if t.home == nil {
		return nil
	}
	var elsewhere []source.Edit // where the rule that found it would edit
	for _, fix := range fault.Fixes {
		elsewhere = append(elsewhere, fix.Edits...)
	}
	t.before = t.read(t.affected(elsewhere), nil)
	if t.before == nil || !t.before.found[identify(fault, fault.Start)] {
		if !isSmall {
			return nil
		}
		t.before = f.whole // the excerpt may lack the array that makes a factor a size
	}
	return t
}

// read checks some items with some edits. It returns nil if the budget does not allow that.
func (t *trials) read(items []*item, edits []source.Edit) *reading {
	if len(items) < len(t.index.items) {
		edits = excerptOf(t.model, items, edits)
	}
	cost := trialCost + t.size
	for _, e := range edits {
		cost += len(e.Text) - e.Len()
	}
	if items == nil || cost > t.left {
		t.left -= trialCost
		return nil
	}
	t.left -= cost
	d, err := t.whole.Trial(edits)
	if err != nil {
		return nil
	}
	return newReading(d, items)
}

// affected returns the items that a trial of some edits needs, or nil if they are too many.
func (t *trials) affected(edits []source.Edit) []*item {
	if t.before == t.whole {
		return t.index.items
	}
	edited := []*item{t.home}
	for _, e := range edits {
		if it := t.index.at(e.Start); it != nil {
			edited = append(edited, it)
		}
	}
	items := t.index.affected(edited, namesIn(edits), faultBudget/fewTrials)
	if items == nil {
		t.left -= faultBudget / 16 // the search was work too
	}
	return items
}

// namesIn returns the names that some edits write.
func namesIn(edits []source.Edit) (names []string) {
	for _, e := range edits {
		if quoted, ok := strings.CutPrefix(e.Text, "'"); ok {
			names = append(names, strings.TrimSuffix(quoted, "'"))
		}
		names = append(names, strings.FieldsFunc(e.Text, func(r rune) bool { return !syntax.IsPlainName("x" + string(r)) })...)
	}
	return names
}

// A guess is a fix that is yet to be tried, or has passed.
type guess struct {
	diag.Fix
	score points
	flaws int // such as a warning that it adds, a constraint that it repeats, a declaration that it leaves unused
	// Guesses that are alike give the same units to the same place, so one trial rules out all.
	alike    likeness
	isFactor bool // it multiplies or divides by a quantity
}

// An outcome is what a trial shows.
type outcome uint8

const (
	fails     outcome = iota // the fault stays, or there is another
	senseless                // see [nonsense]
	mends
)

// try tries a guess, whose edits are in order, and notes in it what else it does.
// Most guesses fail on an excerpt. The rest are judged on the whole model, if that is small.
func (t *trials) try(g *guess) outcome {
	if len(g.Edits) == 0 || t.left <= 0 || slices.ContainsFunc(g.Edits, t.isForeign) {
		return fails
	}
	before, after := t.before, t.read(t.affected(g.Edits), g.Edits)
	if t.isMended(after) && before != t.whole && wholeTrials*t.size <= t.left {
		before, after = t.whole, t.read(t.index.items, g.Edits)
	}
	if !t.isMended(after) {
		return fails
	}
	if t.addsNonsense(after) {
		return senseless
	}
	for id := range after.found {
		if !t.whole.found[id] && !before.found[id] && (before == t.whole || t.index.at(id.start) == t.home) {
			if id.code == diag.SelfComparison {
				return senseless
			}
			g.flaws++
		}
	}
	mended := 0
	for id := range before.found {
		if !after.found[id] && id.start != t.fault.Start {
			mended++
		}
	}
	g.score += mending * doublings(mended)
	if t.leavesUnused(g.Edits) || before == t.whole && repeats(after.Graph.Info) > repeats(t.info) {
		g.flaws++
	}
	return mends
}

// isMended reports whether a reading, which may be nil, lacks the fault, and has no new error nor another like it.
func (t *trials) isMended(after *reading) bool {
	if after == nil {
		return false
	}
	for id := range after.found {
		isNew := !t.whole.found[id] && !(id.code.IsWarning() && t.before.found[id])
		if id == identify(t.fault, t.fault.Start) || isNew && (!id.code.IsWarning() || id.code == t.fault.Code) {
			return false
		}
	}
	return true
}

func (t *trials) addsNonsense(after *reading) bool {
	added := 0
	for _, it := range after.items {
		added -= nonsense(t.info, it.Item)
	}
	for item := range after.Model.Items() {
		added += nonsense(after.Graph.Info, item)
	}
	return added > 0
}

// isForeign reports whether an edit is in a library's file.
func (t *trials) isForeign(e source.Edit) bool {
	file := t.model.FileAt(e.Start)
	return file == nil || !file.Own && !file.Data
}

// passing returns those of some fixes that pass their trials, up to a number.
func (t *trials) passing(fixes []diag.Fix, most int) (passed []guess) {
	for _, fix := range fixes {
		fix.Edits = slices.SortedStableFunc(slices.Values(fix.Edits), func(a, b source.Edit) int { return int(a.Start - b.Start) })
		isTwin := func(g guess) bool { return slices.Equal(g.Edits, fix.Edits) }
		if g := (guess{Fix: fix}); len(passed) < most && !slices.ContainsFunc(passed, isTwin) && t.try(&g) == mends {
			passed = append(passed, g)
		}
	}
	return passed
}
