package model

// Plain data is not parsed, but a conversion may take a number in it past what a
// solver holds. So one more quick pass notes the largest for each name.

import "mzu/internal/lang/syntax"

// A Datum is a number in a file of data, without its sign and its fraction.
type Datum struct {
	Value float64
	File  string
}

type datumKey struct {
	name  string
	field bool
}

// Largest returns the largest number that data gives to a declaration, or to a
// field of any record. It knows none for a model whose units have no scale.
func (m *Model) Largest(name string, field bool) (Datum, bool) {
	d, ok := m.largest[datumKey{name, field}]
	return d, ok
}

// WeighsData reports whether [Model.Largest] knows any number.
func (m *Model) WeighsData() bool { return len(m.largest) > 0 }

// noteLargest reads assignments, or the members of a JSON object.
func (m *Model) noteLargest(file string, text []byte) {
	if m.largest == nil {
		m.largest = make(map[datumKey]Datum)
	}
	var target, label string
	var largest float64 // since the last name
	flush := func() {
		for _, key := range [...]datumKey{{target, false}, {label, true}} {
			if key.name != "" && largest > m.largest[key].Value {
				m.largest[key] = Datum{largest, file}
			}
		}
		largest = 0
	}
	for s, depth := (dataScanner{text: text}), 0; s.off < len(text); {
		switch c := text[s.off]; {
		case syntax.IsDigit(c):
			largest = max(largest, s.wholePart())
		case isLetter(c) || c == '\'' || c == '"':
			name := s.key()
			isJSON := c == '"' && depth == 1
			if s.skipTrivia(); s.at("=") || isJSON && s.at(":") {
				flush()
				target, label = string(name), ""
			} else if s.atLabel() {
				flush()
				label = string(name)
			}
		case (c == '%' || c == '/') && s.skipTrivia():
		default:
			if s.off++; c == '{' {
				depth++
			} else if c == '}' {
				depth--
			}
		}
	}
	flush()
}

// key passes a name or a string, and returns it without its quotes.
func (s *dataScanner) key() []byte {
	if !s.at(`"`) {
		return s.name()
	}
	s.off++
	start := s.off
	s.skipString()
	return s.text[start:max(start, s.off-1)]
}

// wholePart passes a number, and returns what stands before its point.
func (s *dataScanner) wholePart() (value float64) {
	for ; s.off < len(s.text) && syntax.IsDigit(s.text[s.off]); s.off++ {
		value = 10*value + float64(s.text[s.off]-'0')
	}
	if s.at(".") && !s.at("..") {
		for s.off++; s.off < len(s.text) && syntax.IsDigit(s.text[s.off]); {
			s.off++
		}
	}
	return value
}
