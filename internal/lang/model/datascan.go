package model

import (
	"bytes"

	"mzu/internal/lang/syntax"
)

// A dataScanner finds the ends of the items in data, and tells the plain ones.
// Whatever it is unsure of is not plain, and so is left to the parser.
// Unlike the parser's scanner, it takes a whole list of numbers in one step.
type dataScanner struct {
	rest []byte
	live bool // the current item is not plain
}

// The classes of tokens that are more than their one byte.
const (
	nameToken    = 'a'
	stringToken  = '"'
	numbersToken = '0' // with the signs, dots and commas among them
)

// Assigned returns the names that a data file gives a value.
func Assigned(text []byte) (names []string) {
	for s := (dataScanner{rest: text}); len(s.rest) > 0; {
		if target := s.item(nil); target != nil {
			names = append(names, string(target))
		}
	}
	return names
}

// item passes one item, and returns the name that it assigns or nil. If it calls arrayNd,
// an index set such as 1..n does not make it live: with one name, it has nothing to convert.
func (s *dataScanner) item(scaled map[string]stake) (target []byte) {
	s.live = false
	class, target := s.next()
	if class != nameToken || !s.at("=") {
		s.live = s.live || target != nil
		target = nil
	} else {
		s.next()
	}
	_, first := new(*s).next()
	reshaped := len(first) == len("array2d") && bytes.HasPrefix(first, []byte("array")) && first[len(first)-1] == 'd'
	value, depth, names := s.rest, 0, 0
	for len(s.rest) > 0 && (class != ';' || depth > 0) {
		var text []byte
		class, text = s.next()
		switch class {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
			reshaped = reshaped && depth > 0
		case nameToken:
			if scaled[string(text)] != noStake && !s.atLabel() {
				names++
			}
		case numbersToken:
			if reshaped && depth == 1 && names == 1 && bytes.IndexByte(text, ',') >= 0 && !s.at(")") {
				names = 0
			}
		}
		s.live = s.live || class == '@'
	}
	value = value[:len(value)-len(s.rest)]
	s.live = s.live || names > 0 || scaled[string(target)] == inRanges && bytes.Contains(value, []byte(".."))

	// A comment that ends the line may silence a warning.
	if bytes.HasPrefix(bytes.TrimLeft(s.rest, " \t"), []byte("%")) {
		s.through("\n")
	}
	return target
}

// next passes a token and returns it without its quotes, or nil at the end.
func (s *dataScanner) next() (class byte, text []byte) {
	s.skipTrivia()
	n, rest := 1, s.rest
	switch {
	case len(rest) == 0:
		return 0, nil
	case isNumeric(rest[0]):
		for class = numbersToken; n < len(rest) && isNumeric(rest[n]); {
			n++
		}
	case syntax.IsNameByte(rest[0]):
		for class = nameToken; n < len(rest) && syntax.IsNameByte(rest[n]); {
			n++
		}
	case rest[0] == '\'':
		s.rest = rest[1:]
		return nameToken, s.through("'")
	case rest[0] == '"':
		for ; n < len(rest) && rest[n] != '"'; n++ {
			if bytes.HasPrefix(rest[n:], []byte(`\(`)) { // only a parser can find the end of this string
				s.live, n = true, len(rest)
			} else if rest[n] == '\\' {
				n++
			}
		}
		s.rest = rest[min(n+1, len(rest)):]
		return stringToken, rest[1:min(n, len(rest))]
	default:
		class = rest[0]
	}
	s.rest = rest[n:]
	return class, rest[:n]
}

// at passes space and comments, and reports whether a text follows them.
func (s *dataScanner) at(text string) bool {
	s.skipTrivia()
	return bytes.HasPrefix(s.rest, []byte(text))
}

// atLabel reports whether the name just passed is that of a field or an index.
func (s *dataScanner) atLabel() bool { return s.at(":") && !s.at("::") }

func (s *dataScanner) skipTrivia() {
	for len(s.rest) > 0 {
		switch c := s.rest[0]; {
		case isSpace(c):
			s.rest = s.rest[1:]
		case c == '%': // lines that end with CR alone are due a warning
			s.live = bytes.IndexByte(bytes.TrimSpace(s.through("\n")), '\r') >= 0 || s.live
		case c == '/' && bytes.HasPrefix(s.rest, []byte("/*")):
			s.live = s.live || bytes.HasPrefix(s.rest, []byte("/*@"))
			stars := len(s.rest[1:]) - len(bytes.TrimLeft(s.rest[1:], "*"))
			s.rest = s.rest[min(1+stars, len("/***")):] // so /**/ closes nothing, as in MiniZinc
			s.through("*/")
		default:
			return
		}
	}
}

// through passes the text up to and including an end, and returns it without that.
func (s *dataScanner) through(end string) (text []byte) {
	text, s.rest, _ = bytes.Cut(s.rest, []byte(end))
	return text
}

func isSpace(c byte) bool   { return c == ' ' || '\t' <= c && c <= '\r' }
func isNumeric(c byte) bool { return syntax.IsDigit(c) || ',' <= c && c <= '.' || isSpace(c) }
