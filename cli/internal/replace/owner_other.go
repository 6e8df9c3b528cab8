//go:build !unix

package replace

import (
	"io/fs"
	"os"
)

// keepOwner does nothing here: a new file inherits its access rights from its folder.
func keepOwner(*os.File, fs.FileInfo) {}
