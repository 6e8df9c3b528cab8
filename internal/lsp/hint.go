package lsp

import (
	"cmp"
	"slices"
	"strings"

	"mzu/infer"
)

func (s *server) inlayHints(p inlayHintParams) ([]inlayHint, error) {
	hints := []inlayHint{}
	doc := s.analysed(p.Document)
	if doc == nil {
		return hints, nil
	}
	from, to := doc.text.offset(p.Range.Start), doc.text.offset(p.Range.End)
	type named struct {
		end  int
		name string
	}
	seen := map[named]bool{}
	for _, v := range doc.views() {
		for _, d := range v.model.result.Declarations {
			// An edit to the type, which may be the start of an annotation, outdates a hint too.
			d.Start = hintOffset(v.File, d)
			start, end, ok := v.place(d.Span)
			if !ok || seen[named{end, d.Name}] {
				continue
			}
			seen[named{end, d.Name}] = true
			if !d.Written && from <= start && start <= to {
				hints = append(hints, inlayHint{doc.text.position(start), annotation(d.Unit), hintType})
			}
		}
	}
	slices.SortStableFunc(hints, func(a, b inlayHint) int {
		return cmp.Or(cmp.Compare(a.Position.Line, b.Position.Line), cmp.Compare(a.Position.Character, b.Position.Character))
	})
	return hints, nil
}

// hintOffset returns where the annotation would stand: before the colon, if there is one.
func hintOffset(f infer.File, d infer.Declaration) int {
	const blanks = " \t\r\n"
	if d.File != f.Name {
		return d.End
	}
	if typed, ok := strings.CutSuffix(strings.TrimRight(f.Text[:d.Start], blanks), ":"); ok {
		return len(strings.TrimRight(typed, blanks))
	}
	return d.End
}

// annotation returns a unit as it is written after a type.
func annotation(unit string) string {
	if strings.ContainsAny(unit, "*/^") && !strings.HasPrefix(unit, "coord(") {
		return "@(" + unit + ")"
	}
	return "@" + unit
}
