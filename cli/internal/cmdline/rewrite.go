package cmdline

import (
	"bytes"
	"fmt"
	"strings"

	"mzu/internal/lang/source"
)

// ignoredKey takes the place of a key that is to go: MiniZinc skips one that starts with _.
const ignoredKey = "_mzu"

// A Saver stores the new content of a parameter file, and returns the name of the copy.
type Saver func(original string, content []byte) (string, error)

// Args returns the arguments with new values for some inputs; that of Stdin is
// the name of a file. A parameter file that holds such an input is replaced by
// a copy. Everything else stays as it was written.
func (c *Command) Args(values map[*Input]string, save Saver) ([]string, error) {
	r := rewriter{texts: map[*word]string{}, dropped: map[*word]bool{}, save: save}
	var last []string
	for in, value := range values {
		if in.Kind == Stdin {
			r.dropped[in.word], last = true, []string{value} // MiniZinc reads it after all files
		} else {
			r.texts[in.word] = in.flag + value
		}
	}
	if err := r.copyFiles(c.args); err != nil {
		return nil, err
	}
	var args []string
	for _, w := range c.args {
		if text, ok := r.texts[w]; ok {
			args = append(args, text)
		} else if !r.dropped[w] {
			args = append(args, w.text)
		}
	}
	return append(args, last...), nil
}

type rewriter struct {
	texts   map[*word]string
	dropped map[*word]bool
	save    Saver
}

// copyFiles gives a new text to each word that names a parameter file in which something changes.
func (r rewriter) copyFiles(words []*word) error {
	for _, w := range words {
		f := w.names
		if f == nil {
			continue
		}
		err := r.copyFiles(f.words)
		if content := r.edit(f); err == nil && !bytes.Equal(content, f.content) {
			r.texts[w], err = r.save(f.name, f.anchor(content))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r rewriter) edit(f *paramFile) []byte {
	var content []byte
	done := 0
	for _, w := range f.words {
		text, changed := r.texts[w]
		if r.dropped[w] {
			text, changed = ignoredKey, true
		}
		if changed && w.start >= done { // a key comes again for each element of its array
			content = fmt.Appendf(content, `%s"%s"`, f.content[done:w.start], Escape(text))
			done = w.end
		}
	}
	return append(content, f.content[done:]...)
}

// anchor makes the paths in a copy of the file mean what they did.
func (f *paramFile) anchor(content []byte) []byte {
	if !f.pushed {
		return content
	}
	keys := content[bytes.IndexByte(content, '{')+1 : bytes.LastIndexByte(content, '}')]
	return fmt.Appendf(nil, `{"%s": "%s", %s, "%s": true}`, pushFlag, Escape(source.RealPath(f.dir())), keys, popFlag)
}

// Escape returns text as it stands in a string, be that MiniZinc or JSON.
// It uses only the escapes that MiniZinc 2.6 reads in both.
func Escape(text string) string {
	return strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\t", `\t`).Replace(text)
}
