package rename

import (
	"fmt"
	"slices"

	"mzu/infer/internal/edit/annotate"
	"mzu/internal/lang/model"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
)

const includeUnits = `include "units.mzn"`

// declare edits the unit items. It returns what takes the old name's place as
// a dimension, or "" if that stays.
func (r *renamer) declare() (dimension string) {
	builtinDimension, isBuiltin := unittable.BuiltinDimension(r.new)
	switch {
	case isDeclared(r.news) || r.enum(r.new) != nil:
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
		if isPlain && isPlainDimension(m.item) && !declares(r.Model.FileAt(m.Start), r.new) {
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
		name := declaredBy(m.in.In)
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
		if declares(f, r.old) && !includesUnits(f) {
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

// enum returns the enum of a name, or nil.
func (r *renamer) enum(name string) *syntax.Enum {
	if g := r.Model.Globals[name]; g != nil && !g.Member {
		enum, _ := g.Item.(*syntax.Enum)
		return enum
	}
	return nil
}

// declaredBy returns the name that a unit item declares, and nil for any other node.
func declaredBy(n syntax.Node) *syntax.Ident {
	switch n := n.(type) {
	case *syntax.Dimension:
		return n.Name
	case *syntax.UnitDecl:
		return n.Name
	}
	return nil
}

func isDeclared(mentions []Mention) bool {
	return slices.ContainsFunc(mentions, func(m Mention) bool { return m.item != nil })
}

func declares(f *model.File, name string) bool {
	return slices.ContainsFunc(f.Items, func(item syntax.Item) bool {
		declared := declaredBy(item)
		return declared != nil && declared.Name == name
	})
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
