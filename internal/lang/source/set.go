package source

import "fmt"

// The limits are far above real models, of which the largest have 3 MB, and
// keep every position within a Pos.
const (
	// MaxFileSize is the size in bytes of the largest file that a Set takes.
	MaxFileSize = 64 << 20

	maxSetSize = 512 << 20
)

// A Set lays the files of one model end to end, so that a Pos names both a
// file and a place in it. The zero Set is empty and ready to use.
type Set struct {
	used Pos // the end of the last file
}

// Add decodes content and adds it as a file, which keeps content.
// The error does not repeat the name.
func (s *Set) Add(name string, content []byte) (*File, error) {
	if len(content) > MaxFileSize {
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB", MaxFileSize>>20)
	}
	// The gap of one makes the position at the end of each file its own.
	f := &File{Name: name, Base: s.used + 1}
	if err := f.decode(content); err != nil {
		return nil, err
	}
	if f.Span().End > maxSetSize {
		return nil, fmt.Errorf("the model's files together are larger than the limit of %d MiB", maxSetSize>>20)
	}
	s.used = f.Span().End
	return f, nil
}
