package cmdline

// A parameter file (.mpc) is a JSON object whose keys are flags. MiniZinc puts
// its words in the place of its name, with its folder pushed: the values of
// flags are relative to the folder that was pushed last.

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"mzu/internal/lang/source"
)

const (
	pushFlag = "--push-working-directory"
	popFlag  = "--pop-working-directory"
)

// A word is an argument, or a key or value in a parameter file.
type word struct {
	text       string
	dir        string     // the folder that is pushed where it stands
	start, end int        // of its JSON string, in a parameter file
	names      *paramFile // if it is the name of one
}

type paramFile struct {
	name    string
	content []byte
	words   []*word
	pushed  bool // its folder is pushed while it is read
}

// An expander lists the words of a call with those of its parameter files.
type expander struct {
	*Command
	words []*word
	dirs  []string // "", and then those that are pushed
}

// expand takes the real paths of the files being read.
func (e *expander) expand(words []*word, open []string) {
	for i := 0; i < len(words); i++ {
		w, hasNext := words[i], i+1 < len(words)
		switch {
		case w.text == pushFlag && hasNext:
			i++
			e.dirs = append(e.dirs, words[i].text)
		case w.text == popFlag && len(e.dirs) > 1:
			e.dirs = e.dirs[:len(e.dirs)-1]
		case (w.text == "--param-file" || w.text == "--param-file-no-push") && hasNext:
			i++
			e.expandFile(words[i], w.text == "--param-file", open)
		case filepath.Ext(w.text) == ".mpc":
			e.expandFile(w, true, open)
		default:
			w.dir = e.dirs[len(e.dirs)-1]
			e.words = append(e.words, w)
		}
	}
}

func (e *expander) expandFile(w *word, push bool, open []string) {
	f := &paramFile{name: resolve(e.dirs[len(e.dirs)-1], w.text), pushed: push}
	e.Reads = append(e.Reads, f.name)
	info, err := os.Stat(f.name)
	if err != nil || slices.Contains(open, source.RealPath(f.name)) {
		return // MiniZinc reports a file that is missing, and a cycle
	}
	if err := f.read(info); err != nil {
		e.Unread = errors.Join(e.Unread, fmt.Errorf("cannot read the parameter file %s: %w", f.name, err))
		return
	}
	w.names = f
	if push {
		defer func(before []string) { e.dirs = before }(slices.Clone(e.dirs))
		e.dirs = append(e.dirs, f.dir())
	}
	e.expand(f.words, append(open, source.RealPath(f.name)))
}

// dir returns the file's folder or, for a link, its target's.
func (f *paramFile) dir() string {
	dir := filepath.Dir(f.name)
	if real := filepath.Dir(source.RealPath(f.name)); real != source.RealPath(dir) {
		return real
	}
	return dir
}

func (f *paramFile) read(info os.FileInfo) (err error) {
	if !info.Mode().IsRegular() {
		return errors.New("it is not a regular file")
	}
	if f.content, err = os.ReadFile(f.name); err != nil {
		return err
	}
	var whole map[string]json.RawMessage
	if err := json.Unmarshal(f.content, &whole); err != nil {
		return fmt.Errorf("it is not a JSON object: %w", err)
	}
	// The map has lost the order and the places of the keys, so they are read again.
	r := tokens{json.NewDecoder(bytes.NewReader(f.content)), f.content}
	if _, opener := r.next(); opener == nil {
		return errors.New("it is not a JSON object")
	}
	for r.More() {
		key, _ := r.next()
		ignored := strings.HasPrefix(key.text, "_")
		if !strings.HasPrefix(key.text, "-") {
			key.text = "--" + key.text
		}
		if words := r.value(key); !ignored {
			f.words = append(f.words, words...)
		}
	}
	return nil
}

// tokens reads a text that is known to be valid JSON.
type tokens struct {
	*json.Decoder
	content []byte
}

// next returns a token, also as a word. Only a string's has any text.
func (r tokens) next() (*word, json.Token) {
	start := int(r.InputOffset())
	token, _ := r.Token()
	text, ok := token.(string)
	if !ok {
		return new(word), token
	}
	start += bytes.IndexByte(r.content[start:], '"')
	return &word{text: text, start: start, end: int(r.InputOffset())}, token
}

// value returns the words that the next value makes of its key.
func (r tokens) value(key *word) (words []*word) {
	w, token := r.next()
	switch token {
	case nil, false:
		return nil
	case true:
		return []*word{key}
	case json.Delim('['):
		for r.More() {
			words = append(words, r.value(key)...)
		}
		r.next()
		return words
	case json.Delim('{'): // flags for a solver, which become one value
		for r.More() {
			r.value(key)
		}
		r.next()
	}
	return []*word{key, w}
}
