package replace

// A rename gives a file's name to another file, so a lock on the file would not
// outlast it. Writers lock its folder instead. The system lets go of that lock
// when a process ends, so the temporary files in a folder that has just been
// locked are those of a writer that was killed.

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"time"

	"mzu/internal/lang/source"
)

const (
	// patience is far more than a write takes. A writer that is suspended may never finish.
	patience      = time.Minute
	retryInterval = 10 * time.Millisecond
)

var errBusy = errors.New("another program is writing in its folder")

// locks are those that a writer holds.
type locks []lock

type lock struct {
	dir     fs.FileInfo
	release func()
}

// take locks the folders of the named files, waiting for other writers. All
// take them in one order, so that no two wait for each other.
func (held *locks) take(ctx context.Context, names []string) error {
	files := onePerFolder(names)
	deadline := time.After(patience)
	for _, dir := range slices.Sorted(maps.Keys(files)) {
		for !held.try(dir) {
			select {
			case <-time.After(retryInterval):
			case <-deadline:
				return failure(files[dir], errBusy, 0)
			case <-ctx.Done():
				return failure(files[dir], errInterrupted, 0)
			}
		}
	}
	return nil
}

// try locks and sweeps a folder, and reports false if another writer has it.
// Where there are no locks, as on some network file systems, a writer goes without.
func (held *locks) try(dir string) bool {
	info, err := os.Stat(dir)
	if err != nil {
		return true
	}
	release, err := LockFolder(dir)
	if err == nil {
		*held = append(*held, lock{info, release})
		sweep(dir)
	}
	// One folder can have two real paths, as where case is ignored.
	return err != errBusy || slices.ContainsFunc(*held, func(l lock) bool { return os.SameFile(l.dir, info) })
}

func (held *locks) release() {
	for _, l := range *held {
		l.release()
	}
}

// onePerFolder returns the first of the named files in each folder that some lie in.
func onePerFolder(names []string) map[string]string {
	first := map[string]string{}
	for _, name := range slices.Backward(names) {
		first[filepath.Dir(source.RealPath(name))] = name
	}
	return first
}

// Tidy removes what a killed writer left beside the named files.
func Tidy(names []string) {
	for dir := range onePerFolder(names) {
		var held locks
		held.try(dir)
		held.release()
	}
}

func temporaryName() string { return fmt.Sprintf(".mzu-%016x.tmp", rand.Uint64()) }

func sweep(dir string) {
	temporary := regexp.MustCompile(`^\.mzu-[0-9a-f]*\.tmp$`)
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if temporary.MatchString(entry.Name()) && entry.Type().IsRegular() {
			os.Remove(filepath.Join(dir, entry.Name()))
		}
	}
}
