package stdlib

import "strings"

// IsInclude reports whether name is a file of the standard library of MiniZinc
// 2.10 or an earlier release, or one that a well-known solver offers to models.
// It is false for units.mzn, which no MiniZinc has.
func IsInclude(name string) bool {
	stem, ok := strings.CutSuffix(name, ".mzn")
	if !ok || strings.ContainsAny(stem, "\r\n") {
		return false
	}
	// The list leaves out the companions that many files have.
	stem, _ = cutAnySuffix(stem, ".mzn.deprecated", ".deprecated")
	stem, _ = cutAnySuffix(stem, "_reif", "_imp")
	return strings.Contains(includesText, "\n"+stem+"\n")
}
