package batch

// The files of a library call each other without including each other, as
// MiniZinc has read them all by then. So each is analysed with its siblings:
// the files of its folder that declare the names it lacks. A file that declares
// what it does too is an alternative to it, and never its sibling.

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"mzu/infer"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/stdlib"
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

// A member is a file of a library.
type member struct {
	name, id string
	outline  func() outline // which loads it as a model, so ask only if need be
}

// A library is the files of one folder, by what each itself declares.
type library map[symbol][]*member

// WithSiblings gives each model its siblings, which are found when they are first
// needed. They lie below the folder that was named, or beside a file that was.
func WithSiblings(models []*Model, config infer.Config) {
	type folder struct {
		name string
		flat bool
	}
	libraries, members := map[folder]library{}, map[string]*member{}
	for _, m := range models {
		f := folder{m.Root, m.named}
		if libraries[f] == nil {
			libraries[f] = library{}
			for _, name := range membersOf(f.name, f.flat) {
				added := libraries[f].add(name, config)
				members[added.id] = added
			}
		}
		l, start := libraries[f], members[source.RealPath(m.Name)]
		m.siblings = sync.OnceValue(func() []string { return l.siblingsOf(start) })
	}
}

// membersOf returns the MiniZinc files of a folder and, unless flat, of those below it.
func membersOf(dir string, flat bool) (names []string) {
	if !flat {
		models, _ := Find([]string{dir}, "")
		for _, m := range models {
			names = append(names, m.Name)
		}
		return names
	}
	return SourcesIn(dir)
}

// SourcesIn returns the MiniZinc files of a folder, without those below it.
func SourcesIn(dir string) (names []string) {
	entries, _ := os.ReadDir(dir) // a file can be read without its folder
	for _, entry := range entries {
		if name := filepath.Join(dir, entry.Name()); isSource(name, entry) {
			names = append(names, name)
		}
	}
	return names
}

func (l library) add(name string, config infer.Config) *member {
	added := &member{name, source.RealPath(name), sync.OnceValue(func() outline { return outlineOf(name, config) })}
	alone, err := loadAlone(name, config)
	if err != nil {
		return added
	}
	offers := map[symbol]bool{}
	for name := range alone.Globals {
		offers[symbol{value, name}] = true
	}
	for _, item := range alone.Files[0].Items {
		// What a standard file says of a standard function, its bundled signature says too.
		if s, ok := declaredBy(item); ok && !(s.kind == function && stdlib.Lookup(s.name) != nil && isStandard(name)) {
			offers[s] = true
		}
	}
	for s := range offers {
		l[s] = append(l[s], added)
	}
	return added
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

// isStandard reports whether a file has the name of one in the standard library or in a folder of it.
func isStandard(name string) bool {
	base := filepath.Base(name)
	return stdlib.IsInclude(base) || stdlib.IsInclude(filepath.Join(filepath.Base(filepath.Dir(name)), base))
}

// declaredBy returns the function or the unit that an item declares.
func declaredBy(item syntax.Item) (symbol, bool) {
	switch item := item.(type) {
	case *syntax.Func:
		return symbol{function, item.Name.Name}, true
	case *syntax.Enum:
		return symbol{unit, item.Name.Name}, true
	case *syntax.Dimension:
		return symbol{unit, item.Name.Name}, true
	case *syntax.UnitDecl:
		return symbol{unit, item.Name.Name}, true
	}
	return symbol{}, false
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
	needUnits := func(written ...*syntax.Unit) {
		for _, u := range slices.DeleteFunc(written, func(u *syntax.Unit) bool { return u == nil }) {
			for _, f := range u.Factors {
				if !m.Units.Declares(f.Name.Name) {
					need(symbol{unit, f.Name.Name})
				}
			}
		}
	}
	visit := func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Ident:
			if info.ObjectOf(n) == nil {
				need(symbol{value, n.Name})
			}
		case *syntax.Call:
			if need(symbol{function, n.Name.Name}); m.Globals[n.Name.Name] == nil {
				need(symbol{value, n.Name.Name}) // it may construct a member of an enum
			}
		case *syntax.Type:
			needUnits(n.Unit)
		case *syntax.Annotated:
			needUnits(n.Unit)
		case *syntax.Dimension:
			needUnits(n.Def)
		case *syntax.UnitDecl:
			needUnits(n.Dim, n.Def)
		}
		return true
	}
	for _, f := range m.Files {
		for _, item := range f.Items {
			syntax.Inspect(item, visit)
		}
	}
	return needs
}

// siblingsOf returns the files that declare what one needs, and what those need in turn.
func (l library) siblingsOf(start *member) (siblings []string) {
	if start == nil {
		return nil
	}
	read := map[string]bool{}
	for queue := []*member{start}; len(queue) > 0; queue = queue[1:] {
		user := queue[0]
		maps.Copy(read, user.outline().files)
		for _, s := range user.outline().needs {
			for _, m := range l.nearest(s, user, start) {
				if !read[m.id] {
					read[m.id], queue, siblings = true, append(queue, m), append(siblings, m.name)
				}
			}
		}
	}
	return siblings
}

// nearest returns the files that may declare a symbol for its user: those beside
// it if there are any, or else all.
func (l library) nearest(s symbol, user, start *member) []*member {
	all := slices.DeleteFunc(slices.Clone(l[s]), func(m *member) bool { return !m.fits(user) || !m.fits(start) })
	beside := slices.DeleteFunc(slices.Clone(all), func(m *member) bool { return filepath.Dir(m.name) != filepath.Dir(user.name) })
	if len(beside) > 0 {
		all = beside
	}
	if s.kind == unit {
		return all[:min(1, len(all))] // many files may repeat one unit
	}
	return all
}

// fits reports whether a model can hold both files.
func (m *member) fits(other *member) bool {
	if other.outline().files[m.id] {
		return true
	}
	defined := other.outline().defines
	for d, file := range m.outline().defines {
		if theirs, ok := defined[d]; ok && theirs != file {
			return false
		}
	}
	return m.outline().files != nil
}
