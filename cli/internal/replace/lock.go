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
	"slices"
	"strings"
	"time"

	"mzu/internal/lang/source"
)

const (
	temporaryPrefix, temporarySuffix = ".mzu-", ".tmp"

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
	ctx, cancel := context.WithTimeoutCause(ctx, patience, errBusy)
	defer cancel()
	for _, name := range onePerFolder(names) {
		for !held.try(folderOf(name)) {
			select {
			case <-time.After(retryInterval):
			case <-ctx.Done():
				if context.Cause(ctx) == errBusy {
					return failure(name, errBusy, 0)
				}
				return failure(name, errInterrupted, 0)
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
	release, err := lockFolder(dir)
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

func folderOf(name string) string { return filepath.Dir(source.RealPath(name)) }

// onePerFolder returns a file for each folder that some lie in, in the order of the folders.
func onePerFolder(names []string) (list []string) {
	byFolder := map[string]string{}
	for _, name := range slices.Backward(names) {
		byFolder[folderOf(name)] = name
	}
	for _, dir := range slices.Sorted(maps.Keys(byFolder)) {
		list = append(list, byFolder[dir])
	}
	return list
}

// Tidy removes what a killed writer left beside the named files.
func Tidy(names []string) {
	for _, name := range onePerFolder(names) {
		var held locks
		held.try(folderOf(name))
		held.release()
	}
}

func sweep(dir string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if isTemporary(entry.Name()) && entry.Type().IsRegular() {
			os.Remove(filepath.Join(dir, entry.Name()))
		}
	}
}

func temporaryName() string {
	return fmt.Sprintf("%s%016x%s", temporaryPrefix, rand.Uint64(), temporarySuffix)
}

func isTemporary(name string) bool {
	rest, starts := strings.CutPrefix(name, temporaryPrefix)
	number, ends := strings.CutSuffix(rest, temporarySuffix)
	return starts && ends && strings.Trim(number, "0123456789abcdef") == ""
}
