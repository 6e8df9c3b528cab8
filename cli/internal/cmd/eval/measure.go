package main

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"mzu/infer"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// figures are the measures of one model, or their sums over many.
type figures struct {
	models, annotated, warned       int
	inlineTrips, commentTrips       int
	counts, fineCounts, coordinates int // models that use them
	declarations, withUnit          int // at model level
	casts                           int
	characterGrowth, byteGrowth     float64          // as fractions of the original size
	slips                           [slipKinds]score // that are errors once units are written
	mended                          [slipKinds]score // of those, by their first fix
	flagged, unaided                score            // the slips that get an error or a warning, with units and without
	constraints                     score            // that are rejected
}

type score struct{ made, caught int }

func (s *score) count(caught bool) {
	s.made++
	if caught {
		s.caught++
	}
}

func (s *score) add(t score) {
	s.made += t.made
	s.caught += t.caught
}

func (f *figures) add(g *figures) {
	f.models += g.models
	f.annotated += g.annotated
	f.warned += g.warned
	f.inlineTrips += g.inlineTrips
	f.commentTrips += g.commentTrips
	f.counts += g.counts
	f.fineCounts += g.fineCounts
	f.coordinates += g.coordinates
	f.declarations += g.declarations
	f.withUnit += g.withUnit
	f.casts += g.casts
	f.characterGrowth += g.characterGrowth
	f.byteGrowth += g.byteGrowth
	f.flagged.add(g.flagged)
	f.unaided.add(g.unaided)
	f.constraints.add(g.constraints)
	for kind, s := range g.slips {
		f.slips[kind].add(s)
		f.mended[kind].add(g.mended[kind])
	}
}

// measure fills in the figures of the named model.
func (f *figures) measure(name string) error {
	inline, err := infer.Infer(name, infer.Config{Style: infer.Inline})
	if err != nil {
		return err
	}
	before, err := parseOwn(inline)
	if err != nil {
		return err
	}
	f.countUnits(inline, enumsOf(before))

	written, annotated, err := roundTrip(name, inline)
	if err != nil {
		return fmt.Errorf("inline: %w", err)
	}
	f.inlineTrips = 1
	after, err := parseOwn(annotated)
	if err != nil {
		return err
	}
	// The paper's means leave out the models to which units do not apply.
	if len(written) > 0 {
		f.annotated = 1
		f.characterGrowth = growth(characters, before, after)
		f.byteGrowth = growth(func(f *syntax.File) int { return len(f.Source.Text) }, before, after)
	}
	err = errors.Join(
		trySlips(name, written, seedSlips(after), func(s slip, r *infer.Result, flagged bool) {
			f.slips[s.kind].count(r.HasErrors())
			f.flagged.count(flagged)
			if r.HasErrors() {
				f.mended[s.kind].count(s.isUndoneBy(r))
			}
		}),
		trySlips(name, overlay{}, seedSlips(before), func(_ slip, _ *infer.Result, flagged bool) { f.unaided.count(flagged) }),
		f.tryConstraints(name, before[0]),
	)
	if err != nil {
		return err
	}

	comments, err := infer.Infer(name, infer.Config{Style: infer.Comments})
	if err != nil {
		return err
	}
	if _, _, err := roundTrip(name, comments); err != nil {
		return fmt.Errorf("comments: %w", err)
	}
	f.commentTrips = 1
	return nil
}

func (f *figures) countUnits(r *infer.Result, enums map[string]bool) {
	f.casts = len(r.Casts)
	for _, d := range r.Declarations {
		if d.Scope == infer.ScopeModel {
			f.declarations++
			if len(d.Exponents) > 0 {
				f.withUnit++
			}
		}
		for unit := range d.Exponents {
			if enums[unit] {
				f.counts = 1
			}
		}
		if d.Fine {
			f.fineCounts = 1
		}
		if d.Coord {
			f.coordinates = 1
		}
	}
	if slices.ContainsFunc(r.Diagnostics, func(d infer.Diagnostic) bool { return d.Severity == infer.Warning }) {
		f.warned = 1
	}
}

// roundTrip annotates a model, and verifies that the new text passes the check,
// needs nothing more and erases to what the old text erases to.
func roundTrip(name string, original *infer.Result) (written overlay, annotated *infer.Result, err error) {
	rewrites, err := original.Annotate()
	if err != nil {
		return nil, nil, err
	}
	written = overlay{}
	for _, r := range rewrites {
		written[r.File] = r.New
	}
	annotated, err = infer.Infer(name, infer.Config{Style: original.Style(), ReadFile: written.read})
	if err != nil {
		return nil, nil, err
	}
	if again, err := annotated.Annotate(); err != nil {
		return nil, nil, fmt.Errorf("once annotated: %w", err)
	} else if len(again) > 0 {
		return nil, nil, errors.New("annotating a second time changes the model")
	}
	want, err := original.Erase()
	if err != nil {
		return nil, nil, err
	}
	got, err := annotated.Erase()
	if err != nil {
		return nil, nil, err
	}
	if !slices.EqualFunc(got, want, func(a, b infer.Rewrite) bool { return bytes.Equal(a.New, b.New) }) {
		return nil, nil, errors.New("erasing the annotations does not restore the model")
	}
	return written, annotated, nil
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

// parseOwn returns the syntax trees of the model's own files.
func parseOwn(r *infer.Result) ([]*syntax.File, error) {
	var set source.Set
	var trees []*syntax.File
	for _, f := range r.Files {
		if !f.Own {
			continue
		}
		src, err := set.Add(f.Name, []byte(f.Text))
		if err != nil {
			return nil, err
		}
		trees = append(trees, syntax.Parse(src))
	}
	return trees, nil
}
