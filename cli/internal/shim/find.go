package shim

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
)

var errIsShim = errors.New("it is mzu's shim, and not MiniZinc itself")

// Compiler returns the path of the real MiniZinc: the named program or, given
// no name, the first on the PATH that is no shim, or else the fallback.
func Compiler(name, fallback string) (string, error) {
	if name != "" {
		path, err := exec.LookPath(name)
		if err == nil && isShim(path) {
			err = errIsShim
		}
		if err != nil {
			return "", notFound(name, err)
		}
		return path, nil
	}
	for _, path := range append(onPath("minizinc"), fallback) {
		if path, err := exec.LookPath(path); err == nil && !isShim(path) {
			return path, nil
		}
	}
	return "", notFound("minizinc", exec.ErrNotFound)
}

// Bundled returns the MiniZinc that the IDE's installer has put in its usual place, or "".
func Bundled() string {
	var dirs []string
	switch home, _ := os.UserHomeDir(); runtime.GOOS {
	case "darwin":
		const resources = "/Applications/MiniZincIDE.app/Contents/Resources"
		dirs = []string{resources, home + resources}
	case "windows":
		dirs = []string{filepath.Join(os.Getenv("ProgramFiles"), "MiniZinc"), filepath.Join(os.Getenv("LocalAppData"), "Programs", "MiniZinc")}
	}
	if found := programsIn(dirs, "minizinc"); len(found) > 0 {
		return found[0]
	}
	return ""
}

func onPath(name string) []string { return programsIn(filepath.SplitList(os.Getenv("PATH")), name) }

// programsIn passes over relative folders, as exec.LookPath refuses what it finds there.
func programsIn(dirs []string, name string) []string {
	var found []string
	for _, dir := range slices.DeleteFunc(dirs, func(dir string) bool { return !filepath.IsAbs(dir) }) {
		if path, err := exec.LookPath(filepath.Join(dir, name)); err == nil {
			found = append(found, path)
		}
	}
	return found
}

func notFound(name string, err error) error {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return fmt.Errorf("cannot run %s: %w; install MiniZinc from https://www.minizinc.org/downloads/ "+
		"(Debian and Ubuntu: apt install minizinc; macOS: brew install minizinc), "+
		"or give its path with --minizinc", name, err)
}
