package lists_test

import (
	"fmt"
	"strconv"

	"mzu/internal/lists"
)

func Example() {
	numbers, isEven := []int{1, 2, 3, 4}, func(n int) bool { return n%2 == 0 }
	fmt.Printf("%q\n", lists.Map(numbers, strconv.Itoa))
	fmt.Println(lists.Filter(numbers, isEven), lists.Filter(numbers[:1], isEven) == nil, numbers)
	fmt.Println(lists.Find(numbers, isEven), lists.Find(numbers[:1], isEven))
	// Output:
	// ["1" "2" "3" "4"]
	// [2 4] true [1 2 3 4]
	// 2 0
}
