package batch

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"mzu/internal/lang/source"
)

// Find returns a model for each path that is a file, and for each .mzn file
// below each path that is a folder, in the order of their names. It enters
// neither hidden folders, nor links to folders, nor the folder named skip.
// What cannot be read becomes a model with an Err.
func Find(paths []string, skip string) (models []*Model, anyFolder bool) {
	var f finder
	if skip != "" {
		f.skip, _ = os.Stat(skip) // a folder that is not there needs no skipping
	}
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() {
			f.models = append(f.models, &Model{Name: path, Root: filepath.Dir(path), named: true})
			continue
		}
		anyFolder = true
		f.walk(path, path)
	}
	return f.models, anyFolder
}

type finder struct {
	skip   fs.FileInfo
	models []*Model
}

func (f *finder) walk(root, dir string) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		f.models = append(f.models, &Model{Name: dir, Root: root, Err: err})
	}
	for _, entry := range entries {
		name := filepath.Join(dir, entry.Name())
		switch {
		case strings.HasPrefix(entry.Name(), "."):
			// Hidden files include editors' locks and macOS's resource forks.
		case entry.IsDir():
			if !f.skips(entry) {
				f.walk(root, name)
			}
		case isSource(name, entry):
			f.models = append(f.models, &Model{Name: name, Root: root})
		}
	}
}

func (f *finder) skips(entry fs.DirEntry) bool {
	if f.skip == nil {
		return false
	}
	info, err := entry.Info()
	return err == nil && os.SameFile(info, f.skip)
}

// isSource reports whether an entry of a folder is a MiniZinc file, and not hidden.
func isSource(name string, entry fs.DirEntry) bool {
	return !strings.HasPrefix(entry.Name(), ".") && filepath.Ext(name) == ".mzn" && isFile(name, entry)
}

// isFile rules out pipes and devices, which could block a read for ever, and links to nothing.
func isFile(name string, entry fs.DirEntry) bool {
	if entry.Type()&fs.ModeSymlink == 0 {
		return entry.Type().IsRegular()
	}
	info, err := os.Stat(name)
	if err != nil {
		return !errors.Is(err, fs.ErrNotExist)
	}
	return info.Mode().IsRegular()
}

// identities gives each file one name, however it is reached.
type identities map[string]string

func (known identities) of(name string) string {
	id, ok := known[name]
	if !ok {
		id = source.RealPath(name)
		known[name] = id
	}
	return id
}

// SourcesIn returns the MiniZinc files of a folder, without those below it.
func SourcesIn(dir string) (names []string) {
	entries, _ := os.ReadDir(dir) // a file can be read without its folder
	for _, entry := range entries {
		if name := filepath.Join(dir, entry.Name()); isSource(name, entry) {
			names = append(names, name)
		}
	}
	return names
}
