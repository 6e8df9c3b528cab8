package source

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

// RealPath names a file in one way, however it is reached.
// The file need not exist: it may be an editor's unsaved buffer.
func RealPath(name string) string {
	name = absolute(name)
	if real, err := filepath.EvalSymlinks(name); err == nil {
		return real
	}
	dir, base := filepath.Split(name)
	if real, err := filepath.EvalSymlinks(dir); err == nil {
		dir = real
	}
	return filepath.Join(dir, base)
}

// absolute is like filepath.Abs, but keeps each .. in its place: except on
// Windows, one that follows a link leads up from the link's target.
func absolute(name string) string {
	if runtime.GOOS != "windows" && strings.Contains(name, "..") {
		if wd, err := os.Getwd(); err == nil && !filepath.IsAbs(name) {
			return wd + "/" + name
		}
		return name
	}
	if abs, err := filepath.Abs(name); err == nil {
		return abs
	}
	return name
}
