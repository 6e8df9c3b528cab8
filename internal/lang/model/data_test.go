package model

import (
	"io/fs"
	"strings"
	"testing"

	"mzu/internal/lang/source"
)

func TestLiveItems(t *testing.T) {
	declared := map[string]stake{"n": inUses, "cap": inUses, "a b": inUses, "open": inRanges}
	// The live items stand between « and ».
	for _, marked := range []string{
		"", "% n @", "n = 3; cap = -1.5e3;\nx = [| 1, 2 | 3, 4 |]",
		`E = {a, b}; s = "n; @ \" cap"; /* cap = 2@kg; */ 'a b' = 1;`,
		"cap = 1..2;« open = 8..17;» open = {8, 17};",
		"r = (n: 1, cap : 2);",
		"w = array2d(1..n, 1..cap, [1, 2]);",
		"«w = array1d(n..cap, [1]);»« w = array1d(1..n, [cap]);»« w = array1d(1..2, n,);»« w = array1d(1..2, [1]) ++ f(n, 1);»",
		"x = 1;« y = 2@kg;» z = 3;« y = 2/*@kg*/»",
		"«y = n; % mzu: ignore\n»z = 3;« y = 'a b';»« y = n :: a;»« y = 4/n;»",
		"«y = let { int: a = 1; } in a * n;» z = 3;",
		"«unit type d;»« /*@: unit type e; */ x = 1;» y = 2;",
		`x = 1;« s = "\(f(";"))"; y = 2;»`,
		"% a\r\nx = 1;\r\n", "«% a\rx = 1;\r»",
		"/**/ y = n; */ x = 1;",
		"«3 = 4;» x = 1;",
	} {
		text := strings.NewReplacer("«", "", "»", "").Replace(marked)
		var got strings.Builder
		done := 0
		for _, item := range liveItems([]byte(text), declared) {
			got.WriteString(text[done:item.start] + "«" + text[item.start:item.end] + "»")
			done = item.end
		}
		if got.WriteString(text[done:]); got.String() != marked {
			t.Errorf("got  %s\nwant %s", &got, marked)
		}
	}
}

func TestPlainDataIsLeftOut(t *testing.T) {
	texts := map[string]string{
		"m.mzn":    "unit type d; unit d: u; int@u: a; int@u: b; array[int] of int: w;",
		"huge.dzn": "w = [" + strings.Repeat("1234567,", source.MaxFileSize/8) + "];",
		"live.dzn": "a = 1;\nb = a;\nc = 1 1;",
	}
	m := mustLoad(t, "m.mzn", Options{Data: []string{"huge.dzn", "live.dzn"}, ReadFile: func(name string) ([]byte, error) {
		return []byte(texts[name]), nil
	}})
	if got := summary(m); got != "m.mzn* live.dzn" || m.Globals["a"].Value != nil || m.Text(m.Globals["b"].Value.Where()) != "a" {
		t.Errorf("got %s, with a = %v", got, m.Globals["a"].Value)
	}
}

func TestDataIsReadOnlyForScales(t *testing.T) {
	for model, want := range map[string]bool{
		`include "units.mzn"; int@kg: a;`:                     true,
		`include "units.mzn"; int@kg: b; any: a = b;`:         true,
		`include "units.mzn"; unit type d; int@(kg/d): a;`:    true,
		`unit type d; unit d: dozen = 12@d; set of int@d: a;`: true,
		`include "units.mzn"; enum E; array[E] of int@E: a;`:  false,
		`include "units.mzn"; unit type never; int@never: a;`: false,
		`unit type d; int@d: b; any: a = b;`:                  false,
	} {
		texts := map[string]string{"m.mzn": model, "d.dzn": "x = [1, a];"}
		m := mustLoad(t, "m.mzn", Options{Data: []string{"d.dzn"}, ReadFile: func(name string) ([]byte, error) {
			if text, ok := texts[name]; ok {
				return []byte(text), nil
			}
			return nil, fs.ErrNotExist
		}})
		if got := m.Lookup("d.dzn") != nil; got != want {
			t.Errorf("with %s, the data is read: %t", model, got)
		}
	}
}

func FuzzLiveItems(f *testing.F) {
	f.Add("a = [1, \"b\\\"\", 'c']; /* d */ e = array1d(n, f); % g")
	f.Fuzz(func(t *testing.T, text string) {
		done := 0
		for _, item := range liveItems([]byte(text), map[string]stake{"n": inUses}) {
			if item.start < done || item.end <= item.start || item.end > len(text) {
				t.Fatalf("the item %v comes after the offset %d", item, done)
			}
			done = item.end
		}
	})
}
