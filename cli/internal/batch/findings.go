package batch

import (
	"slices"

	"mzu/infer"
)

// Findings returns what was found in each model that could be analysed,
// without what an earlier model has said already about a file that they share.
func Findings(models []*Model) []*infer.Result {
	said := sayings{ids: identities{}, by: map[saying]*Model{}}
	var results []*infer.Result
	for _, m := range models {
		if m.Result == nil {
			continue
		}
		if len(models) == 1 {
			return []*infer.Result{m.Result}
		}
		results = append(results, &infer.Result{
			Files: m.Result.Files,
			Declarations: slices.DeleteFunc(slices.Clone(m.Result.Declarations), func(d infer.Declaration) bool {
				return said.before(m, d.Span, d.Name, d.Unit)
			}),
			Casts: slices.DeleteFunc(slices.Clone(m.Result.Casts), func(c infer.Cast) bool {
				return said.before(m, c.Span, c.Unit, c.Reason)
			}),
			Diagnostics: slices.DeleteFunc(slices.Clone(m.Result.Diagnostics), func(d infer.Diagnostic) bool {
				return said.before(m, d.Span, d.Code, d.Message)
			}),
		})
	}
	return results
}

type saying struct {
	file          string
	start, end    int
	topic, detail string
}

type sayings struct {
	ids identities
	by  map[saying]*Model
}

// before records what m says about a place, and reports whether another model said it first.
func (s sayings) before(m *Model, at infer.Span, topic, detail string) bool {
	key := saying{s.ids.of(at.File), at.Start, at.End, topic, detail}
	if s.by[key] == nil {
		s.by[key] = m
	}
	return s.by[key] != m
}
