package stdlib

import (
	"sync"

	"mzu/internal/source"
	"mzu/internal/syntax"
)

var units struct {
	once sync.Once
	tree *syntax.File
}

// Units returns the tree of the built-in units.mzn. It is shared and must not
// be modified. Its positions are negative.
func Units() *syntax.File {
	units.once.Do(func() {
		units.tree = syntax.Parse(&source.File{Name: "units.mzn", Text: unitsText, Base: unitsBase})
	})
	return units.tree
}
