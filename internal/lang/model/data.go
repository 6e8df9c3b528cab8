package model

// Data can be many times the size of its model, and is nearly all numbers,
// which are in the unit of the declaration that receives them. So one quick
// pass picks out the items that units have a say in: those that hold unit
// syntax, use a declaration that may have a scale, or give one a range. Only these live items are
// parsed, and a file that has none is left out of the model.

import (
	"bytes"
	"path/filepath"
	"slices"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

func (l *loader) addData(names []string) error {
	contents := make([][]byte, len(names))
	for i, name := range names {
		var err error
		if contents[i], err = l.ReadFile(name); err != nil {
			return err
		}
	}
	if !l.HasUnits() && !slices.ContainsFunc(contents, func(c []byte) bool { return bytes.IndexByte(c, '@') >= 0 }) {
		return nil
	}
	l.scaled = l.scaledNames()
	for i, name := range names {
		if l.scaled != nil {
			l.noteLargest(name, contents[i])
		}
		if l.Lookup(name) != nil || filepath.Ext(name) == ".json" || len(liveItems(contents[i], l.scaled)) == 0 {
			continue
		}
		f := &File{Data: true}
		if err := l.read(f, name, contents[i]); err != nil {
			return err
		}
		for _, include := range f.includeItems() {
			l.builtinUnits = l.builtinUnits || include.Path == unitsFile
		}
	}
	return nil
}

// A stake is what a scale may change about the data that holds a name.
type stake uint8

const (
	noStake  stake = iota
	inUses         // a value that uses the name
	inRanges       // and a range that is assigned to it, as it is a set
)

// scaledNames returns the names that might bring a conversion to data. A value
// whose unit has no scale needs none, and such units are mostly proposed from
// the model alone, so data that disagrees with them is not at fault.
func (l *loader) scaledNames() map[string]stake {
	hasScales, scaleless := l.builtinUnits, map[string]bool{}
	var defined []syntax.UnitFactor
	for item := range l.Items() {
		switch item := item.(type) {
		case *syntax.Dimension:
			scaleless[item.Name.Name] = item.Def == nil
		case *syntax.Enum:
			scaleless[item.Name.Name] = true
		case *syntax.UnitDecl:
			hasScales = true
			if item.Def != nil {
				defined = append(defined, item.Def.Factors...)
			}
		}
	}
	if !hasScales {
		return nil
	}
	for _, factor := range defined {
		delete(scaleless, factor.Name.Name)
	}
	hasScale := func(f syntax.UnitFactor) bool { return !scaleless[f.Name.Name] }
	names := map[string]stake{}
	for item := range l.Items() {
		switch item := item.(type) {
		case *syntax.Decl:
			t, isSet := item.Type, false
			for t.Elem != nil {
				t, isSet = t.Elem, t.Kind == syntax.SetType
			}
			isScaled := t.Unit != nil && slices.ContainsFunc(t.Unit.Factors, hasScale)
			if isScaled && isSet {
				names[item.Name.Name] = inRanges
			} else if isScaled || t.Unit == nil {
				names[item.Name.Name] = inUses
			}
		case *syntax.Func:
			names[item.Name.Name] = inUses
		}
	}
	return names
}

// onlyLive returns a file in which all but the live items are blank.
func (l *loader) onlyLive(src *source.File) *source.File {
	blanked := bytes.Repeat([]byte{' '}, len(src.Text))
	for _, item := range liveItems([]byte(src.Text), l.scaled) {
		copy(blanked[item.start:], src.Text[item.start:item.end])
	}
	return &source.File{Name: src.Name, Text: string(blanked), Base: src.Base}
}

// A stretch is the text between two offsets.
type stretch struct{ start, end int }

// liveItems returns the items that have to be parsed, each with the comments
// before it and the rest of its line.
func liveItems(text []byte, scaled map[string]stake) (items []stretch) {
	for s := (dataScanner{rest: text}); len(s.rest) > 0; {
		start := len(text) - len(s.rest)
		s.item(scaled)
		if s.live {
			items = append(items, stretch{start, len(text) - len(s.rest)})
		}
	}
	return items
}
