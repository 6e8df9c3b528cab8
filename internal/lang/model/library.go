package model

import (
	"os"
	"path/filepath"
	"strings"

	"mzu/internal/lang/source"
	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
)

// Overrides returns the files with units that the standard library would
// include from the include folders, in the place of its own, and that are not
// yet part of the model. Which of the library's files a model needs is not
// known here, so every solver's file (fzn_*.mzn, redefinitions*.mzn) counts,
// and any other if the model includes globals.mzn.
func (m *Model) Overrides(includeDirs []string) (names []string) {
	all, found := false, map[string]bool{}
	for include := range ItemsOf[*syntax.Include](m) {
		all = all || filepath.Base(include.Path) == "globals.mzn"
	}
	for _, dir := range includeDirs {
		entries, _ := os.ReadDir(dir) // MiniZinc reports a folder that it cannot read
		for _, entry := range entries {
			base, name := entry.Name(), filepath.Join(dir, entry.Name())
			forSolver := strings.HasPrefix(base, "fzn_") || strings.Contains(base, "redefinitions")
			if found[base] || !forSolver && !all || !stdlib.IsInclude(base) {
				continue
			}
			found[base] = true
			if info, err := os.Stat(name); err != nil || !info.Mode().IsRegular() || m.Lookup(name) != nil {
				continue
			}
			if alone, _ := Load(name, Options{IncludeDirs: includeDirs}); alone.HasUnits() {
				names = append(names, name)
			}
		}
	}
	return names
}

// Lookup returns the file of the model that a name leads to, or nil.
func (m *Model) Lookup(name string) *File { return m.byPath[source.RealPath(name)] }
