//go:build !unix

package replace

import (
	"io/fs"
	"os"
	"syscall"
)

// StopSignals returns those that ask a program to end.
func StopSignals() []os.Signal { return []os.Signal{os.Interrupt, syscall.SIGTERM} }

// keepOwner does nothing here: a new file inherits its access rights from its folder.
func keepOwner(*os.File, fs.FileInfo) {}
