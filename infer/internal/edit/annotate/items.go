package annotate

import (
	"maps"
	"slices"
	"strings"

	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// itemLineWidth is where a line of unit items is broken.
const itemLineWidth = 80

// unitItems returns the insertion that declares the new units of a file's
// marks. Each file declares what it uses, so that it stands without the others.
func (w *writer) unitItems(f *model.File, marks []Mark) []source.Edit {
	if len(marks) == 0 {
		return nil
	}
	used := make(map[*units.Basic]bool)
	for _, m := range marks {
		for _, factor := range m.uses.Factors() {
			used[factor.Basic] = true
		}
	}
	var lines []string
	if slices.ContainsFunc(slices.Collect(maps.Keys(used)), w.Stated.IsBuiltin) {
		lines = []string{`include "units.mzn";`}
	}
	for _, b := range w.undeclared(f) {
		item := "unit type " + b.Name() + ";"
		switch last := len(lines) - 1; {
		case !used[b] || w.Stated.IsBuiltin(b):
		case last >= 0 && len(w.inserted(lines[last]+" "+item)) <= itemLineWidth:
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
		return []source.Edit{source.Insertion(at, w.inserted(strings.ReplaceAll(strings.Join(lines, ""), "; ", ";")))}
	}
	var text strings.Builder
	for _, line := range lines {
		text.WriteString(w.inserted(line) + f.Source.Newline())
	}
	return []source.Edit{source.Insertion(at, text.String())}
}

// undeclared returns the new units, and those that an included file would have only from the model's own.
func (w *writer) undeclared(f *model.File) (list []*units.Basic) {
	m := w.g.Model
	for _, item := range m.Files[0].Items {
		if d, ok := item.(*syntax.Dimension); ok && d.Def == nil && f != m.Files[0] && !Declares(f, d.Name.Name) {
			if u, ok := m.Units.Lookup(d.Name.Name); ok {
				list = append(list, u.Factors()[0].Basic)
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
	switch n := n.(type) {
	case *syntax.Dimension:
		return n.Name
	case *syntax.UnitDecl:
		return n.Name
	}
	return nil
}

// Declares reports whether a file has a unit item for a name.
func Declares(f *model.File, name string) bool {
	return slices.ContainsFunc(f.Items, func(item syntax.Item) bool {
		declared := DeclaredBy(item)
		return declared != nil && declared.Name == name
	})
}

// placeForItems returns where a file's unit items go, and whether a line
// starts there: after the includes, and above the first declaration with the
// comments that belong to it.
func placeForItems(f *model.File) (at source.Pos, ownLine bool) {
	i := slices.IndexFunc(f.Items, func(item syntax.Item) bool {
		switch item.(type) {
		case *syntax.Include, *syntax.Dimension, *syntax.UnitDecl:
			return false
		}
		return true
	})
	start := f.Items[i].Where().Start // a file with marks has such an item
	at, ownLine = lineStart(f.Source, start)
	if !ownLine {
		return start, false
	}
	top := at
	c, _ := slices.BinarySearchFunc(f.Comments, start, func(c source.Span, p source.Pos) int { return int(c.Start - p) })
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

// lineStart returns the start of p's line, and whether only blanks lie between.
func lineStart(f *source.File, p source.Pos) (source.Pos, bool) {
	start := f.Line(p).Start
	return start, strings.Trim(f.Slice(source.Span{Start: start, End: p}), " \t") == ""
}
