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
	for _, u := range w.Basis {
		b := u.Basic
		item := "unit type " + b.Name() + ";"
		switch last := len(lines) - 1; {
		case !u.New || !used[b] || w.Stated.IsBuiltin(b):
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
