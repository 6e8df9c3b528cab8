package syntax

import (
	"slices"
	"strings"
	"testing"
)

// A treeTest is a text and its tree as show prints it.
type treeTest struct{ text, want string }

var precedenceTests = []treeTest{
	{`a <-> b -> c \/ d /\ e = f in g union h..i + j * k ^ l`,
		`(a <-> (b -> (c \/ (d /\ (e = (f in (g union (h .. (i + (j * (k ^ l)))))))))))`},
	{`a ^ b * c + d..e union f in g = h /\ i \/ j -> k <-> l`,
		`(((((((((((a ^ b) * c) + d) .. e) union f) in g) = h) /\ i) \/ j) -> k) <-> l)`},
	{"a ^ b ++ c default d `f` e :: g", "(a ^ (b ++ (c default infix f(d, (e ::[g])))))"},
	{"a - b + c ~+ d ~- e", "(a - b + c ~+ d ~- e)"},
	{"a / b div c mod d ~* e ~/ f ~div g", "(a / b div c mod d ~* e ~/ f ~div g)"},
	{"a union b intersect c diff d symdiff e", "(a union (b intersect c) diff d symdiff e)"},
	{`a -> b <- c xor d \/ e`, `(a -> b <- (c xor d \/ e))`},
	{`a == b /\ c != d /\ e ~= f /\ g ~!= h`, `((a = b) /\ (c != d) /\ (e ~= f) /\ (g ~!= h))`},
	{`a<b /\ c<=d /\ e>f /\ g>=h`, `((a < b) /\ (c <= d) /\ (e > f) /\ (g >= h))`},
	{"a subset b = c superset d", "((a subset b) = (c superset d))"},
	{"-a ^ 2 * b", "((- (a ^ 2)) * b)"},
	{"not a ^ +b ^ c", "((not a) ^ (+ (b ^ c)))"},
	{"a..b intersect c..d", "((a .. b) intersect (c .. d))"},
	{"-a ++ b", "(- (a ++ b))"},
	{"not a = + b", "((not a) = (+ b))"},
	{"a ^ -2 ^ 3", "(a ^ (- (2 ^ 3)))"},
	{"-a^-1 * b⁻¹", "((- (a ^ (- 1))) * (b ^ (- 1)))"},
	{"a^-12 + a^-1.5", "((a ^ (- 12)) + (a ^ (- f1.5)))"},
	{"a `f` b `g` c", "infix g(infix f(a, b), c)"},
	{"a + let { int: b } in b + c", "(a + (let {int: b} (b + c)))"},
	{"¬a ∧ b ∨ c → d ← e ↔ f", `(((((not a) /\ b) \/ c) -> d <- e) <-> f)`},
	{"a ∈ b ∪ c ∩ d ≠ e ⊆ f", "((a in (b union (c intersect d))) != (e subset f))"},
	{"a ≤ ∞ ∧ b ⊇ c ≥ d", `((a <= ∞) /\ ((b superset c) >= d))`},
}

