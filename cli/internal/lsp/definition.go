package lsp

import (
	"mzu/infer"
	mzn "mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

// definition leads from a unit to its declaration, and from an include to its
// file. It has no answer for what is built into mzu.
func (s *server) definition(p positionParams) (*location, error) {
	f, offset, unit := s.fileAt(p)
	if f == nil {
		return nil, nil
	}
	m, err := s.parse(f.model.subject)
	if err != nil {
		return nil, err
	}
	if name := lists.Find(m.Units.Names(), func(name *syntax.Ident) bool { return name.Name == unit.Unit }); name != nil {
		return s.locationIn(m, name.Span), nil
	}
	if parsed := m.Lookup(f.Name); parsed != nil {
		for _, include := range parsed.Includes {
			if parsed.Source.Offset(include.Start) <= offset && offset <= parsed.Source.Offset(include.End) {
				start := include.File.Source.Span().Start
				return s.locationIn(m, source.Span{Start: start, End: start}), nil
			}
		}
	}
	return nil, nil
}

func (w *workspace) locationIn(m *mzn.Model, at source.Span) *location {
	parsed := m.FileAt(at.Start)
	if parsed == nil {
		return nil
	}
	src := parsed.Source
	f := w.newFile(infer.File{Name: src.Name, Text: src.Text}, nil)
	return &location{f.uri, f.rangeOf(src.Offset(at.Start), src.Offset(at.End))}
}
