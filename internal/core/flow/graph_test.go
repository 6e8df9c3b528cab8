package flow

// The rules of the language are tested end to end, by the models in testdata
// at the root. These tests are of what the later stages take for granted.

import (
	"slices"
	"testing"

	"mzu/internal/lang/model"
	"mzu/internal/lang/types"
)

func lowerText(t *testing.T, text string) *Graph {
	t.Helper()
	m, err := model.Load("m.mzn", model.Options{ReadFile: func(string) ([]byte, error) { return []byte(text), nil }})
	if err != nil {
		t.Fatal(err)
	}
	if len(m.Faults) > 0 {
		t.Fatal(m.Faults[0].Message)
	}
	return Lower(types.Check(m, types.Options{}), Options{})
}

func TestOrder(t *testing.T) {
	g := lowerText(t, `
		int: total = sum(i in 1..n)(twice(size[i]) * n);
		function int: twice(int: a) = a + a;
		array[1..n] of 0..most: size;
		int: most = n * n;
		int: n;`)
	order := g.Order()
	if len(order) != len(g.Nodes) {
		t.Fatalf("the order has %d of %d nodes", len(order), len(g.Nodes))
	}
	for at, id := range order {
		for _, input := range g.AppendInputs(nil, id) {
			if !slices.Contains(order[:at], input) {
				t.Errorf("node %d comes before its input %d", id, input)
			}
		}
	}
}

func TestOrderOfACycle(t *testing.T) {
	g := lowerText(t, "int: a = b + 1; int: b = a * a;")
	if order := slices.Compact(slices.Sorted(slices.Values(g.Order()))); len(order) != len(g.Nodes) {
		t.Errorf("the order has %d of %d nodes", len(order), len(g.Nodes))
	}
}

func TestIsOpen(t *testing.T) {
	for declaration, want := range map[string]bool{
		"int: x":                  true,
		"int: x = 2 * 3":          true,
		"var 0..9: x":             true,
		"int: x = card({n})":      true,
		"int: x = unseen(n)":      true,
		"int@1: x":                false,
		"int: x = n + 1":          false,
		"int: x; x = n":           false,
		"var 0..n: x":             false,
		"array[1..n] of int: x":   true,
		"array[1..2] of 1..n: x":  false,
		"set of int: x = {1, n}":  false,
		"var set of 1..n * n: x":  false,
		"var opt 0..1: x = n > 0": true,
	} {
		g := lowerText(t, "int: n;"+declaration+";")
		i := slices.IndexFunc(g.Quantities, func(s *Quantity) bool { return s.Name == "x" && !s.Index })
		if i < 0 {
			t.Errorf("%s: x has no slot", declaration)
		} else if got := g.Read().IsOpen(g.Quantities[i].Node); got != want {
			t.Errorf("%s: IsOpen is %t", declaration, got)
		}
	}
}

func TestZeroInAnySpelling(t *testing.T) {
	for text, want := range map[string]ID{"0": Zero, "0.00": Zero, "0e3": Zero, "0x0": Zero, "0.5": Bare, "0x10": Bare} {
		g := lowerText(t, "float: x = "+text+";")
		if got := g.Edge(g.Quantities[0].Definition).From; got != want {
			t.Errorf("%s is the node %d, want %d", text, got, want)
		}
	}
}

func TestMembersOutOfOrder(t *testing.T) {
	for _, enum := range []string{"enum E = {A, B};", "enum E; E = {A, B};"} {
		for cover, want := range map[string]int{"[A, B]": 0, "[B, A]": -1} {
			g := lowerText(t, enum+"array[1..3] of var E: x; array[e of E] of var int@e: n = global_cardinality(x, "+cover+");")
			if got := g.MemberOf(g.Choices[0].Node).Dim; got != want {
				t.Errorf("%s the counts of %s follow dimension %d, want %d", enum, cover, got, want)
			}
		}
	}
}
