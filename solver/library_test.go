package solver_test

import (
	"slices"
	"testing"
	"testing/fstest"

	"mzu/infer"
	"mzu/solver"
)

func TestSchedulingModelReachesTheLibrary(t *testing.T) {
	const model = `
		include "disjunctive.mzn";
		int: n;
		array[1..n] of int: duration;
		array[1..n] of int: due;
		array[1..n] of var int: start;
		var int: makespan;
		constraint disjunctive(start, duration);
		constraint forall(i in 1..n)(start[i] + duration[i] <= min(due[i], makespan));
		solve minimize makespan;`
	queries := solver.CountQueries(t)
	result, err := infer.Infer("shop.mzn", infer.Config{ReadFile: fstest.MapFS{"shop.mzn": {Data: []byte(model)}}.ReadFile})
	if err != nil {
		t.Fatal(err)
	}
	if *queries == 0 {
		t.Error("the library was not called")
	}
	if !slices.ContainsFunc(result.Declarations, func(d infer.Declaration) bool { return d.Name == "start" && d.Coord }) {
		t.Errorf("start is no coordinate: %+v", result.Declarations)
	}
}
