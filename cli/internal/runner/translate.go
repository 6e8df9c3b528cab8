package runner

import (
	"bytes"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mzu/cli/internal/cmdline"
)

// maxHeldBack bounds the unfinished line that a translator keeps, waiting for the position after a path.
const maxHeldBack = 1 << 20

// What follows a file's name: in a message, in a JSON message, and in the path of a FlatZinc variable.
const (
	textSpan = `:(\d+)(?:\.(\d+)(?:-(?:(\d+)\.)?(\d+))?)?`
	jsonSpan = `", "firstLine": %v, "firstColumn": %v, "lastLine": %v, "lastColumn": %v`
	pathSpan = `|%v|%v|%v|%v|`
)

// A translator passes MiniZinc's output on, with each place in the mirror
// turned into the place in the user's file. It holds back only the part of an
// unfinished line that may name such a place, so output streams as it comes.
type translator struct {
	w      io.Writer
	mirror *mirror
	roots  []string                  // the spellings of the mirror's root
	spans  map[string]*regexp.Regexp // by their form
	held   []byte
}

func newTranslator(w io.Writer, m *mirror) *translator {
	spans := map[string]*regexp.Regexp{textSpan: regexp.MustCompile("^" + textSpan)}
	for _, format := range []string{jsonSpan, pathSpan} {
		spans[format] = regexp.MustCompile("^" + strings.ReplaceAll(regexp.QuoteMeta(format), "%v", `(\d+)`))
	}
	return &translator{w: w, mirror: m, roots: spellings(m.root), spans: spans}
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

func (t *translator) release(n int) (err error) {
	if n > 0 {
		_, err = t.w.Write(t.translate(t.held[:n]))
		t.held = slices.Delete(t.held, 0, n)
	}
	return err
}

func (t *translator) mayNameMirror(text string) bool {
	for _, root := range t.roots {
		for n := range len(root) {
			if strings.HasSuffix(text, root[:n+1]) {
				return true
			}
		}
	}
	return slices.ContainsFunc(t.roots, func(root string) bool { return strings.Contains(text, root) })
}

func (t *translator) translate(text []byte) []byte {
	for _, root := range t.roots {
		if parts := bytes.Split(text, []byte(root)); len(parts) > 1 {
			text = slices.Clone(parts[0])
			for _, part := range parts[1:] {
				text = append(text, t.place(root, root+string(part))...)
			}
		}
	}
	return text
}

// place translates the path that text starts with, and the position after it.
func (t *translator) place(root, text string) string {
	named, rest := new(standIn), text[len(root):]
	for _, s := range t.mirror.standIns {
		for _, path := range spellings(s.path) {
			if after, ok := strings.CutPrefix(text, path); ok && len(after) < len(rest) {
				named, rest = s, after
			}
		}
	}
	name := named.name
	if root != t.mirror.root || strings.HasPrefix(rest, `"`) {
		name = cmdline.Escape(name)
	}
	for form, pattern := range t.spans {
		if match := pattern.FindStringSubmatch(rest); match != nil && named.positions != nil {
			return name + named.translate(form, match[1:]) + rest[len(match[0]):]
		}
	}
	return name + rest
}

// translate takes the lines and columns of a span, "" for those left out, and writes it as briefly as MiniZinc does.
func (c *positions) translate(form string, numbers []string) string {
	var n [4]int
	for i := range n {
		n[i], _ = strconv.Atoi(numbers[i])
	}
	switch first, last := c.span(position{n[0], n[1]}, position{n[2], n[3]}); {
	case form != textSpan:
		return fmt.Sprintf(form, first.line, first.column, last.line, last.column)
	case n[1] == 0:
		return fmt.Sprintf(":%d", first.line)
	case first == last:
		return fmt.Sprintf(":%d.%d", first.line, first.column)
	case first.line == last.line:
		return fmt.Sprintf(":%d.%d-%d", first.line, first.column, last.column)
	default:
		return fmt.Sprintf(":%d.%d-%d.%d", first.line, first.column, last.line, last.column)
	}
}

// spellings returns the ways in which MiniZinc prints a path: plain, and in a string.
func spellings(path string) []string { return slices.Compact([]string{path, cmdline.Escape(path)}) }
