package main

import (
	"runtime"
	"runtime/debug"
	"syscall"
)

// useHugePages asks for the first bytes of the heap in huge pages, if there are
// to be many. A third of a run on a large model is otherwise spent on page
// faults. Where the kernel declines, nothing changes.
func useHugePages(size int64) {
	if size > headroom {
		defer debug.SetGCPercent(debug.SetGCPercent(-1))
		_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE)
		runtime.GC() // frees the untouched slice, so that the model takes its place
	}
}
