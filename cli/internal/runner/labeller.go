package runner

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"os/exec"
	"time"
)

// label returns some whole output with units.
func (l legend) label(output []byte) []byte {
	var labelled bytes.Buffer
	w := &labeller{w: &labelled, legend: l}
	w.Write(output)
	w.flush()
	return labelled.Bytes()
}

// A labeller passes MiniZinc's output on, with units. It holds back only
// JSON that is unfinished, so that a solver's prompt shows at once.
type labeller struct {
	w        io.Writer
	legend   legend
	text     []byte // the line so far, or the lines of an object
	sent     int    // how much of that is written
	variable string // whose assignment has begun and not ended
}

func (l *labeller) Write(output []byte) (int, error) {
	var ready []byte
	for piece := range bytes.Lines(output) {
		l.text = append(l.text, piece...)
		isJSON, ended := l.text[0] == '{', bytes.HasSuffix(piece, []byte("\n"))
		body := bytes.TrimRight(l.text, "\r\n")
		isObject := bytes.HasPrefix(l.text, []byte("{\n")) || bytes.HasPrefix(l.text, []byte("{\r\n"))
		switch {
		case isJSON && !ended, isObject && !bytes.HasSuffix(body, []byte("\n}")):
			continue
		case !ended:
			ready = append(ready, body[l.sent:]...)
			l.sent = len(body)
			continue
		case isObject:
			ready = append(ready, l.legend.object(l.text)...)
		case isJSON:
			ready = append(ready, l.legend.message(l.text)...)
		default:
			ready = fmt.Appendf(ready, "%s%s%s", body[l.sent:], l.commentOn(body), l.text[len(body):])
		}
		l.text, l.sent = l.text[:0], 0
	}
	_, err := l.w.Write(ready)
	return len(output), err
}

// commentOn returns the comment for a line that ends an assignment. That of a table takes many lines.
func (l *labeller) commentOn(line []byte) (comment string) {
	if name, _, ok := bytes.Cut(line, []byte(" = ")); ok && l.variable == "" {
		if variable := string(bytes.Trim(name, "'")); l.legend[variable] != nil {
			l.variable = variable
		}
	}
	if bytes.HasSuffix(line, []byte(";")) {
		comment, l.variable = l.legend.comment(l.variable), ""
	}
	return comment
}

// flush writes what is held back, once MiniZinc has ended.
func (l *labeller) flush() error {
	_, err := l.w.Write(l.text[l.sent:])
	return err
}

// runShowingUnits is run, with the legend's units in the solutions, wherever those go.
func (j *Job) runShowingUnits(cmd *exec.Cmd) error {
	modified := func(name string) (at time.Time) {
		if info, err := os.Stat(name); err == nil {
			at = info.ModTime()
		}
		return at
	}
	before := map[string]time.Time{}
	for _, name := range j.command.Solutions {
		before[name] = modified(name)
	}
	stdout := &labeller{w: j.Stdout, legend: j.legend}
	cmd.Stdout = stdout
	err := cmp.Or(j.run(cmd), stdout.flush())
	for name, at := range before {
		if !modified(name).Equal(at) {
			err = cmp.Or(err, amend(name, j.legend.label))
		}
	}
	return err
}
