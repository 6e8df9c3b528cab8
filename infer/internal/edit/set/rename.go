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
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
)

// A Mention is a name in unit syntax that stands for a unit or a dimension.
type Mention struct {
	*syntax.Ident
	in   revise.Written // zero where the name is declared
	item syntax.Item    // that declares it, or nil
}

// Mentions returns those of a model by name: the uses in order, and then the declarations.
func Mentions(c *revise.Checked) map[string][]Mention {
	isFine := make(map[source.Span]bool)
	for _, name := range c.Graph.FineNames {
		isFine[name.Span] = true
	}
	all := make(map[string][]Mention)
	for _, w := range c.Written() {
		for _, f := range w.Factors {
			if name := f.Name.Name; !isFine[f.Name.Span] && c.Graph.Model.Units.Declares(name) {
				all[name] = append(all[name], Mention{Ident: f.Name, in: w})
			}
		}
	}
	for item := range c.Graph.Model.Items() {
		if name := annotate.DeclaredBy(item); name != nil {
			all[name.Name] = append(all[name.Name], Mention{Ident: name, item: item})
		}
	}
	return all
}

// itemsIn returns the items that declare some mentions.
func itemsIn(mentions []Mention) (items []syntax.Item) {
	for _, m := range mentions {
		if m.item != nil {
			items = append(items, m.item)
		}
	}
	return items
}

// A renamer is one renaming of one model.
type renamer struct {
	*revise.Draft
	old, new   string
	mentions   map[string][]Mention
	olds, news []Mention
	edits      []source.Edit
	dropped    []syntax.Item
}

// Rename returns a draft in which the unit old, if it mentions that, is called new.
func Rename(d *revise.Draft, old, new string) *revise.Draft {
	all := Mentions(d.Checked)
	r := &renamer{Draft: d, old: old, new: new, mentions: all, olds: all[old], news: all[new]}
	switch enum := enumOf(d.Model, old); {
	case old == new || r.olds == nil || d.Err != nil:
		return d
	case enum != nil && itemsIn(r.olds) == nil:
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
	for _, m := range r.news {
		holdsNew[m.in.Unit] = true
	}
	for _, m := range r.olds {
		w := m.in
		switch {
		case m.item != nil || w.Unit == respelled || slices.ContainsFunc(r.dropped, func(item syntax.Item) bool { return item == w.In }):
		case dimension != r.new && r.isUnitShorthand(w.In):
			respelled = w.Unit
			r.shorthandAsUnit(w.In.(*syntax.Dimension), cmp.Or(dimension, r.old))
		case w.IsDimension && dimension == "":
		case w.IsDimension:
			r.write(m.Span, unittable.Atom(dimension))
		case holdsNew[w.Unit] && isPlainProduct(w.Unit):
			respelled, r.edits = w.Unit, append(r.edits, revise.Respell(r.Model, w.Unit, r.powers(w.Unit, r.new)))
		default:
			r.write(m.Span, r.new)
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

func powersOf(m *model.Model, u *syntax.Unit) (powers []unittable.Power) {
	for _, f := range u.Factors {
		powers = append(powers, unittable.Power{Name: m.Text(f.Name.Span), Exp: f.Power})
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
		if after[at.Start] = true; name.Name == r.new && !before[at.Start] {
			return next.Refused(name.Start, "%s would mean a fine count here", r.new)
		}
	}
	isRespelled := func(name *syntax.Ident) bool {
		return slices.ContainsFunc(r.edits, func(e source.Edit) bool { return e.Contains(name.Span) })
	}
	for _, name := range r.Graph.FineNames {
		if !after[name.Start] && !isRespelled(name) {
			return r.Refused(name.Start, "a unit would hide the fine count %s", name.Name)
		}
	}
	return next
}
