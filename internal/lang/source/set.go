package source

import (
	"fmt"
	"sort"
)

// The limits are far above real models, of which the largest have 3 MB, and
// keep every position within a Pos.
const (
	// MaxFileSize is the size in bytes of the largest file that a Set takes.
	MaxFileSize = 64 << 20

	maxSetSize = 512 << 20
)

// A Set is the files of one model, laid end to end so that a Pos names both a
// file and a place in it. The zero Set is empty and ready to use.
type Set struct {
	files []*File
	used  Pos // the end of the last file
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
	s.files = append(s.files, f)
	s.used = f.Span().End
	return f, nil
}

// File returns the file that holds p or ends at it, or nil if there is none.
func (s *Set) File(p Pos) *File {
	i := sort.Search(len(s.files), func(i int) bool { return p <= s.files[i].Span().End })
	if i == len(s.files) || p < s.files[i].Base {
		return nil
	}
	return s.files[i]
}
