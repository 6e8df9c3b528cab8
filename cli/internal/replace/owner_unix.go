//go:build unix

package replace

import (
	"io/fs"
	"os"
	"syscall"
)

// keepOwner gives f the owner and group of like, as far as the user may.
func keepOwner(f *os.File, like fs.FileInfo) {
	const unchanged = -1
	if stat, ok := like.Sys().(*syscall.Stat_t); ok && f.Chown(int(stat.Uid), int(stat.Gid)) != nil {
		f.Chown(unchanged, int(stat.Gid))
	}
}
