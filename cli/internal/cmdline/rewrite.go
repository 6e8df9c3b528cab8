package cmdline

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"

	"mzu/internal/lang/source"
)

// dropped is the new text of a word that is to go. In a parameter file it stays, as MiniZinc skips a key that starts with _.
const dropped = "_mzu"

// A Saver stores the new content of a parameter file, and returns the name of the copy.
type Saver func(original string, content []byte) string

// Args returns the arguments with new values for some inputs; that of Stdin is
// the name of a file. A parameter file that holds such an input is replaced by
// a copy. Everything else stays as it was written.
func (c *Command) Args(values map[*Input]string, save Saver) (args []string) {
	texts := map[*word]string{}
	var last []string
	for in, value := range values {
		texts[in.word] = in.flag + value
		if in.Kind == Stdin {
			texts[in.word], last = dropped, []string{value} // MiniZinc reads it after all files
		}
	}
	copyFiles(c.args, texts, save)
	for _, w := range c.args {
		if texts[w] != dropped {
			args = append(args, cmp.Or(texts[w], w.text))
		}
	}
	return append(args, last...)
}

// copyFiles gives a new text to each word that names a parameter file in which something changes.
func copyFiles(words []*word, texts map[*word]string, save Saver) {
	for _, w := range words {
		if f := w.names; f != nil {
			copyFiles(f.words, texts, save)
			if content := f.edited(texts); !bytes.Equal(content, f.content) {
				texts[w] = save(f.name, f.anchor(content))
			}
		}
	}
}

func (f *paramFile) edited(texts map[*word]string) (content []byte) {
	done := 0
	for _, w := range f.words {
		if text, changed := texts[w]; changed && w.start >= done { // a key comes again for each element of its array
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
