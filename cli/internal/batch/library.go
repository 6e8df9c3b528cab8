package batch

// The files of a library call each other without including each other, as
// MiniZinc has read them all by then. So each is analysed with its siblings:
// the files of its folder that declare the names it lacks. A file that declares
// what it does too is an alternative to it, and never its sibling.

import (
	"maps"
	"path/filepath"
	"slices"
	"sync"

	"mzu/infer"
	"mzu/internal/lang/source"
	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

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
		deep bool
	}
	libraries, members := map[folder]library{}, map[string]*member{}
	for _, m := range models {
		f := folder{m.Root, !m.named}
		if libraries[f] == nil {
			libraries[f] = library{}
			for _, name := range filesIn(f.name, ".mzn", f.deep) {
				added := libraries[f].add(name, config)
				members[added.id] = added
			}
		}
		l, start := libraries[f], members[source.RealPath(m.Name)]
		m.siblings = sync.OnceValue(func() []string { return l.siblingsOf(start) })
	}
}

func (l library) add(name string, config infer.Config) *member {
	added := &member{name, source.RealPath(name), sync.OnceValue(func() outline { return outlineOf(name, config) })}
	alone, err := loadAlone(name, config)
	if err != nil {
		return added
	}
	offer := func(s symbol) { l[s] = slices.Compact(append(l[s], added)) }
	for name := range alone.Globals {
		offer(symbol{value, name})
	}
	for _, item := range alone.Files[0].Items {
		switch item := item.(type) {
		case *syntax.Enum, *syntax.Dimension, *syntax.UnitDecl:
			offer(symbol{unit, syntax.NameOf(item).Name})
		case *syntax.Func:
			// What a standard file says of a standard function, its bundled signature says too.
			if stdlib.Lookup(item.Name.Name) == nil || !isStandard(name) {
				offer(symbol{function, item.Name.Name})
			}
		}
	}
	return added
}

// isStandard reports whether a file has the name of one in the standard library or in a folder of it.
func isStandard(name string) bool {
	base := filepath.Base(name)
	return stdlib.IsInclude(base) || stdlib.IsInclude(filepath.Join(filepath.Base(filepath.Dir(name)), base))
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
	all := lists.Filter(l[s], func(m *member) bool { return m.fits(user) && m.fits(start) })
	beside := lists.Filter(all, func(m *member) bool { return filepath.Dir(m.name) == filepath.Dir(user.name) })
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
