package set

// A rename changes only names in unit syntax, so a variable of the same name is
// safe. The new name is a fresh one, a real unit of units.mzn, or a unit of the
// model, in which case the two merge. Each file is edited for what it says
// itself, so the models that share one agree about its new text.

import (
	"cmp"
	"slices"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/revise"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
)

// mentions are the places where unit syntax has the name of one unit or dimension.
type mentions struct {
	names []*syntax.Ident // of the uses and of the items
	uses  []use           // in order
	items []syntax.Item   // that declare it
}

// A use is a name in a unit expression.
type use struct {
	at source.Span
	revise.Written
}

func mentionsIn(c *revise.Checked) map[string]mentions {
	isFine := make(map[source.Span]bool)
	for _, name := range c.Graph.FineNames {
		isFine[name.Span] = true
	}
	all := make(map[string]mentions)
	for _, w := range c.Written() {
		for _, f := range w.Factors {
			if m := all[f.Name.Name]; !isFine[f.Name.Span] && c.Graph.Model.Units.Declares(f.Name.Name) {
				all[f.Name.Name] = mentions{append(m.names, f.Name), append(m.uses, use{f.Name.Span, w}), nil}
			}
		}
	}
	for item := range c.Graph.Model.Items() {
		if name := annotate.DeclaredBy(item); name != nil {
			m := all[name.Name]
			all[name.Name] = mentions{append(m.names, name), m.uses, append(m.items, item)}
		}
	}
	return all
}

// Mentions returns the names in unit syntax that stand for a unit or a dimension, in order.
func Mentions(c *revise.Checked) (names []*syntax.Ident) {
	for _, m := range mentionsIn(c) {
		names = append(names, m.names...)
	}
	slices.SortFunc(names, func(a, b *syntax.Ident) int { return a.Compare(b.Span) })
	return names
}

// A renamer is one renaming of one model.
type renamer struct {
	*revise.Draft
	old, new   string
	all        map[string]mentions
	olds, news mentions
	edits      []source.Edit
	dropped    []syntax.Item
}

// Rename returns a draft in which the unit old, if it mentions that, is called new.
func Rename(d *revise.Draft, old, new string) *revise.Draft {
	all := mentionsIn(d.Checked)
	r := &renamer{Draft: d, old: old, new: new, all: all, olds: all[old], news: all[new]}
	switch enum := enumOf(d.Model, old); {
	case old == new || r.olds.names == nil:
		return d
	case enum != nil && r.olds.items == nil:
		return d.Refused(enum.Name.Start, "%s counts this enum, whose name is MiniZinc's", old)
	}
	r.replace(r.declare())
	next := d.With(append(r.edits, removeItems(d.Model, r.dropped)...)...)
	return freeCasts(d, r.keepingFineCounts(next)).Verified()
}

// replace renames the mentions in unit expressions. Where a dimension is due,
// it writes the one given, if any.
func (r *renamer) replace(dimension string) {
	var respelled *syntax.Unit
	holdsNew := make(map[*syntax.Unit]bool)
	for _, u := range r.news.uses {
		holdsNew[u.Unit] = true
	}
	for _, u := range r.olds.uses {
		switch {
		case u.Unit == respelled || slices.ContainsFunc(r.dropped, func(item syntax.Item) bool { return item == u.In }):
		case dimension != r.new && r.isUnitShorthand(u.In):
			respelled = u.Unit
			r.shorthandAsUnit(u.In.(*syntax.Dimension), cmp.Or(dimension, r.old))
		case u.IsDimension && dimension == "":
		case u.IsDimension:
			r.write(u.at, unittable.Atom(dimension))
		case holdsNew[u.Unit] && isPlainProduct(u.Unit):
			respelled = u.Unit
			r.edits = append(r.edits, respell(r.Model, u.Unit, u.Kind, r.powers(u.Unit, r.new)))
		default:
			r.write(u.at, r.new)
		}
	}
}

func (r *renamer) write(at source.Span, text string) {
	r.edits = append(r.edits, source.Edit{Span: at, Text: text})
}

func isPlainProduct(u *syntax.Unit) bool {
	return u.Rule == syntax.NoRule && !slices.ContainsFunc(u.Factors, func(f syntax.UnitFactor) bool { return f.Place != nil || f.Exponent != nil })
}

// powers returns the factors of a unit expression, with another text for the old name.
func (r *renamer) powers(u *syntax.Unit, new string) []unittable.Power {
	powers := powersOf(r.Model, u)
	for i, f := range u.Factors {
		if f.Name.Name == r.old {
			powers[i].Name = new
		}
	}
	return powers
}

// keepingFineCounts refuses a new unit that hides a fine count, or is hidden by one.
func (r *renamer) keepingFineCounts(next *revise.Draft) *revise.Draft {
	before, after := make(map[source.Pos]bool), make(map[source.Pos]bool)
	for _, name := range r.Graph.FineNames {
		before[name.Start] = true
	}
	for _, name := range next.Graph.FineNames {
		at := next.Origin(name.Span)
		after[at.Start] = true
		if name.Name == r.new && !before[at.Start] {
			return next.Refused(name.Start, "%s would mean a fine count here", r.new)
		}
	}
	for _, name := range r.Graph.FineNames {
		isRespelled := func(e source.Edit) bool { return e.Contains(name.Span) }
		if !after[name.Start] && !slices.ContainsFunc(r.edits, isRespelled) {
			return r.Refused(name.Start, "a unit would hide the fine count %s", name.Name)
		}
	}
	return next
}
