package main

import (
	"strings"

	"mzu/internal/lang/syntax"
)

// A shape is as much of a declared type as MiniZinc's own checker tells apart,
// leaving aside var and par. One name can be mistaken for another of its shape.
type shape struct {
	indexes string // for each dimension its enum, or int, and a comma
	set     bool
	base    string // int, float, an enum or alias, or empty for anything else
}

func (s shape) isNumeric() bool { return s.base == "int" || s.base == "float" }

func (s shape) rank() int { return strings.Count(s.indexes, ",") }

// shapes holds the shape of each model-level name.
type shapes struct {
	of    map[string]shape
	names map[shape][]string // in the order of their declarations
}

func shapesOf(files []*syntax.File) shapes {
	s := shapes{of: map[string]shape{}, names: map[shape][]string{}}
	for _, f := range files {
		for _, item := range f.Items {
			switch item := item.(type) {
			case *syntax.Enum:
				s.of[item.Name.Name] = shape{set: true, base: item.Name.Name}
			case *syntax.Alias:
				s.of[item.Name.Name] = shape{base: item.Name.Name}
			case *syntax.Decl:
				declared := s.ofType(item.Type)
				s.of[item.Name.Name] = declared
				s.names[declared] = append(s.names[declared], item.Name.Name)
			}
		}
	}
	return s
}

func (s shapes) ofType(t *syntax.Type) shape {
	switch t.Kind {
	case syntax.IntType:
		return shape{base: "int"}
	case syntax.FloatType:
		return shape{base: "float"}
	case syntax.DomainType:
		return shape{base: s.baseOf(t.Domain)}
	case syntax.SetType:
		return shape{set: true, base: s.ofType(t.Elem).base}
	case syntax.ArrayType:
		array := s.ofType(t.Elem)
		for _, index := range t.Indexes {
			array.indexes += s.ofType(index.Set).base + ","
		}
		return array
	}
	return shape{}
}

// baseOf returns the base type of a domain's members.
func (s shapes) baseOf(domain syntax.Expr) string {
	base := "int"
	syntax.Inspect(domain, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Lit:
			if n.Kind == syntax.FloatLit {
				base = "float"
			}
		case *syntax.Ident:
			if named := s.of[n.Name].base; named != "" && named != "int" {
				base = named
			}
		case *syntax.Call, *syntax.Access:
			return false // what is inside says nothing of the result
		}
		return true
	})
	return base
}

func enumsOf(files []*syntax.File) map[string]bool {
	enums := map[string]bool{}
	for _, f := range files {
		for _, item := range f.Items {
			if enum, ok := item.(*syntax.Enum); ok {
				enums[enum.Name.Name] = true
			}
		}
	}
	return enums
}
