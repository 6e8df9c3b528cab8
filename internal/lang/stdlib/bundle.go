package stdlib

import (
	"embed"
	"sync"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

//go:embed mzn
var bundle embed.FS

// Bundled text lies at negative positions, apart from every model's. Each
// stretch is many times the size of the text that it holds.
const (
	signaturesBase source.Pos = -2 << 20
	unitsBase      source.Pos = -1 << 20
	unitsRoom      source.Pos = 1 << 18 // for each file
)

// The parts of the built-in units.mzn. Their trees are shared and must not be modified.
var (
	Units      = unitsFile("units.mzn", 0)       // the commonest
	MoreUnits  = unitsFile("more_units.mzn", 1)  // the rest, which may name those
	EqualUnits = unitsFile("equal_units.mzn", 2) // what some of them are equal to
)

func unitsFile(name string, place source.Pos) func() *syntax.File {
	return sync.OnceValue(func() *syntax.File {
		return syntax.Parse(&source.File{Name: "units.mzn", Text: bundledText(name), Base: unitsBase + place*unitsRoom})
	})
}

func bundledText(name string) string {
	text, _ := bundle.ReadFile("mzn/" + name) // it is there
	return string(text)
}
