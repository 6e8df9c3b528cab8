package batch

import (
	"cmp"

	"mzu/infer"
	"mzu/internal/lists"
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
		isNew := func(at infer.Span, topic, detail string) bool {
			s := saying{ids.of(at.File), at.Start, at.End, topic, detail}
			firstToSay[s] = cmp.Or(firstToSay[s], m)
			return firstToSay[s] == m
		}
		r := *m.Result
		if len(models) > 1 {
			r.Declarations = lists.Filter(r.Declarations, func(d infer.Declaration) bool { return isNew(d.Span, d.Name, d.Unit) })
			r.Casts = lists.Filter(r.Casts, func(c infer.Cast) bool { return isNew(c.Span, c.Unit, c.Reason) })
			r.Diagnostics = lists.Filter(r.Diagnostics, func(d infer.Diagnostic) bool { return isNew(d.Span, d.Code, d.Message) })
		}
		results = append(results, &r)
	}
	return results
}
