package solver

// buckets are many short lists of numbers in one allocation.
type buckets struct {
	starts  []int32 // by key, and one more
	numbers []int32
}

// newBuckets returns count buckets, with the numbers that fill puts in. It calls fill twice.
func newBuckets(count int, fill func(put func(key, number int32))) buckets {
	// Each start is summed one place too far on, and grows into the next as its bucket fills.
	starts := make([]int32, count+2)
	fill(func(key, _ int32) { starts[key+2]++ })
	for i := range count {
		starts[i+2] += starts[i+1]
	}
	numbers := make([]int32, starts[count+1])
	fill(func(key, number int32) {
		numbers[starts[key+1]] = number
		starts[key+1]++
	})
	return buckets{starts, numbers}
}

func (b buckets) of(key int32) []int32 { return b.numbers[b.starts[key]:b.starts[key+1]] }
