// Package stagetest gives the tests of a stage their input.
package stagetest

import (
	"io/fs"
	"testing"

	"mzu/internal/core/flow"
	"mzu/internal/lang/model"
	"mzu/internal/lang/types"
)

// Load returns the model that a text is. It may include the standard library.
func Load(t testing.TB, text string) *model.Model {
	t.Helper()
	m, err := model.Load("model.mzn", model.Options{ReadFile: func(name string) ([]byte, error) {
		if name != "model.mzn" {
			return nil, fs.ErrNotExist
		}
		return []byte(text), nil
	}})
	if err != nil || len(m.Faults) > 0 {
		t.Fatalf("%.200s: %v %v", text, err, m)
	}
	return m
}

// Lower returns the flow graph of a text.
func Lower(t testing.TB, text string) *flow.Graph {
	t.Helper()
	return flow.Lower(types.Check(Load(t, text), types.Options{}), flow.Options{})
}

// Quantity returns the first declaration of a name.
func Quantity(t testing.TB, g *flow.Graph, name string) *flow.Quantity {
	t.Helper()
	for _, q := range g.Quantities {
		if q.Name == name && q.IsValue() {
			return q
		}
	}
	t.Fatalf("%s is not declared", name)
	return nil
}
