package fix

import (
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
)

// excerptOf returns some edits, which are in order, together with those that
// drop all of a model but some items, and the data in those.
func excerptOf(m *model.Model, items []*item, edits []source.Edit) (all []source.Edit) {
	var done source.Pos
	end := "" // of the last item
	dropUpTo := func(p source.Pos) {
		for ; len(edits) > 0 && edits[0].End <= p; edits = edits[1:] {
			if e := edits[0]; e.Start > done {
				all, end = append(all, source.Edit{Span: source.Span{Start: done, End: e.Start}, Text: end}), ""
			}
			all, done = append(all, edits[0]), max(done, edits[0].End)
		}
		all, end = append(all, source.Edit{Span: source.Span{Start: done, End: p}, Text: end}), ""
	}
	for _, file := range m.Files {
		for done = file.Source.Base; len(items) > 0 && items[0].file == file; items = items[1:] {
			at, after := items[0].Where(), ";\n"
			if at.End <= done {
				continue // it shares a comment with the item before
			}
			if mark, ok := file.MarkAt(at.Start); ok {
				if at.Start = mark.Start; mark.Item {
					at, after = mark.Span, "\n"
				}
			}
			dropUpTo(at.Start)
			for _, data := range items[0].data {
				done = data.Start
				dropUpTo(data.End)
			}
			done, end = at.End, after
		}
		dropUpTo(file.Source.Span().End)
	}
	return all
}
