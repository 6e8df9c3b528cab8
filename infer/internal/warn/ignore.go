package warn

import (
	"slices"
	"strings"
	"unicode"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
)

// IgnoreMark in a comment silences the warnings of its line: those whose codes
// follow it, or else all.
const IgnoreMark = "mzu: ignore"

// A silence is a line and a code. The empty code stands for all.
type silence struct {
	line source.Span
	code diag.Code
}

// Ignored returns a test of whether a comment silences a warning: on its line or,
// where two operands are at odds, on that of either.
func Ignored(m *model.Model) func(*diag.Fault) bool {
	silenced := make(map[silence]bool)
	for _, file := range m.Files {
		for _, comment := range file.Comments {
			for _, rest := range strings.Split(file.Source.Slice(comment), IgnoreMark)[1:] {
				for _, code := range leadingCodes(rest) {
					silenced[silence{lineAt(m, comment.Start), code}] = true
				}
			}
		}
	}
	return func(f *diag.Fault) bool {
		isSilenced := func(at source.Span) bool {
			line := lineAt(m, at.Start)
			return silenced[silence{line, f.Code}] || silenced[silence{line: line}]
		}
		return len(silenced) > 0 && f.Code.IsWarning() && (isSilenced(f.Span) || slices.ContainsFunc(f.Operands, isSilenced))
	}
}

// leadingCodes returns the codes of warnings that text starts with, or else the
// empty code. Any other word starts the modeller's reason.
func leadingCodes(text string) (codes []diag.Code) {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r != '-' && !unicode.IsLetter(r) }) {
		if !diag.Code(word).IsWarning() {
			break
		}
		codes = append(codes, diag.Code(word))
	}
	if codes == nil {
		return []diag.Code{""}
	}
	return codes
}
