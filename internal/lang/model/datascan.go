package model

import (
	"bytes"

	"mzu/internal/lang/syntax"
)

// A dataScanner finds the ends of the items in data, and tells the plain ones.
// Whatever it is unsure of is not plain, and so is left to the parser.
type dataScanner struct {
	text   []byte
	off    int
	scaled map[string]stake
	live   bool   // the current item is not plain
	target []byte // the name that the current item assigns, or nil
}

// Assigned returns the names that a data file gives a value.
func Assigned(text []byte) (names []string) {
	for s := (dataScanner{text: text}); s.off < len(text); {
		if s.item(); s.target != nil {
			names = append(names, string(s.target))
		}
	}
	return names
}

// item passes one item, and reports whether it is live.
func (s *dataScanner) item() bool {
	s.live, s.target = false, nil
	if s.skipTrivia(); s.off == len(s.text) {
		return s.live
	}
	target := s.name()
	s.skipTrivia()
	if len(target) == 0 || !s.at("=") {
		s.live = true
	} else {
		s.target = target
		s.off++
	}
	s.skipTrivia()
	start := s.off
	reshaped := isReshaper(s.name())
	s.off = start
	s.value(reshaped)
	s.live = s.live || s.scaled[string(target)] == inRanges && bytes.Contains(s.text[start:s.off], []byte(".."))

	// A comment that ends the line may silence a warning.
	if rest := bytes.TrimLeft(s.text[s.off:], " \t"); bytes.HasPrefix(rest, []byte("%")) {
		s.skipPast("\n")
	}
	return s.live
}

func isReshaper(name []byte) bool {
	return len(name) == len("array2d") && bytes.HasPrefix(name, []byte("array")) && name[len(name)-1] == 'd'
}

// value passes the rest of an item. If that calls arrayNd, an index set such
// as 1..n does not make it live: with one name, it has nothing to convert.
func (s *dataScanner) value(reshaped bool) {
	depth, names := 0, 0
	for s.off < len(s.text) {
		c := s.text[s.off]
		if isNumeric(c) || c == ',' && depth != 1 {
			s.off++
			continue
		}
		if isLetter(c) || c == '\'' {
			if name := s.name(); s.scaled[string(name)] != noStake && !s.atLabel() {
				names++
			}
			continue
		}
		if (c == '%' || c == '/') && s.skipTrivia() {
			continue
		}
		s.off++
		switch c {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
			reshaped = reshaped && depth > 0
		case ',':
			if reshaped && names == 1 {
				if s.skipTrivia(); !s.at(")") {
					names = 0
				}
			}
		case '@':
			s.live = true
		case '"':
			s.skipString()
		case ';':
			if depth <= 0 {
				s.live = s.live || names > 0
				return
			}
		}
	}
	s.live = s.live || names > 0
}

// name passes a name, if there is one, and returns it without its quotes.
func (s *dataScanner) name() []byte {
	start := s.off
	if s.at("'") {
		s.off++
		s.skipPast("'")
		return bytes.Trim(s.text[start:s.off], "'")
	}
	for s.off < len(s.text) && (isLetter(s.text[s.off]) || syntax.IsDigit(s.text[s.off])) {
		s.off++
	}
	return s.text[start:s.off]
}

// atLabel reports whether the name just passed is that of a field or an index.
func (s *dataScanner) atLabel() bool {
	s.skipTrivia()
	return s.at(":") && !s.at("::")
}

// skipString passes what follows an opening quote.
func (s *dataScanner) skipString() {
	for ; s.off < len(s.text) && !s.at(`"`); s.off++ {
		if s.at(`\(`) { // only a parser can find the end of this string
			s.live, s.off = true, len(s.text)
			return
		}
		if s.at(`\`) {
			s.off++
		}
	}
	s.off = min(s.off+1, len(s.text))
}

// skipTrivia passes space and comments, and reports whether there were any.
func (s *dataScanner) skipTrivia() bool {
	for start := s.off; ; {
		switch {
		case s.off < len(s.text) && isSpace(s.text[s.off]):
			s.off++
		case s.at("%"):
			comment := s.off
			s.skipPast("\n")
			// Lines that end with CR alone are due a warning.
			s.live = s.live || bytes.IndexByte(bytes.TrimSpace(s.text[comment:s.off]), '\r') >= 0
		case s.at("/*"):
			s.live = s.live || s.at("/*@")
			for _, opener := range [...]string{"/***", "/**", "/*"} { // so /**/ closes nothing, as in MiniZinc
				if s.at(opener) {
					s.off += len(opener)
					break
				}
			}
			s.skipPast("*/")
		default:
			return s.off > start
		}
	}
}

func (s *dataScanner) skipPast(end string) {
	_, rest, _ := bytes.Cut(s.text[s.off:], []byte(end))
	s.off = len(s.text) - len(rest)
}

func (s *dataScanner) at(text string) bool { return bytes.HasPrefix(s.text[s.off:], []byte(text)) }

func isLetter(c byte) bool  { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '_' }
func isSpace(c byte) bool   { return c == ' ' || '\t' <= c && c <= '\r' }
func isNumeric(c byte) bool { return syntax.IsDigit(c) || isSpace(c) || c == '.' || c == '-' }
