package cli

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"mzu/cli/internal/batch"
	"mzu/cli/internal/report"
	"mzu/infer"
	"mzu/internal/lists"
)

// ask infers the units of one model and calls answer with the result.
func (s *session) ask(path string, answer func(*infer.Result) error) error {
	var unanswered error
	err := s.surveyOne(path, func(m *batch.Model) (err error) {
		if m.Result, err = infer.Infer(m.Name, m.Config(s.config)); err != nil {
			return err
		}
		m.Result.FindFixes()
		if s.format == formatText {
			s.stderr.Diagnostics(m.Result)
		}
		unanswered = answer(m.Result)
		return nil
	})
	return cmp.Or(err, unanswered)
}

func (s *session) suggest(operands []string) error {
	if len(operands) != 1 {
		return wrongCall("suggest needs one model")
	}
	return s.ask(operands[0], func(r *infer.Result) error {
		var suggestions []infer.Suggestion
		// A scale that is in question is an error that a suggestion mends.
		isOtherError := func(d infer.Diagnostic) bool { return d.Severity == infer.Error && d.Code != "ambiguous-scale" }
		isSound := !slices.ContainsFunc(r.Diagnostics, isOtherError)
		if isSound {
			suggestions = r.Suggest()
		}
		if s.format == formatJSON {
			return report.SuggestionsJSON(s.stdout.W, r, suggestions)
		}
		if isSound {
			s.stdout.Suggestions(suggestions)
		}
		return nil
	})
}

func (s *session) explain(operands []string) error {
	if len(operands) != 2 && len(operands) != 3 {
		return wrongCall("explain needs a model and one or two names")
	}
	return s.ask(operands[0], func(r *infer.Result) error {
		asked, err := lookUpAll(r.Declarations, operands[1:])
		var chain []infer.Note
		switch {
		case err == nil:
			chain = r.Explain(asked[0], asked[1:]...)
		case !r.HasErrors(): // or else the errors may be why the name is missing
			return err
		}
		if s.format == formatJSON {
			return report.ExplanationJSON(s.stdout.W, r, asked, chain)
		}
		if err == nil {
			s.printExplanation(r, asked, chain)
		}
		return nil
	})
}

func (s *session) printExplanation(r *infer.Result, asked []infer.Declaration, chain []infer.Note) {
	for _, d := range asked {
		s.stdout.Declaration(d)
	}
	switch {
	case len(chain) > 0:
		s.stdout.Chain(r.Files, chain)
	case len(asked) == 1:
		s.stdout.Linef("Nothing else in the model fixes its unit.")
	case maps.Equal(asked[0].Exponents, asked[1].Exponents):
		s.stdout.Linef("No line ties the two together: each has this unit on its own.")
	default:
		s.stdout.Linef("No line ties the two together.")
	}
}

func lookUpAll(all []infer.Declaration, names []string) ([]infer.Declaration, error) {
	var found []infer.Declaration
	for _, name := range names {
		d, err := lookUp(all, name)
		if err != nil {
			return nil, err
		}
		found = append(found, d)
	}
	return found, nil
}

// lookUp finds the declaration that a user means. A name of the model's top
// level hides all others, and a parameter may go without its function.
func lookUp(all []infer.Declaration, name string) (infer.Declaration, error) {
	if i := slices.IndexFunc(all, func(d infer.Declaration) bool { return d.Scope == infer.ScopeModel && d.Name == name }); i >= 0 {
		return all[i], nil
	}
	matches := lists.Filter(all, func(d infer.Declaration) bool { return slices.Contains(namesOf(d), name) })
	if len(matches) == 1 {
		return matches[0], nil
	}
	if len(matches) > 1 {
		return infer.Declaration{}, fmt.Errorf("%q is declared more than once; name one of: %s", name, report.List(distinctNames(matches)))
	}
	known := lists.Map(all, report.Name)
	if parts := lists.Filter(known, func(k string) bool { return strings.HasPrefix(k, name+".") }); len(parts) > 0 {
		return infer.Declaration{}, fmt.Errorf("%q has no unit of its own; name one of: %s", name, report.List(parts))
	}
	hint := cmp.Or(didYouMean(name, known), "; 'mzu infer' lists them all")
	return infer.Declaration{}, fmt.Errorf("no numeric declaration is named %q%s", name, hint)
}

// namesOf returns the ways to name a declaration, each more exact than the one before.
func namesOf(d infer.Declaration) []string {
	name, line, column := report.Name(d), ":"+strconv.Itoa(d.Line), ":"+strconv.Itoa(d.Column)
	return []string{d.Name, name, name + line, name + line + column, d.File + ":" + name + line + column}
}

// distinctNames names declarations in the shortest way that tells them apart.
func distinctNames(list []infer.Declaration) (names []string) {
	for way := range namesOf(list[0]) {
		names = lists.Map(list, func(d infer.Declaration) string { return namesOf(d)[way] })
		if len(slices.Compact(slices.Sorted(slices.Values(names)))) == len(list) {
			break
		}
	}
	return names
}
