package erase

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/mzntest"
)

// A sample is an expression, and what MiniZinc shows for it once it is erased
// and assigned to a declaration of the type typ.
type sample struct {
	typ, expr, want string
	steps           []step
}

func expect(typ, expr, want string, steps ...step) sample { return sample{typ, expr, want, steps} }

// evaluate has MiniZinc show all the samples in one run.
func evaluate(t *testing.T, prelude string, samples []sample) {
	t.Helper()
	var text strings.Builder
	for i, s := range samples {
		fmt.Fprintf(&text, "%s: r%d = %s; output [show(r%[2]d), \"\\n\"];\n", s.typ, i, s.expr)
	}
	m := parse(t, text.String()+prelude)
	for i, s := range samples {
		m.plan(m.files[0], m.files[0].Items[2*i].(*syntax.Decl).Value, s.steps...)
	}
	erased := m.erased()[0]
	shown, lines := strings.Split(mzntest.Solve(t, erased), "\n"), strings.Split(erased, "\n")
	if len(shown) != len(samples) {
		t.Fatalf("%d lines for %d samples: %q", len(shown), len(samples), shown)
	}
	for i, s := range samples {
		if shown[i] != s.want {
			t.Errorf("%s gives %s, want %s, as\n%s", s.expr, shown[i], s.want, lines[i])
		}
	}
}

func TestConversions(t *testing.T) {
	const prelude = `
		int: a = 7; int: b = 2; var 1..9: v; constraint v * v = 9;
		opt int: none = <>; opt int: some = 4; opt float: half = 0.5;
		var opt 1..3: vnone; var opt 1..3: vsome; var opt 0.5..1.0: fnone; var opt 0.5..0.5: fsome;
		constraint absent(vnone) /\ absent(fnone) /\ occurs(fsome) /\ occurs(vsome) /\ deopt(vsome) = v;
		enum E = {A, B}; array[E, 0..1] of int: grid = array2d(E, 0..1, [1, 2, 3, 4]);
		array[1..2, 1..0] of int: empty = array2d(1..2, 1..0, []);
		array[1..2] of var opt int: maybe = [vnone, vsome];
		array[1..2] of set of int: sets = [{1, 3}, {}];
		set of int: s = 1..3; set of float: fs = 1.0..2.0 union 4.0..5.0 union {7.0}; set of float: nofs = {};
		int: mzu_1 = 1 % the last item is open`
	ten := func(text string, base *types.Type) step { return scale(text, base, "10") }
	evaluate(t, prelude, []sample{
		expect("int", "a - b", "50", ten("a - b", integer)),
		expect("int", "100 div a", "1", ten("a", integer)),
		expect("int", "b ^ 2", "400", ten("b", integer)),
		expect("int", "a div b", "30", ten("a div b", integer)),
		expect("int", "a@m - b@cm + 1@mm", "6981", scale("a@m", integer, "100"), ten("a@m - b@cm", integer)),
		expect("int", "1 + let { int: c = 2 } in c + a", "91", ten("let { int: c = 2 } in c + a", integer)),
		expect("int", "if a > b then-b else a endif", "-20", ten("-b", integer)),
		expect("int", "a `max` b", "70", ten("a `max` b", integer)),
		expect("int", "/*@: (*/a + b/*@: )*/", "90", ten("/*@: (*/a + b/*@: )*/", integer)),
		expect("string", `"\(a + b)"`, `"90"`, ten("a + b", integer)),
		expect("var int", "v + 1", "31", ten("v", integer)),
		expect("float", "3", "0.3", scale("3", integer, "1/10")),
		expect("var float", "v", "7.5", scale("v", integer, "5/2")),

		expect("opt int", "none", "<>", ten("none", optInt)),
		expect("opt int", "some", "40", ten("some", optInt)),
		expect("opt int", "<>", "<>", ten("<>", optInt)),
		expect("opt float", "half", "5.0", ten("half", optFloat)),
		expect("opt float", "some", "10.0", scale("some", optInt, "5/2")),
		expect("var opt int", "vnone", "<>", ten("vnone", optInt)),
		expect("var opt int", "vsome", "30", ten("vsome", optInt)),
		expect("var opt float", "vnone", "<>", scale("vnone", optInt, "5/2")),
		expect("var opt float", "vsome", "7.5", scale("vsome", optInt, "5/2")),
		expect("var opt float", "fnone", "<>", ten("fnone", optFloat)),
		expect("var opt float", "fsome", "1.25", scale("fsome", optFloat, "5/2")),

		expect("int", "let { array[E, 0..1] of int: g = grid } in g[B, 0]", "30", ten("grid", array(2, integer))),
		expect("int", "grid[B, ..][0]", "300", ten("grid", array(2, integer)), ten("grid[B, ..]", array(1, integer))),
		expect("int", "length(empty)", "0", ten("empty", array(2, integer))),
		expect("int", "length([])", "0", ten("[]", array(1, integer))),
		expect("int", "[A: 1, B: a + b][B]", "90", ten("[A: 1, B: a + b]", array(1, integer))),
		expect("int", "sum(i in s)(i + 1)", "90", ten("(i in s)(i + 1)", array(1, integer))),
		expect("any", "[i + mzu_1 | i in s]", "[200, 300, 400]", ten("[i + mzu_1 | i in s]", array(1, integer)), ten("i + mzu_1", integer)),
		expect("any", "[1, <>]", "[10, <>]", ten("[1, <>]", array(1, optInt))),
		expect("any", "maybe", "[<>, 6]", scale("maybe", array(1, optInt), "2")),
		expect("var int", "sum(i in s where i < v)(i)", "30", ten("(i in s where i < v)(i)", array(1, optInt))),
		expect("any", "sets", "[{10,30}, {}]", ten("sets", array(1, intSet))),

		expect("any", "(b..a - 1)@kg", "20..60", ten("(b..a - 1)@kg", intSet)),
		expect("bool", "-5 in -infinity..-1", "false", ten("-infinity..-1", intSet)),
		expect("any", "s", "{10,20,30}", ten("s", intSet)),
		expect("any", "s diff {b}", "{10,30}", ten("s diff {b}", intSet)),
		expect("any", "{a, b}", "{20,70}", ten("{a, b}", intSet)),
		expect("any", "{i | i in s}", "{10,20,30}", ten("{i | i in s}", intSet)),
		expect("any", "s", "{2.5,5.0,7.5}", scale("s", intSet, "5/2")),
		expect("any", "fs", "10.0..20.0 union 40.0..50.0 union 70.0..70.0", ten("fs", floatSet)),
		expect("bool", "1.0 in nofs", "false", ten("nofs", floatSet)),
	})
}

