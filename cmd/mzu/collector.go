package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

const (
	headroom     = 12 << 20  // garbage allowed between collections; most models make less in all
	smallestHeap = 4 << 20   // the runtime paces a smaller heap as if it had this size
	budget       = 240 << 20 // a larger heap may double between collections, up to this size
	leastPercent = 12        // below this, collecting costs much more time than it saves memory

	treeBytesPerByte = 28 // of a model's syntax tree and flow graph
)

// paceCollector suits the garbage collector to a short run, given the bytes in
// use and the least to allow on top. A fixed high percentage would multiply the
// peak memory of a large model, so the percentage is set anew after each
// collection, and falls as the heap grows.
func paceCollector(inUse, room int64) {
	room = max(room, min(inUse, budget-inUse))
	debug.SetGCPercent(max(int(100*room/max(inUse, smallestHeap)), leastPercent))
	runtime.AddCleanup(new(*byte), func(struct{}) {
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		paceCollector(int64(stats.HeapAlloc), headroom)
	}, struct{}{})
}

// treeSize guesses the memory that the largest file among the arguments takes
// once it is read. A collection before that would free nothing.
func treeSize(args []string) int64 {
	var largest int64
	for _, arg := range args {
		if info, err := os.Stat(arg); err == nil && info.Mode().IsRegular() {
			largest = max(largest, info.Size())
		}
	}
	return min(largest*treeBytesPerByte, budget/2)
}
