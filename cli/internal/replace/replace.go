// Package replace writes a set of files so that no failure leaves one damaged.
//
// Each new content first goes to a temporary file beside its target and is
// flushed to the disk. Only when all are ready is each renamed over its target,
// which is atomic. So a full disk, a refusal or a signal changes nothing, and a
// kill at any moment leaves each file whole, old or new. Writers take turns.
package replace

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
)

// A File is the new content of a file.
type File struct {
	Name string
	Old  []byte // for InPlace: what the file must still hold
	New  []byte
}

var (
	errChanged     = errors.New("it changed since it was read")
	errReadOnly    = errors.New("it is read-only")
	errIrregular   = errors.New("it is not a regular file")
	errSource      = errors.New("it is one of the sources")
	errInterrupted = errors.New("interrupted")
)

// InPlace replaces existing files. It keeps their modes and, where it may,
// their owners, and writes through symbolic links.
func InPlace(files []File) error {
	ctx, stop := signal.NotifyContext(context.Background(), StopSignals()...)
	defer stop()
	return inPlace(ctx, system{}, files)
}

func inPlace(ctx context.Context, dir folder, files []File) error {
	t := transaction{dir: dir}
	defer t.end()
	var names []string
	for _, f := range files {
		names = append(names, f.Name)
	}
	if err := t.locks.take(ctx, names); err != nil {
		return err
	}
	for _, f := range files {
		if err := t.stageInPlace(ctx, f); err != nil {
			return failure(f.Name, err, 0)
		}
	}
	// Last of all, to leave an editor the least time to save in between.
	for i, f := range files {
		if err := holds(t.staged[i].target, f.Old); err != nil {
			return failure(f.Name, err, 0)
		}
	}
	return t.commit()
}

func (t *transaction) stageInPlace(ctx context.Context, f File) error {
	target, err := filepath.EvalSymlinks(f.Name)
	if err != nil {
		return err
	}
	info, err := os.Stat(target)
	switch {
	case err != nil:
		return err
	case !info.Mode().IsRegular():
		return errIrregular
	case info.Mode().Perm()&0o222 == 0:
		return errReadOnly
	}
	return t.stage(ctx, f.Name, target, f.New, info)
}

// holds checks the content of a file. It opens the file for writing too,
// because a rename would replace one that the user may not write.
func holds(name string, content []byte) error {
	f, err := os.OpenFile(name, os.O_RDWR, 0)
	if err != nil {
		return err
	}
	defer f.Close()
	now, err := io.ReadAll(io.LimitReader(f, int64(len(content))+1))
	if err == nil && !bytes.Equal(now, content) {
		return errChanged
	}
	return err
}

// Into writes files below dir, which it creates if need be. No name and no
// symbolic link leads it out of dir, and it replaces none of the named sources.
func Into(dir string, files []File, sources []string) error {
	ctx, stop := signal.NotifyContext(context.Background(), StopSignals()...)
	defer stop()
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return failure(dir, err, 0)
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return failure(dir, err, 0)
	}
	defer root.Close()
	t := transaction{dir: root}
	defer t.end()
	protected := statAll(sources)
	var names []string
	for i, f := range files {
		names = append(names, filepath.Join(dir, f.Name))
		if err := makeWay(root, f.Name, protected); err != nil {
			return failure(names[i], err, 0)
		}
	}
	if err := t.locks.take(ctx, names); err != nil {
		return err
	}
	for i, f := range files {
		if err := t.stage(ctx, names[i], f.Name, f.New, nil); err != nil {
			return failure(names[i], err, 0)
		}
	}
	return t.commit()
}

// statAll describes those of the named files that exist, grouped by size to make them quick to find.
func statAll(names []string) map[int64][]fs.FileInfo {
	bySize := make(map[int64][]fs.FileInfo)
	for _, name := range names {
		if info, err := os.Stat(name); err == nil {
			bySize[info.Size()] = append(bySize[info.Size()], info)
		}
	}
	return bySize
}

// makeWay makes the folder of a file, or checks that the file there may be replaced.
func makeWay(root *os.Root, name string, protected map[int64][]fs.FileInfo) error {
	info, err := root.Stat(name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return root.MkdirAll(filepath.Dir(name), 0o777)
	case err != nil:
		return err
	case !info.Mode().IsRegular():
		return errIrregular
	}
	for _, source := range protected[info.Size()] {
		if os.SameFile(info, source) {
			return errSource
		}
	}
	return nil
}

// A folder is where a transaction works: an *os.Root or the whole file system.
type folder interface {
	OpenFile(name string, flag int, perm fs.FileMode) (*os.File, error)
	Rename(from, to string) error
	Remove(name string) error
}

type system struct{}

func (system) Rename(from, to string) error { return os.Rename(from, to) }
func (system) Remove(name string) error     { return os.Remove(name) }
func (system) OpenFile(name string, flag int, perm fs.FileMode) (*os.File, error) {
	return os.OpenFile(name, flag, perm)
}

type transaction struct {
	dir    folder
	locks  locks
	staged []staged // not yet renamed
}

type staged struct{ name, temporary, target string }

// stage writes content beside target, with the mode and owner of like if that is not nil.
func (t *transaction) stage(ctx context.Context, name, target string, content []byte, like fs.FileInfo) error {
	if ctx.Err() != nil {
		return errInterrupted
	}
	perm := fs.FileMode(0o666)
	if like != nil {
		perm = 0o600 // the file may be private
	}
	temporary := filepath.Join(filepath.Dir(target), temporaryName())
	f, err := t.dir.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, perm)
	if err != nil {
		return err
	}
	t.staged = append(t.staged, staged{name, temporary, target})
	if err := fill(f, content, like); err != nil {
		f.Close()
		return err
	}
	return f.Close()
}

func fill(f *os.File, content []byte, like fs.FileInfo) error {
	if _, err := f.Write(content); err != nil {
		return err
	}
	if like != nil {
		keepOwner(f, like) // first, as it clears the set-user-ID bit
		if err := f.Chmod(like.Mode()); err != nil {
			return err
		}
	}
	return f.Sync()
}

func (t *transaction) commit() error {
	for done := 0; len(t.staged) > 0; done++ {
		s := t.staged[0]
		if err := t.dir.Rename(s.temporary, s.target); err != nil {
			return failure(s.name, err, done)
		}
		t.staged = t.staged[1:]
	}
	return nil
}

// end removes what was not renamed, and lets the next writer in.
func (t *transaction) end() {
	for _, s := range t.staged {
		t.dir.Remove(s.temporary)
	}
	t.locks.release()
}

// failure names the user's file rather than a temporary one, and says what state the others are in.
func failure(name string, err error, written int) error {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	if written == 0 {
		return fmt.Errorf("cannot write %s: %w; no file was changed", name, err)
	}
	return fmt.Errorf("cannot write %s: %w; it and the files after it are unchanged, but %d before it had been replaced", name, err, written)
}
