package model

import "mzu/internal/lang/syntax"

// A Global is a top-level name other than a function's.
type Global struct {
	Name *syntax.Ident
	// Item is the *syntax.Decl, *syntax.Alias or *syntax.Enum that declares
	// the name. For a member or a constructor of an enum it is the enum.
	Item syntax.Item
	// Value is a Decl's definition, from the declaration or an assignment.
	Value  syntax.Expr
	Member bool // a member or a constructor of the enum, not the enum itself
	Index  int  // numbers the globals from 0
	// Contested reports that siblings which are alternatives each declare it.
	Contested bool
}

// collectNames fills in Globals and Functions. Where a name is declared twice,
// which is for MiniZinc to report, the first declaration stands.
func (m *Model) collectNames() {
	declarations := 0
	for _, f := range m.Files {
		for _, item := range f.Items {
			if _, ok := item.(*syntax.Decl); ok {
				declarations++
			}
		}
	}
	m.Globals = make(map[string]*Global, declarations)
	m.Functions = make(map[string][]*syntax.Func)
	var assignments []*syntax.Assign
	for _, f := range m.Files {
		for _, item := range f.Items {
			switch item := item.(type) {
			case *syntax.Decl:
				m.declare(item.Name, Global{Item: item, Value: item.Value})
			case *syntax.Alias:
				m.declare(item.Name, Global{Item: item})
			case *syntax.Enum:
				m.declare(item.Name, Global{Item: item})
				for _, c := range item.Cases {
					m.declareMembers(item, c)
				}
			case *syntax.Assign:
				assignments = append(assignments, item)
			case *syntax.Func:
				m.Functions[item.Name.Name] = append(m.Functions[item.Name.Name], item)
			}
		}
	}
	for _, a := range assignments {
		m.assign(a)
	}
}

func (m *Model) declare(name *syntax.Ident, g Global) {
	if name == nil {
		return
	}
	if first := m.Globals[name.Name]; first == nil {
		g.Name, g.Index = name, len(m.Globals)
		m.Globals[name.Name] = &g
	} else if first.Item != g.Item && m.IsInSibling(first.Item.Where().Start) {
		first.Contested = true
	}
}

func (m *Model) assign(a *syntax.Assign) {
	g := m.Globals[a.Name.Name]
	if g == nil || g.Member {
		return
	}
	if enum, ok := g.Item.(*syntax.Enum); ok {
		m.declareMembers(enum, a.Value)
	} else if g.Value == nil {
		g.Value = a.Value
	} else {
		m.Reassignments = append(m.Reassignments, a)
	}
}

func (m *Model) declareMembers(enum *syntax.Enum, cases syntax.Expr) {
	var members []syntax.Expr
	switch c := cases.(type) {
	case *syntax.SetLit:
		members = c.Elems
	case *syntax.ArrayLit:
		members = c.Elems
	case *syntax.Call:
		if c.Name.Name != "_" && c.Name.Name != "anon_enum" {
			members = []syntax.Expr{c.Name}
		}
	case *syntax.Chain:
		for _, link := range c.Links {
			m.declareMembers(enum, link.X)
		}
	}
	for _, member := range members {
		if name, ok := member.(*syntax.Ident); ok {
			m.declare(name, Global{Item: enum, Member: true})
		}
	}
}
