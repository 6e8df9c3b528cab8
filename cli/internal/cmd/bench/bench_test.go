package main

import (
	"path/filepath"
	"strings"
	"testing"

	"mzu/infer"
)

func TestShapesAreModelsWithoutFaults(t *testing.T) {
	const lines = 20
	for _, s := range shapes {
		name := filepath.Join(t.TempDir(), "m.mzn")
		if err := s.write(name, lines); err != nil {
			t.Fatal(err)
		}
		r, err := infer.Infer(name, infer.Config{})
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Count(r.Files[0].Text, "\n"); got != lines || len(r.Diagnostics) > 0 {
			t.Errorf("%s: %d lines, want %d; diagnostics %v", s.name, got, lines, r.Diagnostics)
		}
	}
}

func TestMedian(t *testing.T) {
	itself := func(x float64) float64 { return x }
	if odd, even := median([]float64{9, 1, 2}, itself), median([]float64{9, 1, 4, 2}, itself); odd != 2 || even != 3 {
		t.Errorf("got %v and %v, want 2 and 3", odd, even)
	}
}
