package lsp

import (
	"slices"

	"mzu/infer"
)

// The request mzu/units is the server's own. It lets a client colour a model by
// unit, which semantic tokens cannot do, as their types are fixed at the start.
type unitsParams struct {
	Document documentID `json:"textDocument"`
}

// A shownUnit is a unit with the places of a document that have it.
type shownUnit struct {
	Unit   string      `json:"unit"`
	Names  []string    `json:"names"` // of its declarations
	Ranges []textRange `json:"ranges"`
}

// units lists the units of a document, first those of its declarations, in their order.
func (s *server) units(p unitsParams) ([]*shownUnit, error) {
	units := []*shownUnit{}
	doc := s.analysed(p.Document)
	if doc == nil {
		return units, nil
	}
	byName := map[string]*shownUnit{}
	taken := map[[2]int]bool{} // the fields of a tuple share a place, and so may two views
	add := func(v view, at infer.Span, unit string, names ...string) {
		start, end, ok := v.place(at)
		if !ok || taken[[2]int{start, end}] {
			return
		}
		taken[[2]int{start, end}] = true
		u := byName[unit]
		if u == nil {
			u = &shownUnit{Unit: unit, Names: []string{}}
			byName[unit], units = u, append(units, u)
		}
		u.Names = append(u.Names, names...)
		u.Ranges = append(u.Ranges, doc.text.rangeOf(start, end))
	}
	for _, v := range doc.views() {
		for _, d := range v.model.result.Declarations {
			add(v, d.Span, d.Unit, d.Name)
		}
		for _, u := range v.model.allUses() {
			add(v, u.Span, u.Unit)
		}
	}
	for _, u := range units {
		slices.SortFunc(u.Ranges, func(a, b textRange) int { return a.Start.compare(b.Start) })
	}
	return units, nil
}
