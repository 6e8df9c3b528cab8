package batch

import (
	"strings"

	"mzu/infer"
	"mzu/internal/lang/model"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A symbol is a name in one of the three namespaces.
type symbol struct {
	kind symbolKind
	name string
}

type symbolKind uint8

const (
	value symbolKind = iota
	function
	unit
)

// An outline is what a file, with all that it includes, has and needs.
type outline struct {
	files map[string]bool // by identity
	// defines gives the file of each global and overload, which no two files of a model may both hold.
	defines map[symbol]string
	needs   []symbol
}

// outlineOf returns the outline of a file, which is empty if it cannot be read.
func outlineOf(name string, config infer.Config) outline {
	m, err := model.Load(name, model.Options{IncludeDirs: config.IncludeDirs, ReadFile: config.ReadFile})
	if err != nil {
		return outline{}
	}
	ids, info := identities{}, types.Check(m, types.Options{})
	o := outline{map[string]bool{}, map[symbol]string{}, needsOf(info)}
	for _, f := range m.Files {
		o.files[ids.of(f.Source.Name)] = true
	}
	for name, g := range m.Globals {
		o.defines[symbol{value, name}] = ids.of(m.FileAt(g.Item.Where().Start).Source.Name)
	}
	for _, obj := range info.Order {
		if f := obj.Func; f != nil && f.Syntax.Body != nil {
			signature, _ := f.Signature()
			for i, p := range f.Syntax.Params {
				if f.Params[i].Member().Kind == types.Unknown { // a sibling may declare it
					signature += strings.Join(strings.Fields(m.Plain(p.Type.Span)), "")
				}
			}
			o.defines[symbol{function, signature}] = ids.of(m.FileAt(f.Syntax.Start).Source.Name)
		}
	}
	return o
}

// needsOf returns the names that a model uses and does not declare, and all
// functions that it calls: another file may hold the overload that fits.
func needsOf(info *types.Info) (needs []symbol) {
	m, seen := info.Model, map[symbol]bool{}
	need := func(s symbol) {
		if !seen[s] {
			seen[s], needs = true, append(needs, s)
		}
	}
	m.Inspect(func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Ident:
			if info.ObjectOf(n) == nil {
				need(symbol{value, n.Name})
			}
		case *syntax.Call:
			need(symbol{function, n.Name.Name})
			if m.Globals[n.Name.Name] == nil {
				need(symbol{value, n.Name.Name}) // it may construct a member of an enum
			}
		}
		for _, u := range syntax.UnitsOf(n) {
			for _, f := range u.Factors {
				if !m.Units.Declares(f.Name.Name) {
					need(symbol{unit, f.Name.Name})
				}
			}
		}
		return true
	})
	return needs
}
