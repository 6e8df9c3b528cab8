package types_test

import (
	"slices"
	"strings"
	"testing"

	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

func check(t *testing.T, text string) (*model.File, *types.Info) {
	t.Helper()
	m, err := model.Load("model.mzn", model.Options{ReadFile: func(string) ([]byte, error) { return []byte(text), nil }})
	if err != nil || len(m.Faults) > 0 {
		t.Fatalf("%s: %v %v", text, err, m.Faults)
	}
	return m.Files[0], types.Check(m, types.Options{})
}

func TestVisible(t *testing.T) {
	for text, want := range map[string]string{
		"constraint HERE;": "",
		"constraint forall(i in HERE, j in S)(true);":                      "",
		"constraint forall(i, j in S where HERE, k in S)(true);":           "j i",
		"constraint forall(i in S, _ in S, k = i)(HERE);":                  "k i",
		"constraint forall(i in S)(true) \\/ HERE;":                        "",
		"any: a = [HERE | i in S, j in S];":                                "j i",
		"any: a = [HERE: 1 | i in S];":                                     "i",
		"any: a = [[i | i in S][HERE] | j in S];":                          "j",
		"any: a = [i | i in S, j in HERE];":                                "i",
		"int: a = let { int: b = 1; int: c = HERE; int: d } in 1;":         "b",
		"int: a = (let { int: b = 1 } in let { int: c } in b) + HERE;":     "",
		"test f(int: a, int, int: b) = let { int: a = 1 } in HERE;":        "a b",
		"test f(int: a) = true; constraint HERE;":                          "",
		"array[i in S, j in S] of var 0..HERE: x;":                         "j i",
		"test f(int: n) = forall(i in S)(\"\\(HERE)\" = \"\"); int: late;": "i n",
	} {
		f, info := check(t, text)
		var names []string
		for l := range info.Visible(f.Source.Base + source.Pos(strings.Index(text, "HERE"))) {
			names = append(names, l.Ident.Name)
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

// Each case lists, for every x in the text, which x declares it, counting
// from 1; a global has 0.
func TestLookup(t *testing.T) {
	for text, want := range map[string][]int{
		"constraint forall(x in x)(x) \\/ x;":                       {1, 0, 1, 0},
		"any: a = [x | x in S where x];":                            {2, 2, 2},
		"test f(int: x) = (let { int: x = x } in x) + x;":           {1, 2, 1, 2, 1},
		"constraint forall(x in S)(forall(x in 1..x)(x) \\/ x@kg);": {1, 2, 1, 2, 1},
	} {
		f, info := check(t, text)
		var places []source.Pos
		for i := range text {
			if text[i] == 'x' {
				places = append(places, f.Source.Base+source.Pos(i))
			}
		}
		got := make([]int, len(places))
		syntax.Inspect(f.Items[0], func(n syntax.Node) bool {
			if use, ok := n.(*syntax.Ident); ok && info.ObjectOf(use) != nil {
				l := info.ObjectOf(use)
				declared := slices.Index(places, l.Ident.Start)
				got[declared], got[slices.Index(places, use.Start)] = declared+1, declared+1
				inOrder := slices.IsSortedFunc(l.Local.Uses, func(a, b *syntax.Ident) int { return int(a.Start - b.Start) })
				if info.ObjectOf(l.Ident) != l || !slices.Contains(l.Local.Uses, use) || !inOrder {
					t.Errorf("%s: the local at %d does not list its use at %d in order", text, l.Ident.Start, use.Start)
				}
			}
			return true
		})
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", text, got, want)
		}
	}
}