// rounded returns x rounded like the function op.
func rounded(op string, x *big.Rat) *big.Int {
	switch {
	case op == "floor":
		return new(big.Int).Div(x.Num(), x.Denom())
	case op == "round" && x.Sign() >= 0:
		return rounded("floor", new(big.Rat).Add(x, big.NewRat(1, 2)))
	case op == "ceil":
		op = "floor"
	}
	n := rounded(op, new(big.Rat).Neg(x))
	return n.Neg(n)
}

func TestUpcasts(t *testing.T) {
	// Only the solver can find zero, so that the compiler cannot fold x + zero.
	const prelude = `
		var -20..20: zero; var -20..20: other; constraint zero + other = 0 /\ zero - other = 0;
		var int: free; constraint free * 1 >= zero - 7 /\ free <= other - 7;
		opt int: none = <>; opt float: nofloat = <>; var opt 1..9: vnone; var opt 1..9: vsome;
		constraint absent(vnone) /\ occurs(vsome) /\ deopt(vsome) = zero + 7;`
	var samples []sample
	for _, op := range []string{"ceil", "floor", "round"} {
		add := func(typ, arg string, base *types.Type, factor string, value *big.Rat) {
			want := "<>"
			if k, _ := new(big.Rat).SetString(factor); value != nil {
				want = rounded(op, k.Quo(value, k)).String()
			}
			call := op + "(m / s, " + arg + ")"
			samples = append(samples, expect(typ, call, want, scale(call, base, factor)))
		}
		for _, factor := range []string{"1", "3", "4", "4/3", "1/2"} {
			for x := int64(-6); x <= 6; x++ {
				add("int", fmt.Sprint(x), integer, factor, big.NewRat(x, 1))
				add("var int", fmt.Sprint("zero + ", x), integer, factor, big.NewRat(x, 1))
				add("int", fmt.Sprint(x, " / 2"), float, factor, big.NewRat(x, 2))
				add("var int", fmt.Sprintf("(zero + %d) / 2", x), float, factor, big.NewRat(x, 2))
			}
		}
		add("int", "9007199254740993", integer, "2", big.NewRat(9007199254740993, 1))
		add("var int", "free", integer, "2", big.NewRat(-7, 1))
		add("opt int", "none", optInt, "2", nil)
		add("opt int", "nofloat", optFloat, "2/3", nil)
		add("var opt int", "vnone", optInt, "2/3", nil)
		add("var opt int", "vsome", optInt, "2/3", big.NewRat(7, 1))
	}
	samples = append(samples,
		expect("int", "kg `ceil` 1001", "2", scale("kg `ceil` 1001", integer, "1000")),
		expect("int", "ceil(kg, 2@kg + 1@g,) + 1", "4",
			scale("ceil(kg, 2@kg + 1@g,)", integer, "1000"), scale("2@kg", integer, "1000")),
	)
	evaluate(t, prelude, samples)
}

// A generator writes random sums, and scales random parts of them.
type generator struct {
	*rand.Rand
	numbers int // each is written once, so that every part has its own text
	steps   []step
}

func (g *generator) sum(depth int) (text string, value int) {
	text, value = g.operand(depth)
	for range 1 + g.IntN(2) {
		next, n := g.operand(depth)
		if g.IntN(2) == 0 {
			text, value = text+"+"+next, value+n
		} else {
			text, value = text+"-"+next, value-n
		}
		value = g.maybeScale(text, value)
	}
	return text, value
}

func (g *generator) operand(depth int) (text string, value int) {
	if depth == 0 || g.IntN(3) == 0 {
		g.numbers++
		text, value = fmt.Sprint(g.numbers), g.numbers
	} else {
		text, value = g.sum(depth - 1)
		text = fmt.Sprintf([]string{"(%s)", "sum([%s])", "if true then %s else 0 endif"}[g.IntN(3)], text)
	}
	value = g.maybeScale(text, value)
	if g.IntN(2) == 0 {
		text += "@(kg)"
		value = g.maybeScale(text, value)
	}
	return text, value
}

func (g *generator) maybeScale(text string, value int) int {
	if g.IntN(2) == 0 {
		return value
	}
	k := 2 + g.IntN(3)
	g.steps = append(g.steps, scale(text, integer, fmt.Sprint(k)))
	return value * k
}

func TestNestedConversions(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	samples := make([]sample, 300)
	for i := range samples {
		g := generator{Rand: random}
		text, value := g.sum(3)
		random.Shuffle(len(g.steps), func(i, j int) { g.steps[i], g.steps[j] = g.steps[j], g.steps[i] })
		samples[i] = expect("int", text, fmt.Sprint(value), g.steps...)
	}
	evaluate(t, "", samples)
}
