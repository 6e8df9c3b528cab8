package batch

import (
	"fmt"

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

// A definition is what no two files of a model may both hold.
type definition struct {
	symbol
	parameters string // their types, without units
}

// An outline is what a file, with all that it includes, has and needs.
type outline struct {
	files   map[string]bool       // by identity
	defines map[definition]string // with the file that holds each
	needs   []symbol
}

// outlineOf returns the outline of a file, which is empty if it cannot be read.
func outlineOf(name string, config infer.Config) outline {
	m, err := model.Load(name, model.Options{IncludeDirs: config.IncludeDirs, ReadFile: config.ReadFile})
	if err != nil {
		return outline{}
	}
	ids, o := identities{}, outline{map[string]bool{}, map[definition]string{}, needsOf(m)}
	for name, g := range m.Globals {
		o.defines[definition{symbol: symbol{value, name}}] = ids.of(m.FileAt(g.Item.Where().Start).Source.Name)
	}
	for _, f := range m.Files {
		id := ids.of(f.Source.Name)
		o.files[id] = true
		for _, item := range f.Items {
			if fn, ok := item.(*syntax.Func); ok && fn.Body != nil {
				o.defines[definition{symbol{function, fn.Name.Name}, string(appendTypes(nil, fn.Params))}] = id
			}
		}
	}
	return o
}

// appendTypes appends the types of some declarations, as far as overloads differ in them.
func appendTypes(key []byte, list []*syntax.Decl) []byte {
	for _, d := range list {
		for t := d.Type; t != nil; t = t.Elem {
			kind, name := t.Kind, t.Name
			if alias, ok := t.Domain.(*syntax.Ident); ok {
				name = alias.Name
			} else if kind == syntax.DomainType {
				kind = syntax.IntType
			}
			key = appendTypes(fmt.Append(key, kind, t.Var, t.Opt, len(t.Indexes), name, "("), t.Fields)
		}
		key = append(key, ')')
	}
	return key
}

// needsOf returns the names that a model uses and does not declare, and all
// functions that it calls: another file may hold the overload that fits.
func needsOf(m *model.Model) []symbol {
	var needs []symbol
	seen, info := map[symbol]bool{}, types.Check(m, types.Options{})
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
			if need(symbol{function, n.Name.Name}); m.Globals[n.Name.Name] == nil {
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
