package syntax

import (
	"strings"
	"testing"
)

// Each text has one error, which is at the text between « and ».
var errorTests = []struct{ text, message string }{
	{"int: «3»;", `expected a name, found "3"`},
	{"int «x»;", `expected ":", found "x"`},
	{"var «:» x;", `expected a type, found ":"`},
	{"int: x;«;»", `expected an item, found ";"`},
	{"x = 1 +«» % end", "expected an expression, found the end of the file"},
	{`x = «/\» 1`, `expected an expression, found "/\"`},
	{"x = «\x1b»[2J", `expected an expression, found "\x1b"`},
	{"x = 1 «" + strings.Repeat("y", 99) + "»", `expected ";", found "` + strings.Repeat("y", maxQuoted) + `..."`},
	{`x = 1 «"a"»`, `expected ";", found a string`},
	{"x = «\"a;»\n", "the string has no closing quote on its line"},
	{`x = "\(a «b»)"`, `expected ")", found "b"`},
	{"x = a < b «<» c", `"<" cannot follow an operator of its kind without parentheses`},
	{"x = 1..2«..»3", `".." cannot follow an operator of its kind without parentheses`},
	{"x = a.«(»1)", `expected a field's name or number, found "("`},
	{"x = if a then b«;»", `expected "elseif", "else" or "endif", found ";"`},
	{"x = let { int: a } «a»", `expected "in", found "a"`},
	{"x = (a: 1, «2»)", "expected a name for every field or for none"},
	{"x = [1, «2»: 3]", "expected an index of the same form as that of the first element"},
	{"x = [| 1, 2 | «3» |]", "expected a row of length 2, found one of length 1"},
	{"x = [| a: «b»: 1 |]", "expected at most one index for a row"},
	{"x = «[| | a: 1 | |]»", "a three-dimensional array literal cannot have indices"},
	{"x = [1 | i «S»]", `expected "in", found "S"`},
	{"x = [1 | «2» in S]", `expected a name, found "2"`},
	{"x = f(«a[1]» in S)(1)", `expected a name, found "a[1]"`},
	{"x = f(«i» where p)(1)", `expected a generator such as "i in S", found "i"`},
	{"x = f(i, «j = 1»)(1)", `expected a generator such as "i in S", found "j = 1"`},
	{"x = f(«n»: i in S)(1)", "expected a generator, found a named argument"},
	{"x = f(i in S where p)«;»", `expected "(" after the generators, found ";"`},
	{"include «a»", `expected a file name in double quotes, found "a"`},
	{"type T«;»", `expected "=", found ";"`},
	{"solve«;»", `expected "satisfy", "minimize" or "maximize", found ";"`},

	{"x = 1@«;»", `expected a unit, found ";"`},
	{"x = 1@«2»", `expected a unit, found "2"`},
	{"x = 1@(«a + b»)", `expected a unit, found "a + b"`},
	{"int@«m^x»: a", `expected a unit, found "m^x"`},
	{"int«@!»m: a", `expected ":", found "@!"`},
	{"x = f(«i@u» in S)(1)", `expected a name, found "i@u"`},
	{"unit d: km = «1000»;", `expected a unit, found "1000"`},
	{"/*@: «constraint» false; */", `expected only unit syntax in a /*@: */ comment, found "constraint"`},
	{`/*@: «include» "a.mzn"; */`, `expected only unit syntax in a /*@: */ comment, found "include"`},
	{"x = 1 /*@: «+» 2 */", `expected only unit syntax in a /*@: */ comment, found "+"`},
	{"x = 1 /*@: «;» */", `expected only unit syntax in a /*@: */ comment, found ";"`},
	{"x = f/*@: «(»*/1/*@: )*/", `expected only unit syntax in a /*@: */ comment, found "("`},
	{"int: a :: /*@: «(»*/b + c/*@: )*/", `expected only unit syntax in a /*@: */ comment, found "("`},
	{"x = (1/*@: «)»*/", `expected only unit syntax in a /*@: */ comment, found ")"`},
	{"x = /*@: (*/1«)»", `expected "/*@: )*/", found ")"`},
	{"/*@: unit type d */«;»", "unit syntax that starts in a /*@: */ comment must end in one"},
	{"x = 1@/*@: «m» */", "unit syntax that starts outside a /*@: */ comment must end outside it"},
}

func testError(t *testing.T, marked, message string) {
	t.Helper()
	before, rest, _ := strings.Cut(marked, "«")
	at, after, _ := strings.Cut(rest, "»")
	f := parseText(before + at + after)
	checkInvariants(t, f)
	if len(f.Errors) != 1 {
		t.Errorf("%s: got errors %v, want one", marked, f.Errors)
		return
	}
	e := f.Errors[0]
	if offset := f.Source.Offset(e.Start); offset != len(before) || f.Source.Slice(e.Span) != at || e.Message != message || e.Limit {
		t.Errorf("%s: got %s at offset %d, %q; want %s", marked, e.Message, offset, f.Source.Slice(e.Span), message)
	}
}

func TestErrors(t *testing.T) {
	for _, test := range errorTests {
		testError(t, test.text, test.message)
	}
}

func TestHiddenParensKeepTheMeaning(t *testing.T) {
	hide := strings.NewReplacer("(", "/*@: (*/", ")", "/*@: )*/")
	for _, text := range []string{
		"x = «(a + b)@!u» * c", "x = a - «(b + c)»", "x = «(a < b)» = c", "x = -«((a + b))»", "x = «(-a)» ++ b",
		"x = «(a ++ b)»[1]", "x = «(a ++ b)».1", "x = «(a + b)» :: c", "x = 1..«(2..3)»", "x = a `f` «(b `f` c)»",
		"x = «(let {} in a)» + b", "x = «(a * let {} in b)» + c", "x = «(a ++ -b)» ++ c", "x = -«(a ^ b)»^-1",
		"var «(a = b)»: x",
	} {
		testError(t, hide.Replace(text), "these parentheses change the expression's meaning, so they cannot be in comments")
	}
}

