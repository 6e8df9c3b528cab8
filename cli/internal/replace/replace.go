// Package replace writes a set of files so that no failure leaves one damaged.
//
// Each new content first goes to a temporary file beside its target and is
// flushed to the disk. Only when all are ready is each renamed over its target,
// which is atomic. So a full disk, a refusal or a signal changes nothing, and a
// kill at any moment leaves each file whole, old or new. Writers take turns.
package replace

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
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
	var targets []target
	for _, f := range files {
		t, err := existing(f)
		if err != nil {
			return failure(f.Name, err, 0)
		}
		targets = append(targets, t)
	}
	return write(ctx, dir, targets)
}

func existing(f File) (t target, err error) {
	t.File = f
	t.path, err = filepath.EvalSymlinks(f.Name)
	if err == nil {
		t.like, err = os.Stat(t.path)
	}
	switch {
	case err != nil:
	case !t.like.Mode().IsRegular():
		err = errIrregular
	case t.like.Mode().Perm()&0o222 == 0:
		err = errReadOnly
	}
	return t, err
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
	protected := map[int64][]fs.FileInfo{} // by size, to make them quick to find
	for _, name := range sources {
		if info, err := os.Stat(name); err == nil {
			protected[info.Size()] = append(protected[info.Size()], info)
		}
	}
	var targets []target
	for _, f := range files {
		t := target{File: File{Name: filepath.Join(dir, f.Name), New: f.New}, path: f.Name}
		if err := makeWay(root, t.path, protected); err != nil {
			return failure(t.Name, err, 0)
		}
		targets = append(targets, t)
	}
	return write(ctx, root, targets)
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
	case slices.ContainsFunc(protected[info.Size()], func(source fs.FileInfo) bool { return os.SameFile(info, source) }):
		return errSource
	}
	return nil
}

// A folder is where files are written: an *os.Root or the whole file system.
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

// A target is a file to write.
type target struct {
	File
	path string      // in the folder
	like fs.FileInfo // the file that it replaces in place, or nil
}

func write(ctx context.Context, dir folder, targets []target) error {
	var names, temporaries []string
	for _, t := range targets {
		names = append(names, t.Name)
		temporaries = append(temporaries, filepath.Join(filepath.Dir(t.path), temporaryName()))
	}
	var held locks
	defer held.release()
	if err := held.take(ctx, names); err != nil {
		return err
	}
	for i, t := range targets {
		defer dir.Remove(temporaries[i]) // unless it has been renamed
		if err := t.stage(ctx, dir, temporaries[i]); err != nil {
			return failure(t.Name, err, 0)
		}
	}
	// Last of all, to leave an editor the least time to save in between.
	for _, t := range targets {
		if err := t.checkOld(); err != nil {
			return failure(t.Name, err, 0)
		}
	}
	for i, t := range targets {
		if err := dir.Rename(temporaries[i], t.path); err != nil {
			return failure(t.Name, err, i)
		}
	}
	return nil
}

// stage writes the new content to a temporary file, with the mode and owner of the old.
func (t target) stage(ctx context.Context, dir folder, temporary string) error {
	if ctx.Err() != nil {
		return errInterrupted
	}
	perm := fs.FileMode(0o666)
	if t.like != nil {
		perm = 0o600 // the file may be private
	}
	f, err := dir.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, perm)
	if err != nil {
		return err
	}
	_, err = f.Write(t.New)
	if err == nil && t.like != nil {
		keepOwner(f, t.like) // first, as it clears the set-user-ID bit
		err = f.Chmod(t.like.Mode())
	}
	return cmp.Or(err, f.Sync(), f.Close())
}

// checkOld checks the content of a file that is replaced in place. It opens the file
// for writing too, because a rename would replace one that the user may not write.
func (t target) checkOld() error {
	if t.like == nil {
		return nil
	}
	f, err := os.OpenFile(t.path, os.O_RDWR, 0)
	if err != nil {
		return err
	}
	defer f.Close()
	now, err := io.ReadAll(io.LimitReader(f, int64(len(t.Old))+1))
	if err == nil && !bytes.Equal(now, t.Old) {
		return errChanged
	}
	return err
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
