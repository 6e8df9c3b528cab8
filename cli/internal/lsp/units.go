package lsp

import (
	"slices"

	"mzu/infer"
)

// A shownUnit is a unit with the places of a document that have it.
type shownUnit struct {
	Unit   string      `json:"unit"`
	Names  []string    `json:"names"` // of its declarations
	Ranges []textRange `json:"ranges"`
}

// units lists the units of a document, first those of its declarations, in their order.
// The request is the server's own. It lets a client colour a model by unit, which
// semantic tokens cannot do, as their types are fixed at the start.
func (s *server) units(p documentParams) ([]*shownUnit, error) {
	units := []*shownUnit{}
	byName := map[string]*shownUnit{}
	taken := map[textRange]bool{} // the fields of a tuple share a place, and so may two views
	add := func(v view, span infer.Span, unit string, names ...string) {
		at, ok := v.place(span)
		if !ok || taken[at] {
			return
		}
		u := byName[unit]
		if u == nil {
			u = &shownUnit{Unit: unit, Names: []string{}}
			byName[unit] = u
			units = append(units, u)
		}
		u.Names = append(u.Names, names...)
		u.Ranges = append(u.Ranges, at)
		taken[at] = true
	}
	for _, v := range s.analysed(p.Document).views() {
		for _, d := range v.model.result.Declarations {
			add(v, d.Span, d.Unit, d.Name)
		}
		for _, u := range v.model.uses() {
			add(v, u.Span, u.Unit)
		}
	}
	for _, u := range units {
		slices.SortFunc(u.Ranges, func(a, b textRange) int { return a.Start.compare(b.Start) })
	}
	return units, nil
}
