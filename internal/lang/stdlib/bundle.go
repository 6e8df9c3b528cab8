package stdlib

import (
	"embed"
	"strings"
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

// A UnitName is a name that Units or MoreUnits declares for a unit.
type UnitName struct {
	Name      string
	Dimension string // or "" for a share, such as percent
	Synonym   string // the one name that defines it, or ""
}

// UnitNames yields them in order. It reads only the lines, as the words of every
// model are held against these names, and few models need the trees.
func UnitNames(yield func(UnitName) bool) {
	for line := range strings.Lines(bundledText("units.mzn") + bundledText("more_units.mzn")) {
		item, _, _ := strings.Cut(line, ";")
		item, isUnit := strings.CutPrefix(item, "unit ")
		dimension, rest, isNamed := strings.Cut(item, ": ")
		name, definition, _ := strings.Cut(rest, " = ")
		if !syntax.IsPlainName(definition) {
			definition = ""
		}
		if isUnit && isNamed && !yield(UnitName{name, strings.TrimPrefix(dimension, "1"), definition}) {
			return
		}
	}
}

func bundledText(name string) string {
	text, _ := bundle.ReadFile("mzn/" + name) // it is there
	return string(text)
}
