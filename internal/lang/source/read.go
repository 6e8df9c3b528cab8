package source

import (
	"io"
	"os"
	"path/filepath"
)

// ReadFile reads no more than is needed to tell that a file is too large.
// Data is read whole: it may be of any size, as long as none of it is parsed.
func ReadFile(name string) ([]byte, error) {
	info, err := os.Stat(name)
	if err == nil && info.Mode().IsRegular() && (info.Size() <= MaxFileSize || filepath.Ext(name) == ".dzn") {
		return os.ReadFile(name)
	}
	f, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return Read(f)
}

// Read reads just enough of an endless input for the size limit to be reported.
func Read(r io.Reader) ([]byte, error) { return io.ReadAll(io.LimitReader(r, MaxFileSize+1)) }
