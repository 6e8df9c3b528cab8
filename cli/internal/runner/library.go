package runner

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"slices"

	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
)

// findStdDir returns the folder of the standard library of the MiniZinc at hand.
func (j *Job) findStdDir() string {
	dirs := struct{ MznStdlibDir string }{j.command.StdlibDir}
	if dirs.MznStdlibDir == "" {
		out, _ := exec.Command(j.Program, "--config-dirs").Output()
		json.Unmarshal(out, &dirs) // with no answer, the library is taken to be the one that mzu knows
	}
	return filepath.Join(dirs.MznStdlibDir, "std")
}

// lacks reports whether that library is older than a file that mzu knows. MiniZinc then takes a neighbour of that name.
func (j *Job) lacks(path string) bool {
	return isFile(filepath.Join(j.stdDir(), "globals.mzn")) && !isFile(filepath.Join(j.stdDir(), path))
}

// neighbours returns the includes of f that mzu takes for standard ones and
// the library does not have, or the files' names if they are not in the model.
func (j *Job) neighbours(m *model.Model, f *model.File) (found []model.Include, unread []string) {
	dir := filepath.Dir(source.RealPath(f.Source.Name))
	for _, item := range f.Items {
		include, ok := item.(*syntax.Include)
		resolved := slices.ContainsFunc(f.Includes, func(i model.Include) bool { return i.Include == include })
		if !ok || resolved || !stdlib.IsStandard(include.Path) {
			continue
		}
		name := filepath.Join(dir, include.Path)
		switch neighbour := m.Lookup(name); {
		case neighbour == f || !isFile(name) || !j.lacks(include.Path):
		case neighbour == nil:
			unread = append(unread, name)
		default:
			found = append(found, model.Include{Include: include, File: neighbour, Found: model.Beside})
		}
	}
	return found, unread
}
