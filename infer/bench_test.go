package infer_test

import (
	"fmt"
	"testing"

	"mzu/infer"
)

// workshops returns a scheduling model of n workshops, each after the one before.
func workshops(n int) string {
	return "include \"globals.mzn\";\nenum JOB;\nint: horizon;\nint: budget;\nvar 0..horizon: end0;\n" + repeated(n, `
array[JOB] of int: duration%[2]d;
array[JOB] of int: cost%[2]d;
array[JOB] of var 0..horizon: start%[2]d;
var 0..horizon: end%[2]d;
constraint disjunctive(start%[2]d, duration%[2]d);
constraint forall(j in JOB)(end%[1]d <= start%[2]d[j] /\ start%[2]d[j] + duration%[2]d[j] <= end%[2]d);
constraint sum(j in JOB)(cost%[2]d[j] * duration%[2]d[j]) <= budget;`)
}

func benchmark(b *testing.B, prepare func(project) project, analyse func(string, infer.Config) (*infer.Result, error)) {
	for _, n := range []int{10, 100, 1000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			p := prepare(single(workshops(n)))
			b.SetBytes(int64(len(p.text())))
			b.ReportAllocs()
			for b.Loop() {
				if r := p.run(b, analyse); r.HasErrors() {
					b.Fatal(describe(r.Diagnostics))
				}
			}
		})
	}
}

func BenchmarkInfer(b *testing.B) {
	benchmark(b, func(p project) project { return p }, infer.Infer)
}

// Check has little to do for a model without units, so it gets them first.
func BenchmarkCheck(b *testing.B) {
	benchmark(b, func(p project) project { return p.with(p.annotate(b)) }, infer.Check)
}

// The time for each byte should be the same at every size.
func BenchmarkAnnotate(b *testing.B) {
	for _, n := range []int{5000, 50000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			p := single(repeated(n, "var 0..9: cost%[1]d;"))
			b.SetBytes(int64(len(p.text())))
			for b.Loop() {
				p.annotate(b)
			}
		})
	}
}
