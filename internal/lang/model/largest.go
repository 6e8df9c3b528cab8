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
	keys := [...]datumKey{{field: false}, {field: true}}
	for s, depth := (dataScanner{rest: text}), 0; len(s.rest) > 0; {
		switch class, text := s.next(); class {
		case numbersToken:
			largest := largestIn(text)
			for _, key := range keys {
				if key.name != "" && largest > m.largest[key].Value {
					m.largest[key] = Datum{largest, file}
				}
			}
		case nameToken, stringToken:
			if s.at("=") || class == stringToken && depth == 1 && s.at(":") {
				keys[0].name, keys[1].name = string(text), ""
			} else if s.atLabel() {
				keys[1].name = string(text)
			}
		case '{':
			depth++
		case '}':
			depth--
		}
	}
}

// largestIn returns the largest of some numbers, by what stands before their points.
func largestIn(numbers []byte) (largest float64) {
	value, inFraction := 0.0, false
	for i, c := range numbers {
		if !syntax.IsDigit(c) {
			value, inFraction = 0, c == '.' && i > 0 && syntax.IsDigit(numbers[i-1])
		} else if !inFraction {
			value = 10*value + float64(c-'0')
			largest = max(largest, value)
		}
	}
	return largest
}
