package fix

import (
	"sort"

	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
)

// An excerpt is parts of a model's files with some edits made.
type excerpt struct {
	texts  map[string][]byte // by the name of the file
	pieces map[string][]piece
	edits  []source.Edit // those still to make, in order
	size   int
}

// A piece is a stretch of an excerpt's text, and what it stands for in the model.
type piece struct {
	start, end int
	origin     source.Span
	edited     bool
}

func newExcerpt(m *model.Model, edits []source.Edit) *excerpt {
	e := &excerpt{texts: make(map[string][]byte), pieces: make(map[string][]piece), edits: edits}
	for _, file := range m.Files {
		e.texts[file.Source.Name] = nil
	}
	return e
}

func wholeOf(m *model.Model, edits []source.Edit) *excerpt {
	e := newExcerpt(m, edits)
	for _, file := range m.Files {
		e.copy(file.Source, file.Source.Span())
	}
	return e
}

func excerptOf(m *model.Model, items []*item, edits []source.Edit) *excerpt {
	e := newExcerpt(m, edits)
	var done source.Pos
	for _, it := range items {
		at, src := it.Where(), it.file.Source
		if at.End <= done {
			continue // it shares a comment with the item before
		}
		end := ";\n"
		if mark, ok := it.file.MarkAt(at.Start); ok {
			if at.Start = mark.Start; mark.Item {
				at, end = mark.Span, "\n"
			}
		}
		for _, data := range it.data {
			e.copy(src, source.Span{Start: at.Start, End: data.Start})
			at.Start = data.End
		}
		e.copy(src, at)
		e.write(src, end, source.Span{Start: at.End, End: at.End}, false)
		done = at.End
	}
	return e
}

// copy adds a stretch of a file, with the edits up to its end.
func (e *excerpt) copy(src *source.File, at source.Span) {
	for ; len(e.edits) > 0 && e.edits[0].End <= at.End; e.edits = e.edits[1:] {
		edit := e.edits[0]
		if before := (source.Span{Start: at.Start, End: edit.Start}); length(before) > 0 {
			e.write(src, src.Slice(before), before, false)
		}
		e.write(src, edit.Text, edit.Span, true)
		at.Start = max(at.Start, edit.End)
	}
	e.write(src, src.Slice(at), at, false)
}

func (e *excerpt) write(src *source.File, text string, origin source.Span, edited bool) {
	start := len(e.texts[src.Name])
	e.texts[src.Name] = append(e.texts[src.Name], text...)
	e.pieces[src.Name] = append(e.pieces[src.Name], piece{start, start + len(text), origin, edited})
	e.size += len(text)
}

// origin returns the position in the model for one in the excerpt, as read into m.
func (e *excerpt) origin(m *model.Model, p source.Pos) source.Pos {
	file := m.FileAt(p)
	if file == nil {
		return p
	}
	pieces, offset := e.pieces[file.Source.Name], file.Source.Offset(p)
	switch i := sort.Search(len(pieces), func(i int) bool { return pieces[i].end > offset }); {
	case i == len(pieces):
		return 0
	case pieces[i].edited:
		return pieces[i].origin.Start
	default:
		return pieces[i].origin.Start + source.Pos(offset-pieces[i].start)
	}
}

// replaced returns where the text that replaces some other stands in the
// excerpt, as read into m, by the place that it has in the model.
func (e *excerpt) replaced(m *model.Model) map[source.Span]source.Span {
	places := make(map[source.Span]source.Span)
	for _, file := range m.Files {
		for _, p := range e.pieces[file.Source.Name] {
			if base := file.Source.Base; p.edited && length(p.origin) > 0 {
				places[p.origin] = source.Span{Start: base + source.Pos(p.start), End: base + source.Pos(p.end)}
			}
		}
	}
	return places
}

// place returns where a stretch of the model that no edit touches stands in
// the excerpt, as read into m. It is empty if the excerpt lacks it.
func (e *excerpt) place(m *model.Model, at source.Span) source.Span {
	for _, file := range m.Files {
		pieces := e.pieces[file.Source.Name]
		i := sort.Search(len(pieces), func(i int) bool { return pieces[i].origin.End > at.Start })
		if i < len(pieces) && pieces[i].origin.Contains(at) {
			start := file.Source.Base + source.Pos(pieces[i].start) + at.Start - pieces[i].origin.Start
			return source.Span{Start: start, End: start + at.End - at.Start}
		}
	}
	return source.Span{}
}
