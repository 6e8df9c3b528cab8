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
	for range ItemsOf[*syntax.Decl](m) {
		declarations++
	}
	m.Globals, m.Functions = make(map[string]*Global, declarations), make(map[string][]*syntax.Func)
	for item := range m.Items() {
		switch item := item.(type) {
		case *syntax.Decl:
			m.declare(item.Name, Global{Item: item, Value: item.Value})
		case *syntax.Alias:
			m.declare(item.Name, Global{Item: item})
		case *syntax.Enum:
			m.declare(item.Name, Global{Item: item})
			m.declareMembers(item, item.Cases...)
		case *syntax.Func:
			m.Functions[item.Name.Name] = append(m.Functions[item.Name.Name], item)
		}
	}
	for a := range ItemsOf[*syntax.Assign](m) {
		switch g := m.Globals[a.Name.Name]; {
		case g == nil || g.Member:
		case syntax.Is[*syntax.Enum](g.Item):
			m.declareMembers(g.Item, a.Value)
		case g.Value == nil:
			g.Value = a.Value
		default:
			m.Reassignments = append(m.Reassignments, a)
		}
	}
}

func (m *Model) declare(name *syntax.Ident, g Global) {
	if first := m.Globals[name.Name]; first == nil {
		g.Name, g.Index = name, len(m.Globals)
		m.Globals[name.Name] = &g
	} else if first.Item != g.Item && m.IsInSibling(first.Item.Where().Start) {
		first.Contested = true
	}
}

func (m *Model) declareMembers(enum syntax.Item, cases ...syntax.Expr) {
	for _, c := range cases {
		var members []syntax.Expr
		switch c := c.(type) {
		case *syntax.SetLit:
			members = c.Elems
		case *syntax.ArrayLit:
			members = c.Elems
		case *syntax.Call:
			if syntax.CallOf(c, "_", "anon_enum") == nil {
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
}
