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
	skipped, _ := os.Stat(skip) // a folder that is not there needs no skipping
	enters := func(dir string) bool {
		info, _ := os.Stat(dir)
		return !os.SameFile(info, skipped)
	}
	for _, path := range paths {
		if !IsFolder(path) {
			models = append(models, &Model{Name: path, Root: filepath.Dir(path), named: true})
			continue
		}
		anyFolder = true
		walk(path, ".mzn", enters, func(name string, err error) {
			models = append(models, &Model{Name: name, Root: path, Err: err})
		})
	}
	return models, anyFolder
}

// IsFolder reports whether a path leads to one.
func IsFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// Below returns the files with an extension that [Find] would come across in a folder.
func Below(dir, ext string) []string { return filesIn(dir, ext, true) }

// SourcesIn returns the MiniZinc files of a folder, without those below it.
func SourcesIn(dir string) []string { return filesIn(dir, ".mzn", false) }

func filesIn(dir, ext string, deep bool) (names []string) {
	walk(dir, ext, func(string) bool { return deep }, func(name string, err error) {
		if err == nil { // a file can be read without its folder
			names = append(names, name)
		}
	})
	return names
}

// walk visits the files that have an extension, and each folder that cannot be read.
func walk(dir, ext string, enters func(dir string) bool, visit func(name string, err error)) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		visit(dir, err)
	}
	for _, entry := range entries {
		switch name := filepath.Join(dir, entry.Name()); {
		case strings.HasPrefix(entry.Name(), "."):
			// Hidden files include editors' locks and macOS's resource forks.
		case entry.IsDir() && enters(name):
			walk(name, ext, enters, visit)
		case filepath.Ext(name) == ext && isFile(name):
			visit(name, nil)
		}
	}
}

// isFile rules out pipes and devices, which could block a read for ever, and links to nothing.
func isFile(name string) bool {
	info, err := os.Stat(name)
	return !errors.Is(err, fs.ErrNotExist) && (err != nil || info.Mode().IsRegular())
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
