package runner

import (
	"bytes"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"mzu/cli/internal/cmdline"
)

// maxHeldBack bounds the unfinished line that a translator keeps, waiting for the position after a path.
const maxHeldBack = 1 << 20

// What follows a file's name in a JSON message, and in the path of a FlatZinc variable.
const (
	jsonSpanFormat = `", "firstLine": %v, "firstColumn": %v, "lastLine": %v, "lastColumn": %v`
	pathSpanFormat = `|%v|%v|%v|%v|`
)

// A translator passes MiniZinc's output on, with each place in the mirror
// turned into the place in the user's file. It holds back only the part of an
// unfinished line that may name such a place, so output streams as it comes.
type translator struct {
	w        io.Writer
	mirror   *mirror
	roots    []string // the spellings of the mirror's root
	textSpan *regexp.Regexp
	jsonSpan *regexp.Regexp
	pathSpan *regexp.Regexp
	held     []byte
}

func newTranslator(w io.Writer, m *mirror) *translator {
	const number = `(\d+)`
	return &translator{
		w:        w,
		mirror:   m,
		roots:    spellings(m.root),
		textSpan: regexp.MustCompile(`^:(\d+)(?:\.(\d+)(?:-(?:(\d+)\.)?(\d+))?)?`),
		jsonSpan: regexp.MustCompile("^" + fmt.Sprintf(jsonSpanFormat, number, number, number, number)),
		pathSpan: regexp.MustCompile(`^\|(\d+)\|(\d+)\|(\d+)\|(\d+)\|`),
	}
}

func (t *translator) Write(output []byte) (int, error) {
	t.held = append(t.held, output...)
	ready := bytes.LastIndexByte(t.held, '\n') + 1
	if unfinished := string(t.held[ready:]); len(unfinished) > maxHeldBack || !t.mayNameMirror(unfinished) {
		ready = len(t.held)
	}
	return len(output), t.release(ready)
}

// flush writes what is held back, once MiniZinc has ended.
func (t *translator) flush() error { return t.release(len(t.held)) }

func (t *translator) release(n int) error {
	if n == 0 {
		return nil
	}
	_, err := io.WriteString(t.w, t.translate(string(t.held[:n])))
	t.held = t.held[:copy(t.held, t.held[n:])]
	return err
}

func (t *translator) mayNameMirror(text string) bool {
	for _, root := range t.roots {
		if strings.Contains(text, root) {
			return true
		}
		for n := 1; n < len(root); n++ {
			if strings.HasSuffix(text, root[:n]) {
				return true
			}
		}
	}
	return false
}

func (t *translator) translate(text string) string {
	for _, root := range t.roots {
		var out strings.Builder
		for i := strings.Index(text, root); i >= 0; i = strings.Index(text, root) {
			place, rest := t.place(text[i:], root)
			out.WriteString(text[:i])
			out.WriteString(place)
			text = rest
		}
		text = out.String() + text
	}
	return text
}

// place translates the path that text starts with, and the position after it.
func (t *translator) place(text, root string) (place, rest string) {
	var named *standIn
	rest = text[len(root):]
	for _, s := range t.mirror.standIns {
		for _, path := range spellings(s.path) {
			if after, ok := strings.CutPrefix(text, path); ok && len(after) < len(rest) {
				named, rest = s, after
			}
		}
	}
	if named == nil {
		return "", rest
	}
	name := named.name
	if root != t.mirror.root || strings.HasPrefix(rest, `"`) {
		name = cmdline.Escape(name)
	}
	if named.positions == nil {
		return name, rest
	}
	if match := t.textSpan.FindStringSubmatch(rest); match != nil {
		return name + named.textSpan(numbers(match)), rest[len(match[0]):]
	}
	for format, pattern := range map[string]*regexp.Regexp{jsonSpanFormat: t.jsonSpan, pathSpanFormat: t.pathSpan} {
		if match := pattern.FindStringSubmatch(rest); match != nil {
			first, last := named.span(numbers(match))
			return name + fmt.Sprintf(format, first.line, first.column, last.line, last.column), rest[len(match[0]):]
		}
	}
	return name, rest
}

// spellings returns the ways in which MiniZinc prints a path: plain, and in a string.
func spellings(path string) []string {
	if quoted := cmdline.Escape(path); quoted != path {
		return []string{path, quoted}
	}
	return []string{path}
}

// numbers returns the two positions in a match, with 0 for what is left out.
func numbers(match []string) (first, last position) {
	number := func(i int) int {
		n, _ := strconv.Atoi(match[i])
		return n
	}
	return position{number(1), number(2)}, position{number(3), number(4)}
}
