package solver_test

import (
	"fmt"

	"mzu/solver"
)

func ExampleSystem() {
	var s solver.System
	metre := s.Constant(0)
	side, area := s.Unknown(0), s.Unknown(0)

	// Line 1 says area = side^2.
	fmt.Println(s.Add(solver.Product{{Var: area, Exp: 1}, {Var: side, Exp: -2}}, 1))
	// Line 2 says area = metre, which has no square root.
	fmt.Println(s.Add(solver.Product{{Var: area, Exp: 1}, {Var: metre, Exp: -1}}, 2))
	// Line 3 says side = metre.
	fmt.Println(s.Add(solver.Product{{Var: side, Exp: 1}, {Var: metre, Exp: -1}}, 3))

	p := solver.Product{{Var: area, Exp: 1}}
	unit, err := s.Reduce(p)
	fmt.Println(unit[0] == solver.Term{Var: metre, Exp: 2}, err)
	fmt.Println("because of lines", s.Why(p))
	// Output:
	// <nil>
	// equation has no solution
	// <nil>
	// true <nil>
	// because of lines [1 3]
}

func ExampleSystem_Undo() {
	var s solver.System
	p := solver.Product{{Var: s.Unknown(0), Exp: 1}}

	mark := s.Mark()
	defer s.Release(mark)
	fmt.Println(s.Add(p, 1))
	fmt.Println(s.Reduce(p))
	s.Undo(mark)
	fmt.Println(s.Reduce(p))
	// Output:
	// <nil>
	// [] <nil>
	// [{0 1}] <nil>
}

func ExampleChoices() {
	var c solver.Choices
	bus, train, taxi := c.New(), c.New(), c.New()
	c.Require(train, taxi)
	c.Require(train.Not(), bus) // the station is a bus ride away
	c.Prefer(2, bus.Not())
	c.Prefer(10, train.Not())
	c.Prefer(30, taxi.Not())

	a, ok := c.Solve()
	fmt.Println(ok, a.Holds(bus), a.Holds(train), a.Holds(taxi))
	// Output: true true true false
}
