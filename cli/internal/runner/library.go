package runner

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"

	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
)

// A library is the standard library of the MiniZinc at hand. An older one lacks
// some of the files that mzu knows, and so takes a neighbour of such a name.
type library struct {
	dir func() string // asks MiniZinc, so call it only if there is such a neighbour
}

func newLibrary(program, stdlibDir string) library {
	return library{sync.OnceValue(func() string {
		dirs := struct{ MznStdlibDir string }{stdlibDir}
		if stdlibDir == "" {
			out, _ := exec.Command(program, "--config-dirs").Output()
			json.Unmarshal(out, &dirs) // with no answer, the library is taken to be the one that mzu knows
		}
		return filepath.Join(dirs.MznStdlibDir, "std")
	})}
}

func (l library) lacks(path string) bool {
	return isFile(filepath.Join(l.dir(), "globals.mzn")) && !isFile(filepath.Join(l.dir(), path))
}

// neighbours returns the includes of f that mzu takes for standard ones and
// this library does not have, or the files' names if they are not in the model.
func (l library) neighbours(m *model.Model, f *model.File) (found []model.Include, unread []string) {
	dir := filepath.Dir(source.RealPath(f.Source.Name))
	for _, item := range f.Items {
		include, ok := item.(*syntax.Include)
		resolved := slices.ContainsFunc(f.Includes, func(i model.Include) bool { return i.Include == include })
		if !ok || resolved || !stdlib.IsStandard(include.Path) {
			continue
		}
		name := filepath.Join(dir, include.Path)
		switch neighbour := m.Lookup(name); {
		case neighbour == f || !isFile(name) || !l.lacks(include.Path):
		case neighbour == nil:
			unread = append(unread, name)
		default:
			found = append(found, model.Include{Include: include, File: neighbour, Found: model.Beside})
		}
	}
	return found, unread
}
