package lsp

import (
	"path/filepath"
	"slices"
)

// pathsOf leaves out the folders that are not in the file system.
func pathsOf(folders []documentID) (paths []string) {
	for _, f := range folders {
		if path, ok := pathOf(f.URI); ok {
			paths = append(paths, filepath.Clean(path))
		}
	}
	return paths
}

func (w *workspace) changeFolders(p didChangeFoldersParams) {
	removed := pathsOf(p.Event.Removed)
	w.folders = slices.DeleteFunc(w.folders, func(dir string) bool { return slices.Contains(removed, dir) })
	w.folders = append(w.folders, pathsOf(p.Event.Added)...)
	w.forgetFolders()
}

// rootsAround returns the folders at which a relative path starts, first the one that is nearest around a file.
func (w *workspace) rootsAround(path string) []string {
	if len(w.folders) == 0 {
		return []string{"."}
	}
	nearness := func(root string) int {
		if isBelow(path, root) {
			return len(root)
		}
		return 0
	}
	return slices.SortedStableFunc(slices.Values(w.folders), func(a, b string) int { return nearness(b) - nearness(a) })
}

func isBelow(path, folder string) bool {
	rel, err := filepath.Rel(folder, path)
	return err == nil && filepath.IsLocal(rel)
}

// includeDirsOf returns where a model looks for included files. The folder that is
// nearest around it comes first, so that two projects in one workspace each get their own library.
func (w *workspace) includeDirsOf(name string) []string {
	dirs := slices.Clone(w.config.IncludeDirs)
	for _, root := range w.rootsAround(name) {
		for _, dir := range w.includeDirs {
			if !filepath.IsAbs(dir) {
				dir = filepath.Join(root, dir)
			}
			if !slices.Contains(dirs, dir) {
				dirs = append(dirs, dir)
			}
		}
	}
	return dirs
}
