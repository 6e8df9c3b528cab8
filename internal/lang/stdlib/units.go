package stdlib

import (
	"sync"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// A lazyFile is a bundled file that is parsed when it is first asked for.
type lazyFile struct {
	once sync.Once
	tree *syntax.File
}

func (f *lazyFile) parse(text string, base source.Pos) *syntax.File {
	f.once.Do(func() { f.tree = syntax.Parse(&source.File{Name: "units.mzn", Text: text, Base: base}) })
	return f.tree
}

var units, moreUnits, equalUnits lazyFile

// Units returns the tree of the commonest units of the built-in units.mzn. It is
// shared and must not be modified. Its positions are negative.
func Units() *syntax.File { return units.parse(unitsText, unitsBase) }

// MoreUnits is like Units for the rest, which may name those.
func MoreUnits() *syntax.File {
	return moreUnits.parse(moreUnitsText, unitsBase+source.Pos(len(unitsText)+1))
}

// EqualUnits is like Units for items that say what some of those are equal to.
func EqualUnits() *syntax.File {
	return equalUnits.parse(equalUnitsText, unitsBase+source.Pos(len(unitsText)+len(moreUnitsText)+2))
}
