package syntax

import (
	"slices"
	"testing"
)

var unitExprTests = []treeTest{
	{"-5@kg", "(- (5 @<kg>))"},
	{"2@m^2 / s", "(((2 @<m>) ^ 2) / s)"},
	{"1@a..n@1", "((1 @<a>) .. (n @<>))"},
	{"x[i]@!u + f(x)@$u", "((x[i] @!<u>) + (f(x) @<$u>))"},
	{"sum(i in S)(e)@$$E", "(sum(call[e | i in S]) @<$$E>)"},
	{"[1]@'a b' ++ {1}@u ++ if a then b endif@u", "((1d[1] @<a b>) ++ ({1} @<u>) ++ (if[a][b] @<u>))"},
	{"1@(m/(s*s)) @!(1/(a^2/b)^-3)", "((1 @<m s^-1 s^-1>) @!<a^6 b^-3>)"},
	{"1@(m^-1*s^(-2)*k^+2^3)", "(1 @<m^-1 s^-2 k^6>)"},
	{"[1@coord(m), 1@(delta(m/s)), 1@coord, 1@(coord(m)/s)]", "1d[(1 @coord<m>) (1 @delta<m s^-1>) (1 @<coord>) (1 @nested<m s^-1>)]"},
	{"1/*@kg/m*/ + 2 /* a */ /*@ (kg/m) */ * 3/*@!coord(m)*/", "((1 @<kg m^-1>) + ((2 @<kg m^-1>) * (3 @!coord<m>)))"},
	{"/*@: (*/a + b/*@: )*//*@!u*/ + c/*@: @v */", "((paren((a + b)) @!<u>) + (c @<v>))"},
	{"a + /*@: ( */b - c/*@: )@!u */ + -/*@: (*/d^-1/*@: )*/", "(a + (paren((b - c)) @!<u>) + (- paren((d ^ (- 1)))))"},
	{"a ++ /*@: (*/-b/*@: )*/", "(a ++ paren((- b)))"},
	{`"\(a/*@kg*/) \(1@m)"`, "string[(a @<kg>) (1 @<m>)]"},
}

var unitItemTests = []treeTest{
	{"unit type d; unit type: t; unit type v = d/t", "dimension d; dimension t; dimension v = <d t^-1>"},
	{"unit d: 'µm'; unit 1/t: hz = 1/s", "unit <d>: µm; unit <t^-1>: hz = <s^-1>"},
	{"unit d: km = 1000@m; unit t: s = (1/60)@minute", "unit <d>: km factor 1000 = <m>; unit <t>: s factor paren((1 / 60)) = <minute>"},
	{"unit v: knot = 1.852@km/hour", "unit <v>: knot factor f1.852 = <km hour^-1>"},
	{`/*@: include "units.mzn"; unit type d; */`, "include units.mzn; dimension d"},
	{"var float@m/s^2: a; int/*@kg/m*/: b", "var float@<m s^-2>: a; int@<kg m^-1>: b"},
	{"function $T@$u*$v: f(set of int@1)", "func $T@<$u $v>: f(set of int@<>)"},
	{"var (0..9)@kg: x; var 0..9@kg: y; var T/*@t*/: z",
		"var domain (paren((0 .. 9)) @<kg>): x; var domain (0 .. (9 @<kg>)): y; var domain (T @<t>): z"},
	{"array[int@$i, p of P, /*@: i of */$$I] of int: a", "array[int@<$i>, fine p domain P, fine i $$I] of int: a"},
}

func TestUnitExpressions(t *testing.T) { testTrees(t, "x = ", "x := ", unitExprTests) }
func TestUnitItems(t *testing.T)       { testTrees(t, "", "", unitItemTests) }

func TestMarks(t *testing.T) {
	tests := map[string][]string{
		"int @kg / m : a = 1 @! (u) ;":                   {"@kg / m", "@! (u)"},
		"array[p  of \tP, /*@: q of */Q] of int: a":      {"p  of \t", "comment /*@: q of */"},
		"unit d: km = 1000@m ; int: a; unit type d":      {"item unit d: km = 1000@m ;", "item unit type d"},
		`include "units.mzn"; include "other.mzn";`:      {`item include "units.mzn";`},
		"/*@: unit type a; % why\n unit type b; */":      {"item comment /*@: unit type a; % why\n unit type b; */"},
		"/*@: unit type a; ( */1..2/*@: )*/: b":          {"comment /*@: unit type a; ( */", "comment /*@: )*/"},
		"x = /*@: (*/a + b/*@: )*//*@!u*/ /*@not this*/": {"comment /*@: (*/", "comment /*@: )*/", "comment /*@!u*/"},
	}
	for text, want := range tests {
		f := parseText(text)
		var got []string
		for _, m := range f.Marks {
			got = append(got, when(m.Item, "item ")+when(m.Comment, "comment ")+f.Source.Slice(m.Span))
		}
		if f.Errors != nil || !slices.Equal(got, want) {
			t.Errorf("%s\n got %q, %v\nwant %q", text, got, f.Errors, want)
		}
		checkInvariants(t, f)
	}
}

func TestCommentsThatAreNotUnits(t *testing.T) {
	tests := map[string]int{
		"/*@kg*/ int: a /*@kg*/ = /*@kg*/ 1; /*@kg*/":                                     4,
		"x = 1 /*@author Ann*/ /*@*/ /*@ 2*/ /*@a+b*/ /*@(*/ /*@a % b*/ /*@\"*/ /*@: */":  8,
		"x = 1 /*@a@b*/ /* @kg*/ /**@kg*/ % @kg\r\n /*@kg":                                5,
		"int/*@!kg*/: a :: b /*@kg*/; bool/*@kg*/: c":                                     3,
		"x = sum/*@a*/(i/*@b*/, j/*@c*//*@d*/ in S)(f(n/*@e*/: 1)) + [1 | k/*@f*/ in S]":  6,
		`enum E = {A /*@old*/, B} /*@old*/; x/*@a*/ = "s"/*@b*/ ++ "\(1)"/*@c*/`:          5,
		"array[i/*@a*/ in S] of int: a; solve :: s/*@b*/ satisfy; y = (f/*@c*/: 1) % end": 4,
	}
	for text, want := range tests {
		f := parseText(text)
		if f.Errors != nil || len(f.Marks) != 0 || len(f.Comments) != want {
			t.Errorf("%s\ngot errors %v, marks %v and %d comments, want only %d comments", text, f.Errors, f.Marks, len(f.Comments), want)
		}
		checkInvariants(t, f)
	}
}

func TestAsUnit(t *testing.T) {
	tests := map[string]string{
		"km": "<km>", "1": "<>", "$u/(s*s)^2": "<$u s^-2 s^-2>", "coord(m)": "coord<m>", "m^1000": "<m^1000>",
		"2": "", "-m": "", "m+s": "", "m div s": "", "m^n": "", "m^1.0": "", "m^not 1": "", "f(m)": "", "m^1001": "", "m@s": "",
	}
	for text, want := range tests {
		u, ok := AsUnit(parseText("x = " + text).Items[0].(*Assign).Value)
		if got := optional("", u); got != want || ok != (want != "") {
			t.Errorf("AsUnit(%s) = %s, %t, want %s", text, got, ok, want)
		}
	}
}
