package lsp

import (
	"slices"
	"strings"

	"mzu/infer"
	"mzu/internal/lang/unittable"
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
			if d.File != v.Name {
				continue
			}
			// The hint is outdated by an edit anywhere from its place to the end of the name.
			start, end, ok := v.place(infer.Span{File: d.File, Start: hintOffset(v.Text, d), End: d.End})
			if !ok || seen[named{end, d.Name}] {
				continue
			}
			seen[named{end, d.Name}] = true
			if !d.Written && from <= start && start <= to {
				hints = append(hints, inlayHint{doc.text.position(start), hintText(v.Text, d), hintType})
			}
		}
	}
	slices.SortStableFunc(hints, func(a, b inlayHint) int { return a.Position.compare(b.Position) })
	return hints, nil
}

// hintText returns the annotation of a declaration, with a question mark if its unit is open.
func hintText(text string, d infer.Declaration) string {
	if d.Open {
		return field(text, d) + "@" + unittable.Atom(d.Unit) + "?"
	}
	return field(text, d) + "@" + unittable.Atom(d.Unit)
}

// hintOffset returns where the annotation would stand: before the colon, if there is one.
func hintOffset(text string, d infer.Declaration) int {
	const blanks = " \t\r\n"
	if typed, ok := strings.CutSuffix(strings.TrimRight(text[:d.Start], blanks), ":"); ok {
		return len(strings.TrimRight(typed, blanks))
	}
	return d.End
}

// field tells apart the declarations that share one name in the text: it is .2 for pair.2.
func field(text string, d infer.Declaration) string {
	name := strings.Trim(text[d.Start:d.End], "'")
	if _, path, ok := strings.Cut("."+d.Name, "."+name+"."); ok && !strings.HasSuffix(d.Name, "."+name) {
		return "." + path
	}
	return ""
}
