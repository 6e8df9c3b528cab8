package stdlib

import (
	_ "embed"
	"path"
	"path/filepath"
	"strings"
)

//go:embed includes.txt
var includesText string

// IsStandard reports whether an include of name finds a file in the standard
// library of MiniZinc 2.10.
func IsStandard(name string) bool {
	current, _, _ := strings.Cut(includesText, "\n#")
	stem := stemOf(name)
	if strings.HasPrefix(stem, solverPrefix) {
		stem = strings.TrimSuffix(stem, "_reif")
	}
	return isListed(current, stem)
}

// IsInclude is like IsStandard, but also knows the files of earlier releases,
// and those that well-known solvers offer to models.
// It is false for units.mzn, which no MiniZinc has.
func IsInclude(name string) bool {
	stem, _ := cutAnySuffix(stemOf(name), "_reif", "_imp")
	return isListed(includesText, stem)
}

// stemOf returns a path as includes.txt would list it, or "" if it could not.
func stemOf(name string) string {
	name = strings.TrimPrefix(filepath.ToSlash(name), "../std/")
	stem, ok := strings.CutSuffix(path.Clean(name), ".mzn")
	if !ok || strings.Contains(name, "..") || strings.ContainsAny(name, "\r\n") {
		return ""
	}
	stem, _ = cutAnySuffix(stem, ".mzn.deprecated", ".deprecated")
	return stem
}

func isListed(text, stem string) bool { return stem != "" && strings.Contains(text, "\n"+stem+"\n") }
