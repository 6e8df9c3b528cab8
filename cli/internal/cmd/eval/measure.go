package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"mzu/infer"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/types"
)

// measure fills in the figures of the named model.
func (f figures) measure(name string) error {
	inline, err := infer.Infer(name, infer.Config{Style: infer.Inline})
	if err != nil {
		return err
	}
	before, err := overlay{}.load(name)
	if err != nil {
		return err
	}
	f.countUnits(inline, before)
	written := overlay{}
	if err := roundTrip(name, inline, written); err != nil {
		return fmt.Errorf("inline: %w", err)
	}
	after, err := written.load(name)
	if err != nil {
		return err
	}
	f.count(true, inlineTrips)
	// The paper's means leave out the models to which units do not apply.
	if len(written) > 0 {
		f.count(true, annotated)
		f.add(characterGrowth, share{growth(characters, before.Model, after.Model), 1})
		f.add(byteGrowth, share{growth(func(f *model.File) int { return len(f.Source.Text) }, before.Model, after.Model), 1})
	}
	err = errors.Join(
		trySlips(name, written, seedSlips(after), func(s slip, r *infer.Result, isFlagged bool) {
			f.count(isFlagged, flagged)
			f.count(r.HasErrors(), caught, caught.of(s.kind))
			if r.HasErrors() {
				f.count(s.isUndoneBy(r), mended, mended.of(s.kind))
			}
		}),
		trySlips(name, overlay{}, seedSlips(before), func(_ slip, _ *infer.Result, isFlagged bool) { f.count(isFlagged, unaided) }),
		f.tryConstraints(name, before.Model.Files[0]),
	)
	if err != nil {
		return err
	}

	comments, err := infer.Infer(name, infer.Config{Style: infer.Comments})
	if err != nil {
		return err
	}
	if err := roundTrip(name, comments, overlay{}); err != nil {
		return fmt.Errorf("comments: %w", err)
	}
	f.count(true, commentTrips)
	return nil
}

func (f figures) countUnits(r *infer.Result, info *types.Info) {
	hasCount := false
	for _, d := range r.Declarations {
		if d.Scope == infer.ScopeModel {
			f.count(len(d.Exponents) > 0, withUnit)
		}
		for unit := range d.Exponents {
			hasCount = hasCount || info.Global(unit) != nil && info.Global(unit).Class == types.EnumSet
		}
	}
	f.add(casts, share{float64(len(r.Casts)), f[withUnit].whole})
	f.count(hasCount, counts)
	f.count(slices.ContainsFunc(r.Declarations, func(d infer.Declaration) bool { return d.Fine }), fineCounts)
	f.count(slices.ContainsFunc(r.Declarations, func(d infer.Declaration) bool { return d.Coord }), coordinates)
	f.count(slices.ContainsFunc(r.Diagnostics, func(d infer.Diagnostic) bool { return d.Severity == infer.Warning }), warned)
}

// roundTrip annotates a model into written, and verifies that the new text passes
// the check, needs nothing more and erases to what the old text erases to.
func roundTrip(name string, original *infer.Result, written overlay) error {
	if err := written.annotate(original); err != nil {
		return err
	}
	reread, err := infer.Infer(name, infer.Config{Style: original.Style(), ReadFile: written.read})
	if err != nil {
		return err
	}
	if again, err := reread.Annotate(); err != nil {
		return fmt.Errorf("once annotated: %w", err)
	} else if len(again) > 0 {
		return errors.New("annotating a second time changes the model")
	}
	want, errOld := original.Erase()
	got, errNew := reread.Erase()
	if !slices.EqualFunc(got, want, func(a, b infer.Rewrite) bool { return bytes.Equal(a.New, b.New) }) {
		err = errors.New("erasing the annotations does not restore the model")
	}
	return cmp.Or(errOld, errNew, err)
}

// trySlips makes each slip by itself. It is caught if the check reports an
// error, and flagged if that or a warning more.
func trySlips(name string, written overlay, slips []slip, tell func(s slip, r *infer.Result, flagged bool)) error {
	sound, err := infer.Check(name, infer.Config{ReadFile: written.read})
	if err != nil {
		return err
	}
	for _, s := range slips {
		slipped := maps.Clone(written)
		slipped[s.file.Name] = s.file.Encode(s.edits)
		r, err := infer.Check(name, infer.Config{ReadFile: slipped.read})
		if err != nil {
			return err
		}
		if slices.ContainsFunc(r.Diagnostics, func(d infer.Diagnostic) bool { return d.Code == string(diag.Syntax) }) {
			continue // not a slip that a running model could hide
		}
		tell(s, r, r.HasErrors() || len(r.Diagnostics) > len(sound.Diagnostics))
	}
	return nil
}

// isUndoneBy reports whether the first fix of the first error gives back the text that the slip was made in.
func (s slip) isUndoneBy(r *infer.Result) bool {
	first := slices.IndexFunc(r.Diagnostics, func(d infer.Diagnostic) bool { return d.Severity == infer.Error })
	r.FindFixes(r.Diagnostics[first])
	fixes, text := r.Diagnostics[first].Fixes, s.file.Apply(s.edits)
	if len(fixes) == 0 {
		return false
	}
	for _, e := range slices.Backward(fixes[0].Edits) {
		if e.File != s.file.Name {
			return false
		}
		text = text[:e.Start] + e.Text + text[e.End:]
	}
	return strings.Join(strings.Fields(text), "") == strings.Join(strings.Fields(s.file.Text), "")
}
