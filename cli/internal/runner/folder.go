package runner

import (
	"os"
	"path/filepath"
	"regexp"
	"time"

	"mzu/cli/internal/replace"
	"mzu/internal/lang/source"
)

const (
	folderPrefix = "mzu-run-"
	lockedMark   = "locked" // is in a folder once its run has locked it

	// unlockedLife is how long a folder with no lock is left alone. Its run
	// is about to lock it, was killed just then, or is an older mzu's.
	unlockedLife = 24 * time.Hour
)

// A folder is a temporary one, which its run holds a lock on. A run that is
// killed may not get to remove it, so each run removes those that nobody holds.
type folder struct {
	path    string // real, as MiniZinc prints it
	release func()
}

func newFolder() (folder, error) {
	sweep()
	path, err := os.MkdirTemp("", folderPrefix)
	if err != nil {
		return folder{}, err
	}
	f := folder{source.RealPath(path), func() {}}
	if release, err := replace.LockFolder(f.path); err == nil { // some network file systems have no locks
		f.release = release
		os.WriteFile(filepath.Join(path, lockedMark), nil, 0o600)
	}
	return f, nil
}

func (f folder) remove() {
	os.RemoveAll(f.path)
	f.release()
}

func sweep() {
	dir := source.RealPath(os.TempDir())
	runFolder := regexp.MustCompile("^" + folderPrefix + `\d+$`)
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if path := filepath.Join(dir, entry.Name()); entry.IsDir() && runFolder.MatchString(entry.Name()) && isAbandoned(path) {
			os.RemoveAll(path)
		}
	}
}

func isAbandoned(path string) bool {
	if !isFile(filepath.Join(path, lockedMark)) {
		info, err := os.Stat(path)
		return err == nil && time.Since(info.ModTime()) > unlockedLife
	}
	release, err := replace.LockFolder(path)
	if err == nil {
		release()
	}
	return err == nil
}
