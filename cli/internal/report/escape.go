package report

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

const (
	// maxPhrase bounds the bytes of a message, label or name, any of which
	// may quote an identifier of any length.
	maxPhrase = 400

	ellipsis = "..."
	tab      = "    "
)

// isControl reports whether a terminal would act on r rather than show it.
func isControl(r rune) bool {
	const lineSeparator, paragraphSeparator = '\u2028', '\u2029'
	return unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) || r == lineSeparator || r == paragraphSeparator
}

// Escape spells out the control characters of s and its bytes that are not UTF-8.
func Escape(s string) string {
	if isPrintableASCII(s) {
		return s
	}
	var b strings.Builder
	for s != "" {
		r, size := utf8.DecodeRuneInString(s)
		switch {
		case size == 1 && (r == utf8.RuneError || isControl(r)):
			fmt.Fprintf(&b, `\x%02x`, s[0])
		case isControl(r):
			fmt.Fprintf(&b, `\u%04x`, r)
		default:
			b.WriteString(s[:size])
		}
		s = s[size:]
	}
	return b.String()
}

func isPrintableASCII(s string) bool {
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' {
			return false
		}
	}
	return true
}

// visible returns a line of source as it is shown. Tabs become spaces, as the
// terminal's tab stops are not known.
func visible(line string) string {
	line = strings.TrimSuffix(strings.TrimSuffix(line, "\n"), "\r")
	return Escape(strings.ReplaceAll(line, "\t", tab))
}

// phrase escapes s and, if it is too long, leaves out its middle.
func phrase(s string) string {
	s = Escape(s)
	if len(s) <= maxPhrase {
		return s
	}
	return s[:runeStart(s, maxPhrase/2)] + ellipsis + s[runeStart(s, len(s)-maxPhrase/2):]
}

// Quote returns the start of a stretch of source, on one line.
func Quote(text string, maxRunes int) string {
	text = strings.TrimSpace(text)
	if short := fmt.Sprintf("%.*s", maxRunes, text); len(short) < len(text) {
		text = short + "…"
	}
	return strings.Join(strings.Fields(text), " ")
}

// runeStart returns the start of the character of s that holds byte i.
func runeStart(s string, i int) int {
	for back := 1; back < utf8.UTFMax && 0 < i && i < len(s) && !utf8.RuneStart(s[i]); back++ {
		i--
	}
	return i
}

// width returns the number of columns that the escaped text s fills.
func width(s string) int {
	if isPrintableASCII(s) {
		return len(s)
	}
	return uniseg.StringWidth(s)
}

func spaces(n int) string { return strings.Repeat(" ", max(n, 0)) }
