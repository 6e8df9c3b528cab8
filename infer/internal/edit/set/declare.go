package set

import (
	"fmt"
	"slices"
	"strings"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/revise"
	"mzu/internal/lang/model"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
)

const includeUnits = `include "units.mzn"`

// declare adds the names of some answers that an earlier draft lacks to each
// file that now uses them. A real unit takes the place of one that inference has called so.
func declare(earlier, d *revise.Draft, answers []Answer) *revise.Draft {
	lacking := make(map[string]string) // the item for each name
	for _, a := range answers {
		for _, f := range a.Unit.Factors {
			name := f.Name.Name
			dimension, isBuiltin := unittable.BuiltinDimension(name)
			if _, isKnown := a.lookUp(earlier, name); isBuiltin && dimension != name && !d.First.Model.Units.Declares(name) {
				lacking[name] = includeUnits
			} else if !isKnown && !strings.HasPrefix(name, "$") {
				lacking[name] = "unit type " + unittable.Quoted(name)
			}
		}
	}
	var invented []syntax.Item
	for name, m := range mentionsIn(d.Checked) {
		if lacking[name] == includeUnits {
			invented = append(invented, m.items...)
		}
	}
	items := make(map[*model.File][]string)
	for _, w := range d.Written() {
		for _, f := range w.Factors {
			file, item := d.Model.FileAt(w.Start), lacking[f.Name.Name]
			if item != "" && !slices.Contains(items[file], item) && (item != includeUnits || !annotate.IncludesUnits(file)) {
				items[file] = append(items[file], item)
			}
		}
	}
	edits := removeItems(d.Model, invented)
	for _, f := range d.Model.Files {
		slices.Sort(items[f]) // the include comes first
		for _, item := range items[f] {
			edits = append(edits, annotate.Item(f, item, d.Comments))
		}
	}
	return d.With(edits...)
}

// dropUnused removes the plain dimensions that an earlier draft uses, and this one does not.
func dropUnused(earlier, d *revise.Draft) *revise.Draft {
	var unused []syntax.Item
	was, is := mentionsIn(earlier.Checked), mentionsIn(d.Checked)
	for item := range model.ItemsOf[*syntax.Dimension](d.Model) {
		if name := item.Name.Name; was[name].uses != nil && is[name].uses == nil && item.Def == nil && d.Graph.IsOwn(item) {
			unused = append(unused, item)
		}
	}
	return d.With(removeItems(d.Model, unused)...)
}

// declare edits the unit items. It returns what takes the old name's place as
// a dimension, or "" if that stays.
func (r *renamer) declare() (dimension string) {
	builtinDimension, isBuiltin := unittable.BuiltinDimension(r.new)
	switch {
	case r.news.items != nil || enumOf(r.Model, r.new) != nil:
		return r.merge(r.Model.Units.DimensionOf(r.new))
	case isBuiltin && (builtinDimension != r.new || r.news.uses != nil):
		for _, f := range r.Model.Files {
			if annotate.Declares(f, r.old) && !annotate.IncludesUnits(f) {
				r.add(f, includeUnits)
			}
		}
		return r.merge(builtinDimension)
	}
	return r.declareFresh()
}

func (r *renamer) declareFresh() (dimension string) {
	dimension, isBuiltin := unittable.BuiltinDimension(r.old)
	isBuiltin = isBuiltin && slices.ContainsFunc(r.Model.Files, annotate.IncludesUnits)
	switch {
	case isBuiltin && dimension == r.old && r.isDimensionOfOthers():
		// It is still what the real units measure.
		r.addToUsers("unit type " + r.new)
		return ""
	case r.olds.items != nil:
		for _, item := range r.olds.items {
			r.write(syntax.NameOf(item).Span, r.new)
		}
	case dimension == r.old:
		r.addToUsers("unit type " + r.new)
	default: // a real unit keeps its scale
		r.addToUsers("unit " + dimension + ": " + r.new + " = " + r.old)
	}
	return r.new
}

// merge removes the old name's declarations, in favour of a unit of some dimension.
func (r *renamer) merge(dimension string) string {
	if r.isNewDefinedByOld() { // as a second name is
		r.dropped = r.news.items
		return r.declareFresh()
	}
	_, isBuiltin := unittable.BuiltinDimension(r.old)
	if r.old == dimension && r.news.items != nil || r.old != dimension && isBuiltin && r.isDimensionOfOthers() {
		return "" // it is still the dimension of some units
	}
	isPlain := slices.ContainsFunc(r.news.items, isPlainDimension)
	for _, item := range r.olds.items {
		// A file that stood without the others still does.
		if isPlain && isPlainDimension(item) && !annotate.Declares(r.Model.FileAt(item.Where().Start), r.new) {
			r.write(syntax.NameOf(item).Span, r.new)
		} else {
			r.dropped = append(r.dropped, item)
		}
	}
	return dimension
}

// isUnitShorthand reports whether a node is a shorthand for a dimension that serves only as a unit.
func (r *renamer) isUnitShorthand(n syntax.Node) bool {
	d, ok := n.(*syntax.Dimension)
	isDimension := func(u use) bool { return u.IsDimension }
	return ok && d.Def.Kind != syntax.Coord && !slices.ContainsFunc(r.all[d.Name.Name].uses, isDimension)
}

// shorthandAsUnit turns `unit type rate = worth/old` into `unit worth/time: rate = worth/minute`.
func (r *renamer) shorthandAsUnit(d *syntax.Dimension, dimension string) {
	r.write(d.Span, fmt.Sprintf("unit %s: %s = %s",
		unittable.Fraction(r.powers(d.Def, unittable.Atom(dimension))), r.Model.Text(d.Name.Span), unittable.Fraction(r.powers(d.Def, r.new))))
}

func (r *renamer) isNewDefinedByOld() bool {
	return slices.ContainsFunc(r.olds.uses, func(u use) bool {
		name := annotate.DeclaredBy(u.In)
		return name != nil && name.Name == r.new && syntax.Is[*syntax.UnitDecl](u.In) != u.IsDimension
	})
}

// isDimensionOfOthers reports whether a unit item declares a unit of the old dimension.
func (r *renamer) isDimensionOfOthers() bool {
	return slices.ContainsFunc(r.olds.uses, func(u use) bool { return u.IsDimension && syntax.Is[*syntax.UnitDecl](u.In) })
}

// addToUsers adds an item to each of the model's files that mention the old unit, or else to its first.
func (r *renamer) addToUsers(item string) {
	users := make(map[*model.File]bool)
	for _, name := range r.olds.names {
		if f := r.Model.FileAt(name.Start); !f.Data && !users[f] {
			users[f] = true
			r.add(f, item)
		}
	}
	if len(users) == 0 {
		r.add(r.Model.Files[0], item)
	}
}

func (r *renamer) add(f *model.File, item string) {
	r.edits = append(r.edits, annotate.Item(f, item, !f.HasInlineUnits()))
}

// enumOf returns the enum of a name, or nil.
func enumOf(m *model.Model, name string) *syntax.Enum {
	if g := m.Globals[name]; g != nil && !g.Member {
		enum, _ := g.Item.(*syntax.Enum)
		return enum
	}
	return nil
}

func isPlainDimension(item syntax.Item) bool {
	d, ok := item.(*syntax.Dimension)
	return ok && d.Def == nil
}
