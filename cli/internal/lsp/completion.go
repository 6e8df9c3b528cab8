package lsp

import (
	"fmt"
	"regexp"
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/unittable"
)

// unfinishedUnit matches a line that ends in the start of a unit's name: the
// opener of a comment, what stands between the @ and the name, and the name.
const unfinishedUnit = `^[^%]*?(/\*)?@!?(?:(?:coord|delta|extent)\b)?([\w$()*/^ -]*?)(\w*)$`

// complete offers the names of units after an @. A built-in one brings its include.
func (s *server) complete(p positionParams) ([]completionItem, error) {
	doc := s.analysed(p.Document)
	items := []completionItem{}
	end := doc.text.offset(p.Position)
	name, inComment, ok := unitBefore(doc.text.content[doc.text.offset(position{Line: p.Position.Line}):end])
	if !ok || doc.current == nil {
		return items, nil
	}
	m, err := s.parse(doc.current.model.subject)
	if err != nil {
		return nil, err
	}
	offer := func(table *unittable.Table, unit string, more ...textEdit) {
		items = append(items, completionItem{
			Label: unit, Kind: completionUnit, Detail: table.DimensionOf(unit), SortText: fmt.Sprintf("%06d", len(items)),
			Edit: textEdit{doc.text.rangeOf(end-len(name), end), unittable.Quoted(unit)}, MoreEdits: more,
		})
	}
	for _, unit := range m.Units.Names() {
		offer(m.Units, unit.Name)
	}
	builtin, include := unittable.New(nil, true, new(diag.List)), doc.current.includeOfUnits(inComment)
	for _, unit := range builtin.Names() {
		if !m.Units.Declares(unit.Name) {
			offer(builtin, unit.Name, include)
		}
	}
	return items, nil
}

// unitBefore returns the start of a unit's name with which a line ends.
func unitBefore(line string) (name string, inComment, ok bool) {
	match := regexp.MustCompile(unfinishedUnit).FindStringSubmatch(line)
	if match == nil {
		return "", false, false
	}
	inComment, before, name := match[1] != "", match[2], match[3]
	if inComment {
		return name, true, !strings.Contains(before, "*/")
	}
	// Outside a comment, a compound unit ends with its brackets.
	depth := 0
	for _, r := range before {
		switch r {
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth == 0 {
			return "", false, false
		}
	}
	return name, false, true
}

func (f *file) includeOfUnits(inComment bool) textEdit {
	item := `include "units.mzn";`
	if inComment {
		item = "/*@: " + item + " */"
	}
	if strings.Contains(f.Text, "\r\n") {
		item += "\r"
	}
	return textEdit{f.rangeOf(0, 0), item + "\n"}
}
