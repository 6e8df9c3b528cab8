// Package solver holds the two solvers behind unit inference. Neither knows
// anything of the language whose units are inferred.
//
// A [System] solves equations between products of powers, such as
// force = mass * length / time^2. This is unification in a free abelian group
// (Kennedy, 1994), and it is exact over the integers: u^2 = m has no solution
// for a constant m, while u^2 = v^3 has the solution u = w^3, v = w^2.
// Equations arrive one at a time, can be taken back, and keep their source, so
// that [System.Why] can say where a result came from.
//
// [Choices] finds the cheapest way to make a set of yes-or-no choices under
// hard and weighted soft clauses.
//
// Both are deterministic: the same calls give the same answers on any machine.
// A value of either type is for one goroutine at a time; separate values may be
// used concurrently.
package solver