var exprTests = []treeTest{
	{"[0, 0x1F, 0o17, 0b10, 1.5, 1e3, 2.5E-3, 0x1.8p3, 0X.8P-1, 0x1p2]",
		"1d[0 0x1F 0o17 0b10 f1.5 f1e3 f2.5E-3 f0x1.8p3 f0X.8P-1 f0x1p2]"},
	{"[true, <>, _, infinity, 'a b', _c, 0x1..2, 0div 2]", "1d[true <> _ infinity a b _c (0x1 .. 2) (0 div 2)]"},
	{`"a\"; % \\"`, `"a\"; % \\"`},
	{`"\(a) and \(f("\((b))"), c)."`, "string[a f(string[paren(b)]) c]"},
	{"x.1.2..y.f[1] . 'g h'.int", "(((x . 1) . 2) .. (((y . f)[1] . g h) . int))"},
	{"a[.., 1.., ..2, 1<..<3, <.., ..<n,]", "a[(nil .. nil) (1 .. nil) (nil .. 2) (1 <..< 3) (nil <.. nil) (nil ..< n)]"},
	{"1.. -2", "(1 .. (- 2))"},
	{"f() + g(a, b: 2,)", "(f() + g(a, b: 2))"},
	{"'+'(a, '=='(b, c))", "+(a, =(b, c))"},
	{"C^-1(x) + C⁻¹(y)", "(C^-1(x) + C^-1(y))"},
	{"f(i in S)", "f((i in S))"},
	{"∀(i, _ in S where p, j = i + 1, k in T where q,)(e)[1]",
		"forall(call[e | i _ in S where p, j = (i + 1), k in T where q])[1]"},
	{"∃(i in S)(e)", "exists(call[e | i in S])"},
	{"[e | i, _, in S where p, j = i where q,]", "[e | i _ in S where p, j = i where q]"},
	{"{e | i in S} union {} union {1, 2,}", "(set[e | i in S] union {} union {1 2})"},
	{"[i: e | i in S] ++ [(i, j): e | i, j in S]", "([[i]: e | i in S] ++ [[i j]: e | i j in S])"},
	{"[] ++ [1,] ++ [3: a, b]", "(1d[] ++ 1d[1] ++ 1d[a b] keys [3])"},
	{"[(1, 2): a, (1, 3): b]", "2d[a b] keys [1 1][2 3]"},
	{"[||] ++ [| 1, 2, | 3, 4, | |]", "(2d[] ++ 2d[1 2 3 4])"},
	{"[| A: B: | r: 1, 2 | s: 3, 4 |]", "2d[1 2 3 4] keys [r s][A B]"},
	{"[| A: | 1 |]", "2d[1] keys [][A]"},
	{"[| | 1, 2 | 3, 4 |, | 5, 6 | 7, 8 ||] ++ [| | | |]", "(3d[1 2 3 4 5 6 7 8] ++ 3d[])"},
	{"((1,), (a: 1, b: (2)))", "record(record(1), record(a: 1, b: paren(2)))"},
	{"if a then b elseif c then d else e endif.1", "(if[a c][b d] else e . 1)"},
	{"if a then b endif", "if[a][b]"},
	{"let { var int: a = 1, constraint a > 0; } in let {} in a", "(let {var int: a = 1; constraint (a > 0)} (let {} a))"},
	{`a[1] :: b[2] :: "c" :: output + 1`, `((a[1] ::[b[2] "c" output]) + 1)`},
}

var itemTests = []treeTest{
	{"", ""},
	{`include "a\\b.mzn"; x = 1`, `include a\b.mzn; x := 1`},
	{"/*** file */ /** doc */ par int: a :: b :: c(1) = 2; % end", "int: a ::[b c(1)] = 2"},
	{"int: a; /**/ not code */ int: b; /****/ int: c; /* int: d;", "int: a; int: b; int: c"},
	{"var opt 1..n+1: a; opt set of float: b; any: c = 1", "var opt domain (1 .. (n + 1)): a; opt set of float: b; any: c = 1"},
	{"var set(1..2) of A union B: s", "var set card (1 .. 2) of domain (A union B): s"},
	{"array[int, i in 1..n, _,] of list of string: a", "array[int, name i domain (1 .. n), domain _] of array[int] of string: a"},
	{"type T :: a = tuple(int, var bool,) ++ U", "type T = concat(tuple(int, var bool), domain U)"},
	{"array[S] of A ++ record(ann: a): r", "array[domain S] of concat(domain A, record(ann: a)): r"},
	{"enum E; enum F :: a = {A, B,} ++ C(1..2) ++ _(S) ++ anon_enum(2)", "enum E[]; enum F[{A B} C((1 .. 2)) _(S) anon_enum(2)]"},
	{`constraint :: "n\(i)" (a) < b`, "constraint ::[string[i]] (paren(a) < b)"},
	{`output :: "s" ["a"]; output :: section("s") (a: 1)`, `output ::["s"] 1d["a"]; output ::[section("s")] record(a: 1)`},
	{"solve satisfy; solve :: s(x) :: t maximize a", "solve; solve ::[s(x) t] a"},
	{"predicate p(int, var $$E: e :: a = 1,) :: b = true", "func var bool: p(int, var $$E: e ::[a] = 1) ::[b] = true"},
	{"test t; annotation a(int: i)", "func bool: t(); func ann: a(int: i)"},
	{"function any $T: '+'(array[$X] of any $T: a) ann: c :: b", "func any $T: +(array[$X] of any $T: a) ::[b]"},
	{"function int: C^-1(E: e); var int: f() = 1", "func int: C^-1(domain E: e); func var int: f() = 1"},
	{"int: unit = 3; unit = coord(delta); unit: x; unit(1): y", "int: unit = 3; unit := coord(delta); domain unit: x; domain unit(1): y"},
}

