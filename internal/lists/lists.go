// Package lists has the three loops that package slices lacks. None changes its argument.
package lists

// Map returns what f makes of each element.
func Map[From, To any](list []From, f func(From) To) []To {
	mapped := make([]To, len(list))
	for i, x := range list {
		mapped[i] = f(x)
	}
	return mapped
}

// Filter returns the elements that keep accepts, or nil if there are none.
func Filter[T any](list []T, keep func(T) bool) (kept []T) {
	for _, x := range list {
		if keep(x) {
			kept = append(kept, x)
		}
	}
	return kept
}

// Find returns the first element that matches, or else the zero value.
func Find[T any](list []T, matches func(T) bool) (none T) {
	for _, x := range list {
		if matches(x) {
			return x
		}
	}
	return none
}
