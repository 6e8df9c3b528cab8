package batch

import (
	"cmp"
	"slices"

	"mzu/infer"
)

// Findings returns what was found in each model that could be analysed,
// without what an earlier model has said already about a file that they share.
func Findings(models []*Model) (results []*infer.Result) {
	type saying struct {
		file          string
		start, end    int
		topic, detail string
	}
	ids, firstToSay := identities{}, map[saying]*Model{}
	for _, m := range models {
		if m.Result == nil {
			continue
		}
		isSaid := func(at infer.Span, topic, detail string) bool {
			s := saying{ids.of(at.File), at.Start, at.End, topic, detail}
			firstToSay[s] = cmp.Or(firstToSay[s], m)
			return firstToSay[s] != m
		}
		r := *m.Result
		if len(models) > 1 {
			r.Declarations = slices.DeleteFunc(slices.Clone(r.Declarations), func(d infer.Declaration) bool { return isSaid(d.Span, d.Name, d.Unit) })
			r.Casts = slices.DeleteFunc(slices.Clone(r.Casts), func(c infer.Cast) bool { return isSaid(c.Span, c.Unit, c.Reason) })
			r.Diagnostics = slices.DeleteFunc(slices.Clone(r.Diagnostics), func(d infer.Diagnostic) bool { return isSaid(d.Span, d.Code, d.Message) })
		}
		results = append(results, &r)
	}
	return results
}