func testTrees(t *testing.T, prefix, wantPrefix string, tests []treeTest) {
	for _, test := range tests {
		t.Run(test.text, func(t *testing.T) {
			f := parseText(prefix + test.text)
			if f.Errors != nil {
				t.Fatal(f.Errors)
			}
			if got := strings.TrimPrefix(join(f.Items, "; "), wantPrefix); got != test.want {
				t.Errorf("\n got %s\nwant %s", got, test.want)
			}
			checkInvariants(t, f)
		})
	}
}

func TestPrecedence(t *testing.T)  { testTrees(t, "x = ", "x := ", precedenceTests) }
func TestExpressions(t *testing.T) { testTrees(t, "x = ", "x := ", exprTests) }
func TestItems(t *testing.T)       { testTrees(t, "", "", itemTests) }

// visited returns the text of each node that Inspect visits, outside of lets.
func visited(f *File) []string {
	var texts []string
	for _, item := range f.Items {
		Inspect(item, func(n Node) bool {
			texts = append(texts, f.Source.Slice(n.Where()))
			_, isLet := n.(*Let)
			return !isLet
		})
	}
	return texts
}

func TestInspectAndSpans(t *testing.T) {
	tests := map[string][]string{
		" var int/*@kg*/ : a :: b = -c ;": {"var int/*@kg*/ : a :: b = -c", "var int/*@kg*/", "b", "-c", "c"},
		"test t(list of E) = r.f":         {"test t(list of E) = r.f", "test", "list of E", "list of E", "", "E", "E", "r.f", "r"},
		"x = sum(i in S where p)(e)":      {"x = sum(i in S where p)(e)", "sum(i in S where p)(e)", "(i in S where p)(e)", "S", "p", "e"},
		"x = [| A: | r: 1 |]":             {"x = [| A: | r: 1 |]", "[| A: | r: 1 |]", "A", "r", "1"},
		"x = let { int: y } in y":         {"x = let { int: y } in y", "let { int: y } in y"},
		"x = /*@: ( */a/*@: ) *//*@!u*/": {
			"x = /*@: ( */a/*@: ) *//*@!u*/", "/*@: ( */a/*@: ) *//*@!u*/", "/*@: ( */a/*@: ) */", "a"},
		"/*@: unit d: k = 10@m; */": {"unit d: k = 10@m", "10"},
	}
	for text, want := range tests {
		if got := visited(parseText(text)); !slices.Equal(got, want) {
			t.Errorf("%s\n got %q\nwant %q", text, got, want)
		}
	}
}

func TestIsPlainName(t *testing.T) {
	for _, name := range []string{"a", "Kg_2", "_a", "unit", "coord", "min"} {
		if !IsPlainName(name) {
			t.Errorf("%q is not plain", name)
		}
	}
	for _, name := range []string{"", "_", "__a", "2a", "a b", "é", "$u", "in", "int", "case", "true", "output"} {
		if IsPlainName(name) {
			t.Errorf("%q is plain", name)
		}
	}
}
