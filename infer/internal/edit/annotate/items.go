package annotate

import (
	"slices"
	"strings"

	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// itemLineWidth is where a line of unit items is broken.
const itemLineWidth = 80

// unitItems returns the insertion that declares the new units of a file's
// marks. Each file declares what it uses, so that it stands without the others.
func (w *writer) unitItems(f *model.File, marks []Mark) []source.Edit {
	var lines []string
	used := make(map[*units.Basic]bool)
	isIncluded := IncludesUnits(f)
	for _, m := range marks {
		for _, factor := range m.uses.Factors() {
			used[factor.Basic] = true
			if !isIncluded && w.Stated.IsBuiltin(factor.Basic) {
				lines = []string{`include "units.mzn";`}
			}
		}
	}
	for _, b := range w.undeclared(f) {
		item := "unit type " + b.Name() + ";"
		switch last := len(lines) - 1; {
		case !used[b] || w.Stated.IsBuiltin(b):
		case last >= 0 && len(inserted(lines[last]+" "+item, w.Comments)) <= itemLineWidth:
			lines[last] += " " + item
		default:
			lines = append(lines, item)
		}
	}
	if lines == nil {
		return nil
	}
	at, ownLine := placeForItems(f)
	if !ownLine {
		// Erasure would leave any space between the items behind.
		return []source.Edit{source.Insertion(at, inserted(strings.ReplaceAll(strings.Join(lines, ""), "; ", ";"), w.Comments))}
	}
	var text strings.Builder
	for _, line := range lines {
		text.WriteString(inserted(line, w.Comments) + f.Source.Newline())
	}
	return []source.Edit{source.Insertion(at, text.String())}
}

// undeclared returns the new units, and those that an included file would have only from the model's own.
func (w *writer) undeclared(f *model.File) (list []*units.Basic) {
	m := w.g.Model
	for _, item := range m.Files[0].Items {
		if d, ok := item.(*syntax.Dimension); ok && d.Def == nil && f != m.Files[0] && !Declares(f, d.Name.Name) {
			if u, ok := m.Units.Lookup(d.Name.Name); ok {
				list = append(list, unittable.Basic(u))
			}
		}
	}
	for _, u := range w.Basis {
		if u.New {
			list = append(list, u.Basic)
		}
	}
	return list
}

// DeclaredBy returns the name that a unit item declares, and nil for any other node.
func DeclaredBy(n syntax.Node) *syntax.Ident {
	if syntax.Is[*syntax.Dimension](n) || syntax.Is[*syntax.UnitDecl](n) {
		return syntax.NameOf(n)
	}
	return nil
}

// IncludesUnits reports whether a file includes units.mzn.
func IncludesUnits(f *model.File) bool {
	return slices.ContainsFunc(f.Items, func(item syntax.Item) bool {
		_, isUnitSyntax := f.MarkAt(item.Where().Start)
		return syntax.Is[*syntax.Include](item) && isUnitSyntax
	})
}

// Declares reports whether a file has a unit item for a name.
func Declares(f *model.File, name string) bool {
	return slices.ContainsFunc(f.Items, func(item syntax.Item) bool { return DeclaredBy(item) != nil && DeclaredBy(item).Name == name })
}

// Item returns the insertion of a unit item, given without its semicolon:
// before a file's other unit items, but below the include of units.mzn.
func Item(f *model.File, item string, comments bool) source.Edit {
	at, ownLine := placeForItems(f)
	if i := slices.IndexFunc(f.Items, func(item syntax.Item) bool { return DeclaredBy(item) != nil }); i >= 0 {
		at, ownLine = placeBefore(f, f.Items[i])
	}
	text := inserted(item+";", comments)
	if ownLine {
		text += f.Source.Newline()
	}
	return source.Insertion(at, text)
}

// placeBefore returns the start of an item, or of its line if only blanks lie between.
func placeBefore(f *model.File, item syntax.Item) (at source.Pos, ownLine bool) {
	at = item.Where().Start
	if mark, ok := f.MarkAt(at); ok {
		at = mark.Start
	}
	return lineStart(f.Source, at)
}

// placeForItems returns where a file's unit items go, and whether a line
// starts there: after the includes, and above the first declaration with the
// comments that belong to it.
func placeForItems(f *model.File) (at source.Pos, ownLine bool) {
	i := slices.IndexFunc(f.Items, func(item syntax.Item) bool { return !syntax.Is[*syntax.Include](item) && DeclaredBy(item) == nil })
	at, ownLine = placeBefore(f, f.Items[max(i, 0)])
	if i < 0 || !ownLine {
		return at, ownLine
	}
	top := at
	c, _ := slices.BinarySearchFunc(f.Comments, at, func(c source.Span, p source.Pos) int { return int(c.Start - p) })
	for c--; c >= 0; c-- {
		gap := f.Source.Slice(source.Span{Start: min(f.Comments[c].End, top), End: top})
		above, alone := lineStart(f.Source, f.Comments[c].Start)
		if !alone || strings.TrimSpace(gap) != "" || strings.Count(gap, "\n") > 1 {
			break
		}
		top = above
	}
	if top == f.Source.Base {
		return at, true // the comments are the file's heading
	}
	return top, true
}

// lineStart returns the start of p's line if only blanks lie between, and else p.
func lineStart(f *source.File, p source.Pos) (at source.Pos, ownLine bool) {
	if start := f.Line(p).Start; strings.Trim(f.Slice(source.Span{Start: start, End: p}), " \t") == "" {
		return start, true
	}
	return p, false
}
