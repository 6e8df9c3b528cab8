package main

import (
	"runtime"
	"runtime/debug"
	"syscall"
	"unsafe"
)

const (
	hugePage      = 2 << 20
	populateWrite = 23 // MADV_POPULATE_WRITE, which maps pages and leaves their contents alone
)

// preparePages asks for the first bytes of the heap in huge pages, if there are to
// be many, and has another processor clear those that are sure to be used. Half of
// a run on a large model is otherwise spent on page faults. Where the kernel
// declines, nothing changes.
func preparePages(size, sure int64) {
	if size <= headroom {
		return
	}
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	heap := make([]byte, size)
	_ = syscall.Madvise(heap, syscall.MADV_HUGEPAGE)
	start := uintptr(unsafe.Pointer(&heap[0]))
	runtime.GC() // frees the untouched slice, so that the model takes its place
	if runtime.GOMAXPROCS(0) > 1 {
		go populate(start, start+uintptr(sure))
	}
}

// populate takes a page at a time, as the runtime can map no memory during a call.
func populate(start, end uintptr) {
	for at := start; at+hugePage <= end; at += hugePage {
		_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, at, hugePage, populateWrite)
	}
}
