// Package report presents what package infer found: as messages, tables and
// diffs for people, and as JSON and SARIF for programs.
package report

import (
	"fmt"
	"io"
	"strings"
)

// A Printer writes text for people. It ignores write errors, so give it a
// writer that remembers them, such as a bufio.Writer.
type Printer struct {
	W        io.Writer
	Terminal bool // a person reads the output, and no program does
	Color    bool
}

// An ink is the parameter of the terminal sequence that selects a colour.
type ink string

const (
	plain   ink = ""
	bold    ink = "1"
	faint   ink = "2"
	red     ink = "31"
	green   ink = "32"
	cyan    ink = "36"
	alarm   ink = "1;31"
	caution ink = "1;33"
	margin  ink = "1;34"
)

func (p Printer) paint(with ink, text string) string {
	if !p.Color || with == plain || text == "" {
		return text
	}
	return "\x1b[" + string(with) + "m" + text + "\x1b[0m"
}

func (p Printer) line(parts ...string) {
	io.WriteString(p.W, strings.Join(parts, "")+"\n")
}

// Linef prints one line, with any control characters in it escaped.
func (p Printer) Linef(format string, args ...any) {
	p.line(Escape(fmt.Sprintf(format, args...)))
}

// Source prints the content of a file: as it is saved or, on a terminal, its
// text with control characters escaped.
func (p Printer) Source(saved []byte, text string) {
	if !p.Terminal {
		p.W.Write(saved)
		return
	}
	for line := range strings.Lines(text) {
		p.line(visible(line))
	}
}

// WithHelp puts a diagnostic's help, if it has any, under its text, for a format that has no other place for it.
func WithHelp(text, help string) string {
	if help == "" {
		return text
	}
	return text + "\nhelp: " + help
}

// Count returns a number with its noun, such as "1 model" or "2 models".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// List joins names with commas, and counts those that would make it too long to read.
func List(names []string) string {
	const most = 8
	if len(names) <= most {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:most], ", "), len(names)-most)
}
