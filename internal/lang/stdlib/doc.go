// Package stdlib knows MiniZinc's standard library without reading it: the
// names of its files, the unit signatures of its functions, and units.mzn.
//
// The signatures are bodiless declarations in the files of the folder mzn, one
// file for each topic. Each declaration starts a line, and no line of a
// declaration holds a comment. They are read as follows. One has a body,
// which erasure supplies, as MiniZinc lacks that function.
//
// # Overloads
//
// A call is matched on arity, parameter names, shape and base type, with the
// coercions from bool to int to float and from set to array. The closest
// overload wins, and the first on a tie. Matching ignores var and opt, so each
// shape is written once, in its most permissive form. A result written var or
// opt is so only if an argument is.
//
// # Units
//
//	int, float       a parameter takes anything, even a literal array of mixed
//	                 units; a result is a bare number
//	int@1            unitless
//	int@$u           a unit variable; one that only the result has is unknown
//	$T, $$E          any type, or any int or enum, with its whole unit
//	array[$$E]       positions in the unit of $$E
//	array[int]       positions in any unit
//	array[$X]        any number of dimensions, with their units
//	int@$$E          a count of the enum $$E, or else the unit of the index set $$E
//	array[i of $$I]  i is a fine count; the parameter takes coarse counts too
//	int@coord($t)    a coordinate, and the signature's plain $t are differences
//	int@delta($u)    a difference, as is any product of units
//
// The further forms, such as $u[k] and per($u, $$I), are those of syntax.Rule
// and docs/libraries.md.
//
// The plain uses of a variable that is never under coord are all coordinates
// or all differences, as the arguments are. A $T or $$E that occurs once takes
// anything, but a lone int@$u still wants one unit for a whole array.
//
// A signature says only what holds for every sensible use, as a false error is
// worse than a missed one. Two arrays share an index variable only if they
// must have equal index sets.
//
// # Changing a signature
//
// Add a right and a wrong call to testdata/calls. The tests also call every
// signature in two scales and two dimensions, want a reason for each numeric
// parameter with no unit, and want a signature for all that the installed
// MiniZinc declares. Set MZU_STDLIB to the std folder of 2.10 to cover that too.
package stdlib
