// Package source holds the text of a model's files and positions within it.
package source

// A File is the text of one source file.
type File struct {
	Name string
	Text string // as UTF-8 without a byte order mark; line ends are as saved
	Base Pos    // the position of Text[0]
}