func TestRecovery(t *testing.T) {
	tests := []struct {
		text, items string
		errors      int
	}{
		{"a = 1; b = ; c = 3; d = (; e = 5", "a := 1; c := 3; e := 5", 2},
		{"a = 1\nint: b;", "a := 1; int: b", 1},
		{"a = 1 2; b = 2", "b := 2", 1},
		{"a = [1, 2 constraint b; c = {1; d = 4", "constraint b; d := 4", 2},
		{"a = let { int: b = ?; constraint {b} = c; } in b; d = 4", "d := 4", 1},
		{"a = let { int: b = f(1; int: c } in b; d = 4", "d := 4", 1},
		{"a = let { int: b; solve satisfy;", "solve", 1},
		{`a = "\(f(?)); \(b);"; c = 3`, "c := 3", 1},
		{"a = \"b;\nc = 3", "c := 3", 1},
		{"int: output = 1; int: constraint; b = 2", "b := 2", 2},
		{"/*@: unit type; unit type d; */ a = 1", "dimension d; a := 1", 1},
	}
	for _, test := range tests {
		f := parseText(test.text)
		if got := join(f.Items, "; "); got != test.items || len(f.Errors) != test.errors {
			t.Errorf("%s\n got %s with %v\nwant %s with %d errors", test.text, got, f.Errors, test.items, test.errors)
		}
		checkInvariants(t, f)
	}
}

func wantLimit(t *testing.T, text, limit string) {
	t.Helper()
	f := parseText(text + "; after = 1")
	if n := len(f.Errors); n == 0 || !f.Errors[n-1].Limit || !strings.Contains(f.Errors[n-1].Message, limit) || f.Items != nil {
		t.Errorf("%.40s: got %d items and errors %v, want to stop at the %s", text, len(f.Items), f.Errors, limit)
	}
}

func TestNestingLimit(t *testing.T) {
	forms := []struct{ before, open, middle, close, after string }{
		{"x = ", "(", "1", ")", ""},
		{"x = ", "[", "1", "]", ""},
		{"x = ", "{", "1", "}", ""},
		{"x = ", "[|", "1", "|]", ""},
		{"x = ", "f(", "1", ")", ""},
		{"x = ", "f(i in S)(", "1", ")", ""},
		{"x = ", "- ", "1", "", ""},
		{"x = ", `"\(`, "1", `)"`, ""},
		{"x = ", "if a then ", "1", " endif", ""},
		{"x = ", "let {} in ", "1", "", ""},
		{"x = ", "let { constraint :: ", "a", " b } in c[1]", ""},
		{"x = ", "a :: f(", "1", ")", ""},
		{"x = ", "/*@: (*/", "1", "/*@: )*/", ""},
		{"x = ", "", "a", "[1]", ""},
		{"x = ", "", "a", ".f", ""},
		{"x = ", "", "a", "^-1", ""},
		{"x = ", "", "a", "@u", ""},
		{"x = ", "", "a", "/*@u*/", ""},
		{"x = ", "", "a", " `f` b", ""},
		{"x = 1@", "(", "u", ")", ""},
		{"", "set of ", "int", "", ": x"},
		{"", "tuple(", "int", ")", ": x"},
		{"", "array[", "int", "] of int", ": x"},
	}
	for _, form := range forms {
		nest := func(n int) string {
			return form.before + strings.Repeat(form.open, n) + form.middle + strings.Repeat(form.close, n) + form.after
		}
		wantLimit(t, nest(maxNesting+1), "limit of 2000 levels")
		if f := parseText(nest(maxNesting / 4)); f.Errors != nil {
			t.Errorf("%s: %v", nest(2), f.Errors)
		}
	}
}

// Neither the parentheses nor any one run of subscripts is over the limit.
func TestNestingAddsUp(t *testing.T) {
	const n = maxNesting / 10
	wantLimit(t, "x = "+strings.Repeat("(", n)+"a"+strings.Repeat(strings.Repeat("[1]", n)+")", n), "limit of 2000 levels")
}

func TestFlatFormsAreUnlimited(t *testing.T) {
	const n = 5 * maxNesting
	for _, text := range []string{
		"x = 0" + strings.Repeat(" + 2 * a[1]@u - b", n),
		"x = []" + strings.Repeat(" ++ [(1)]", n),
		"x = a" + strings.Repeat(` /\ b < c`, n),
		"x = a" + strings.Repeat(" :: b[1]", n),
		"x = if a then b" + strings.Repeat(" elseif a then b", n) + " endif",
		"x = let {" + strings.Repeat("int: a;", n) + "} in a",
		`x = "` + strings.Repeat(`\(a)`, n) + `"`,
		"A" + strings.Repeat(" ++ A", n) + ": x",
		strings.Repeat("x = a[1];", n),
	} {
		if f := parseText(text); f.Errors != nil {
			t.Errorf("%.40s: %v", text, f.Errors)
		}
	}
}

func TestExponentLimit(t *testing.T) {
	for _, text := range []string{"int@m^1001: a", "x = 1@(((m^-100)^100)^100)", "int/*@m^99999999999999999999*/: a"} {
		wantLimit(t, text, "limit of 1000")
	}
}

func TestErrorLimit(t *testing.T) {
	text := strings.Repeat("?;", 10*maxErrors)
	wantLimit(t, text, "limit of 100 syntax errors")
	if n := len(parseText(text).Errors); n != maxErrors+1 {
		t.Errorf("got %d errors, want %d", n, maxErrors+1)
	}
}
