package runner

import (
	"os"
	"path/filepath"
	"strings"
	"time"

	"mzu/internal/lang/source"
)

const (
	folderPrefix = "mzu-run-"
	lockName     = "lock"

	// unlockedLife is how long a folder with no lock is left alone. Its run
	// is about to lock it, was killed just then, or is an older mzu's.
	unlockedLife = 24 * time.Hour
)

// A folder is a temporary one, which its run holds a lock on. A run that is
// killed may not get to remove it, so each run removes those that nobody holds.
type folder struct {
	path string // real, as MiniZinc prints it
	lock *os.File
}

func newFolder() (*folder, error) {
	sweep()
	path, err := os.MkdirTemp("", folderPrefix)
	if err != nil {
		return nil, err
	}
	f := &folder{path: source.RealPath(path)}
	if f.lock, err = os.Create(filepath.Join(path, lockName)); err != nil {
		os.Remove(path)
		return nil, err
	}
	if hold(f.lock) { // some network file systems have no locks
		f.lock.WriteString("held\n")
	}
	return f, nil
}

func (f *folder) remove() {
	f.lock.Close()
	os.RemoveAll(f.path)
}

func sweep() {
	entries, _ := os.ReadDir(os.TempDir())
	for _, entry := range entries {
		if path := filepath.Join(os.TempDir(), entry.Name()); entry.IsDir() && isRunFolder(entry.Name()) && isAbandoned(path) {
			os.RemoveAll(path)
		}
	}
}

func isRunFolder(name string) bool {
	number, ok := strings.CutPrefix(name, folderPrefix)
	return ok && number != "" && strings.Trim(number, "0123456789") == ""
}

func isAbandoned(path string) bool {
	lock := filepath.Join(path, lockName)
	if info, err := os.Lstat(lock); err == nil && info.Mode().IsRegular() && info.Size() > 0 {
		return isFree(lock)
	}
	info, err := os.Stat(path)
	return err == nil && time.Since(info.ModTime()) > unlockedLife
}
