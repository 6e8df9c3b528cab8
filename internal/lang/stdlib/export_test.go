package stdlib

// For the tests that run the checker, which imports this package.
var (
	Bundled = bundled
	TextOf  = textOf
)
