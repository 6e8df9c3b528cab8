// Package syntax parses MiniZinc with unit types, written inline or in comments.
//
// The tree keeps the position of everything and is never printed: a model is
// changed by edits to its text. Its height is bounded, so it is safe to walk by
// recursion, and long runs of operators are flat.
package syntax
