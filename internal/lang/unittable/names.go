package unittable

import "mzu/internal/lang/syntax"

// Names returns the declared name of each unit that the model sees, its own
// first. Those of built-in units lie in no file of the model.
func (t *Table) Names() []*syntax.Ident {
	var names []*syntax.Ident
	for _, s := range t.scopes() {
		for _, d := range s.decls {
			if t.find(t.model, unitName, d.name.Name) == d {
				names = append(names, d.name)
			}
		}
	}
	return names
}
