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
func declare(d, earlier *revise.Draft, answers []Answer) (*revise.Draft, error) {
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
	for _, m := range Mentions(d.Checked) {
		if m.item != nil && lacking[m.Name] == includeUnits {
			invented = append(invented, m.item)
		}
	}
	items := make(map[*model.File][]string)
	for _, w := range d.Written() {
		for _, f := range w.Factors {
			file, item := d.Model.FileAt(w.Start), lacking[f.Name.Name]
			if item != "" && !slices.Contains(items[file], item) && (item != includeUnits || !includesUnits(file)) {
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
func dropUnused(d, earlier *revise.Draft) (*revise.Draft, error) {
	unused := make(map[string]bool)
	for _, draft := range [...]*revise.Draft{earlier, d} {
		for _, m := range Mentions(draft.Checked) {
			if m.item == nil {
				unused[m.Name] = draft != d
			}
		}
	}
	var items []syntax.Item
	for _, m := range Mentions(d.Checked) {
		if isPlainDimension(m.item) && unused[m.Name] && d.Graph.IsOwn(m.item) {
			items = append(items, m.item)
		}
	}
	return d.With(removeItems(d.Model, items)...)
}

// declare edits the unit items. It returns what takes the old name's place as
// a dimension, or "" if that stays.
func (r *renamer) declare() (dimension string) {
	builtinDimension, isBuiltin := unittable.BuiltinDimension(r.new)
	switch {
	case isDeclared(r.news) || enumOf(r.Model, r.new) != nil:
		return r.merge(r.Model.Units.DimensionOf(r.new))
	case isBuiltin && (builtinDimension != r.new || len(r.news) > 0):
		r.includeUnits()
		return r.merge(builtinDimension)
	}
	return r.declareFresh()
}

func (r *renamer) declareFresh() (dimension string) {
	dimension, isBuiltin := unittable.BuiltinDimension(r.old)
	isBuiltin = isBuiltin && slices.ContainsFunc(r.Model.Files, includesUnits)
	switch {
	case isBuiltin && dimension == r.old && r.isDimensionOfOthers():
		// It is still what the real units measure.
		r.addToUsers("unit type " + r.new)
		return ""
	case isDeclared(r.olds):
		for _, m := range r.olds {
			if m.item != nil {
				r.write(m.Span, r.new)
			}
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
		r.drop(r.news)
		return r.declareFresh()
	}
	_, isBuiltin := unittable.BuiltinDimension(r.old)
	if r.old == dimension && isDeclared(r.news) || r.old != dimension && isBuiltin && r.isDimensionOfOthers() {
		return "" // it is still the dimension of some units
	}
	isPlain := slices.ContainsFunc(r.news, func(m Mention) bool { return isPlainDimension(m.item) })
	for _, m := range r.olds {
		if m.item == nil {
			continue
		}
		// A file that stood without the others still does.
		if isPlain && isPlainDimension(m.item) && !annotate.Declares(r.Model.FileAt(m.Start), r.new) {
			r.write(m.Span, r.new)
		} else {
			r.dropped = append(r.dropped, m.item)
		}
	}
	return dimension
}

// isUnitShorthand reports whether a node is a shorthand for a dimension that serves only as a unit.
func (r *renamer) isUnitShorthand(n syntax.Node) bool {
	d, ok := n.(*syntax.Dimension)
	return ok && !r.dimensions[d.Name.Name] && !d.Def.Coord
}

// shorthandAsUnit turns `unit type rate = worth/old` into `unit worth/time: rate = worth/minute`.
func (r *renamer) shorthandAsUnit(d *syntax.Dimension, dimension string) {
	r.write(d.Span, fmt.Sprintf("unit %s: %s = %s",
		unittable.Fraction(r.powers(d.Def, unittable.Atom(dimension))), r.Model.Text(d.Name.Span), unittable.Fraction(r.powers(d.Def, r.new))))
}

func (r *renamer) drop(mentions []Mention) {
	for _, m := range mentions {
		if m.item != nil {
			r.dropped = append(r.dropped, m.item)
		}
	}
}

func (r *renamer) isNewDefinedByOld() bool {
	return slices.ContainsFunc(r.olds, func(m Mention) bool {
		name := annotate.DeclaredBy(m.in.In)
		_, isUnit := m.in.In.(*syntax.UnitDecl)
		return name != nil && name.Name == r.new && isUnit != m.in.IsDimension
	})
}

// isDimensionOfOthers reports whether a unit item declares a unit of the old dimension.
func (r *renamer) isDimensionOfOthers() bool {
	return slices.ContainsFunc(r.olds, func(m Mention) bool {
		_, isUnit := m.in.In.(*syntax.UnitDecl)
		return isUnit && m.in.IsDimension
	})
}

// includeUnits adds the include to each file that declared the old unit.
func (r *renamer) includeUnits() {
	for _, f := range r.Model.Files {
		if annotate.Declares(f, r.old) && !includesUnits(f) {
			r.add(f, includeUnits)
		}
	}
}

// addToUsers adds an item to each of the model's files that mention the old unit, or else to its first.
func (r *renamer) addToUsers(item string) {
	var last *model.File
	for _, m := range r.olds {
		if f := r.Model.FileAt(m.Start); f != last && !f.Data {
			r.add(f, item)
			last = f
		}
	}
	if last == nil {
		r.add(r.Model.Files[0], item)
	}
}

func (r *renamer) add(f *model.File, item string) {
	isInline := slices.ContainsFunc(f.Marks, func(m syntax.Mark) bool { return !m.Comment })
	r.edits = append(r.edits, annotate.Item(f, item, !isInline))
}

// enumOf returns the enum of a name, or nil.
func enumOf(m *model.Model, name string) *syntax.Enum {
	if g := m.Globals[name]; g != nil && !g.Member {
		enum, _ := g.Item.(*syntax.Enum)
		return enum
	}
	return nil
}

func isDeclared(mentions []Mention) bool {
	return slices.ContainsFunc(mentions, func(m Mention) bool { return m.item != nil })
}

func isPlainDimension(item syntax.Item) bool {
	d, ok := item.(*syntax.Dimension)
	return ok && d.Def == nil
}

func includesUnits(f *model.File) bool {
	return slices.ContainsFunc(f.Items, func(item syntax.Item) bool {
		_, isInclude := item.(*syntax.Include)
		_, isUnitSyntax := f.MarkAt(item.Where().Start)
		return isInclude && isUnitSyntax
	})
}
