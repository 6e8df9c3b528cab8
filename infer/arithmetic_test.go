package infer_test

// A wrong factor changes a model's answers without a sign, so the erased text
// of random expressions in mixed units is given to the real MiniZinc, and its
// values are compared with those of plain arithmetic in seconds.

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"mzu/internal/mzntest"
)

// A scale is a unit of time. Slots and hours meet below both, at minutes.
type scale struct {
	name    string
	seconds int64
	parent  *scale
}

var (
	second = &scale{"s", 1, nil}
	minute = &scale{"minute", 60, second}
	hour   = &scale{"hour", 3600, minute}
	slot   = &scale{"slot", 25 * 60, minute}
	third  = &scale{"third", 20 * 60, minute} // an hour is whole in these, though not defined by them
	scales = []*scale{second, minute, hour, slot, third}
)

const scaleItems = withUnits + "unit time: slot = 25@minute; unit time: third = 20@minute;\n"

func (s *scale) convertsTo(other *scale) bool {
	return s != nil && (s == other || s.parent.convertsTo(other))
}

func (s *scale) meet(other *scale) *scale {
	for !other.convertsTo(s) {
		s = s.parent
	}
	return s
}

// A quantity is an expression with its unit and its value.
type quantity struct {
	text    string
	scale   *scale
	seconds int64
	sum     bool // needs brackets as a factor or on the right of a minus
}

func (q quantity) tight() string {
	if q.sum {
		return "(" + q.text + ")"
	}
	return q.text
}

func (q quantity) in(s *scale) int64 { return q.seconds / s.seconds }

// A calculator makes random quantities, and the declarations that they need.
type calculator struct {
	*rand.Rand
	inst  string // "var " or ""
	items strings.Builder
	names int
}

func (c *calculator) scale() *scale { return scales[c.IntN(len(scales))] }

func (c *calculator) name() string {
	c.names++
	return fmt.Sprint("x", c.names)
}

// declare adds a declaration. A variable gets its value from a constraint.
func (c *calculator) declare(format, value string) string {
	name := c.name()
	if c.inst == "" {
		fmt.Fprintf(&c.items, format+": %s = %s;\n", "", name, value)
	} else {
		fmt.Fprintf(&c.items, format+": %s;\nconstraint %[2]s = %s;\n", c.inst, name, value)
	}
	return name
}

func (c *calculator) leaf() quantity {
	s, n, m := c.scale(), c.Int64N(19)-9, c.Int64N(19)-9
	if s == second || s == minute { // reach the halves and wholes at which rounding turns
		n = 30*n + c.Int64N(3) - 1
	}
	q := quantity{scale: s, seconds: n * s.seconds}
	switch c.IntN(4) {
	case 0:
		q.text, q.sum = fmt.Sprintf("%d@%s", n, s.name), n < 0
	case 1:
		q.text = c.declare("array[1..2] of %s(-300..300)@"+s.name, fmt.Sprintf("[%d, %d]", m, n)) + "[2]"
	default:
		q.text = c.declare("%s(-300..300)@"+s.name, fmt.Sprint(n))
	}
	return q
}

func (c *calculator) quantity(depth int) quantity {
	if depth == 0 {
		return c.leaf()
	}
	forms := []func(a, b quantity) quantity{c.arithmetic, c.arithmetic, c.choice, c.array, c.set, c.optional, c.call, c.upcast, c.span, c.comparison}
	return forms[c.IntN(len(forms))](c.quantity(depth-1), c.quantity(c.IntN(depth)))
}

// both returns an expression that has the meet of the units of a and b.
func both(a, b quantity, seconds int64, format string) quantity {
	return quantity{text: fmt.Sprintf(format, a.text, b.text), scale: a.scale.meet(b.scale), seconds: seconds}
}

func (c *calculator) arithmetic(a, b quantity) quantity {
	k, meet := 2+c.Int64N(2), a.scale.meet(b.scale)
	switch c.IntN(8) {
	case 0, 1:
		return quantity{a.text + " + " + b.tight(), meet, a.seconds + b.seconds, true}
	case 2, 3:
		return quantity{a.text + " - " + b.tight(), meet, a.seconds - b.seconds, true}
	case 4:
		return quantity{fmt.Sprintf("%d * %s", k, a.tight()), a.scale, k * a.seconds, true}
	case 5:
		return quantity{fmt.Sprintf("%s div %d", a.tight(), k), a.scale, a.in(a.scale) / k * a.scale.seconds, true}
	case 6:
		return quantity{"-" + a.tight(), a.scale, -a.seconds, true}
	}
	return quantity{"abs(" + a.text + ")", a.scale, max(a.seconds, -a.seconds), false}
}

func (c *calculator) choice(a, b quantity) quantity {
	switch c.IntN(4) {
	case 0:
		return both(a, b, min(a.seconds, b.seconds), "min(%s, %s)")
	case 1:
		return both(a, b, max(a.seconds, b.seconds), "max(%s, %s)")
	case 2:
		return both(a, b, a.seconds-b.seconds, "(let { any: l = %s; any: r = %s } in l - r)")
	}
	left, right, chosen := c.leaf(), c.leaf(), b
	if left.seconds < right.seconds {
		chosen = a
	}
	return both(a, b, chosen.seconds, "if "+left.text+" < "+right.text+" then %s else %s endif")
}

func (c *calculator) array(a, b quantity) quantity {
	switch c.IntN(6) {
	case 0:
		return both(a, b, a.seconds+b.seconds, "sum([%s, %s])")
	case 1:
		return both(a, b, max(a.seconds, b.seconds), "max([%s] ++ [%s])")
	case 2:
		return both(a, b, b.seconds, "[| %s | %s |][2, 1]")
	case 3:
		return both(a, b, 3*a.seconds-2*b.seconds, "sum(i in 1..2)(i@!1 * (%s) - (%s))")
	case 4:
		return both(a, b, a.seconds+b.seconds, "min([e + (%[2]s) | e in [%[1]s]])")
	}
	whole := quantity{text: c.name(), scale: a.scale.meet(b.scale)}
	fmt.Fprintf(&c.items, "array[0..0] of %sint@%s: %s = array1d(0..0, [%s]);\n", c.inst, whole.scale.name, whole.text, a.text)
	return both(whole, b, a.seconds+b.seconds, "(%s[0] + (%s))")
}

func (c *calculator) set(a, _ quantity) quantity {
	s, n := c.scale(), c.Int64N(5)-2
	members := quantity{text: fmt.Sprintf("{%d, %d}@%s", n, n+2, s.name), scale: s}
	switch c.IntN(3) {
	case 0:
		return both(a, members, a.seconds+n*s.seconds, "(%s + min(%s))")
	case 1:
		q := both(a, members, 0, "(let { any: v = %s } in (v in %s) * v)")
		if q.scale = a.scale; a.seconds == n*s.seconds || a.seconds == (n+2)*s.seconds {
			q.seconds = a.seconds
		}
		return q
	}
	other := c.scale()
	members.text += " union {1@" + other.name + "}"
	members.scale = s.meet(other)
	return both(a, members, a.seconds+max((n+2)*s.seconds, other.seconds), "(%s + max(%s))")
}

func (c *calculator) optional(a, _ quantity) quantity {
	s, n := c.scale(), c.Int64N(9)-4
	if c.IntN(2) == 0 {
		absent := quantity{text: c.declare("%sopt (-9..9)@"+s.name, "<>"), scale: s}
		return both(absent, a, a.seconds, "(%s default (%s))")
	}
	present := quantity{text: c.declare("%sopt (-9..9)@"+s.name, fmt.Sprint(n)), scale: s}
	return both(present, a, n*s.seconds, "(%s default (%s))")
}

const calledFunctions = `
function int: ends(int: a, int: b) = min(a..b) + max(a..b);
function %[1]sint@$u: less(%[1]sint@$u: a, %[1]sint@$u: b) = a - b;
function %[1]sint: more(%[1]sint: a, %[1]sint: b) = a + 2 * b;
function %[1]sint@s: total(array[int] of %[1]sint@s: all) = sum(all);
`

func (c *calculator) call(a, b quantity) quantity {
	switch c.IntN(3) {
	case 0:
		return both(a, b, a.seconds-b.seconds, "less(%s, %s)")
	case 1:
		return both(a, b, a.seconds+2*b.seconds, "more(%s, %s)")
	}
	q := both(a, b, a.seconds+b.seconds, "total([%s, %s])")
	q.scale = second
	return q
}

// span adds the ends of a range, which must be right in whatever unit it takes.
func (c *calculator) span(a, b quantity) quantity {
	if c.inst != "" {
		return c.arithmetic(a, b)
	} else if a.seconds > b.seconds {
		a, b = b, a
	}
	q := both(a, b, a.seconds+b.seconds, [...]string{
		"(let { any: r = (%s)..(%s) } in total([min(r), max(r)]))",
		"(let { any: lo = %s; any: hi = %s } in total([min(lo..hi), max(lo..hi)]))",
		"total([ends(%s, %s)])",
	}[c.IntN(3)])
	q.scale = second
	return q
}

// comparison picks a leaf by two whole expressions, whose factors may cancel.
func (c *calculator) comparison(a, b quantity) quantity {
	yes, no := c.leaf(), c.leaf()
	q := both(yes, no, no.seconds, "if "+a.text+" < "+b.text+" then %s else %s endif")
	if a.seconds < b.seconds {
		q.seconds = yes.seconds
	}
	return q
}

func (c *calculator) upcast(a, _ quantity) quantity {
	to := c.scale()
	for !to.convertsTo(a.scale) {
		to = c.scale()
	}
	n, rest := a.seconds/to.seconds, a.seconds%to.seconds
	name := [...]string{"ceil", "floor", "round"}[c.IntN(3)]
	switch {
	case name == "ceil" && rest > 0, name == "round" && 2*rest >= to.seconds:
		n++
	case name == "floor" && rest < 0, name == "round" && -2*rest >= to.seconds:
		n--
	}
	return quantity{text: fmt.Sprintf("%s(%s, %s)", name, to.name, a.text), scale: to, seconds: n * to.seconds}
}

func TestErasedArithmetic(t *testing.T) {
	const batches, perBatch, maxDepth = 4, 100, 3
	for _, inst := range []string{"", "var "} {
		for seed := range uint64(batches) {
			t.Run(fmt.Sprintf("%sint/%d", inst, seed), func(t *testing.T) {
				t.Parallel()
				c := &calculator{Rand: rand.New(rand.NewPCG(seed, 1)), inst: inst}
				var items, want []string
				for i := range perBatch {
					q := c.quantity(1 + i%maxDepth)
					to := q.scale
					for to.parent != nil && c.IntN(3) == 0 {
						to = to.parent
					}
					items = append(items, fmt.Sprintf("%sint@%s: r%d = %s;\noutput [\"\\(r%[3]d) \"];\n", inst, to.name, i, q.text))
					want = append(want, strconv.FormatInt(q.in(to), 10))
				}
				p := single(scaleItems + fmt.Sprintf(calledFunctions, inst) + c.items.String() + strings.Join(items, ""))
				got := strings.Fields(mzntest.Solve(t, p.erased(t).text()))
				if len(got) != len(want) {
					t.Fatalf("got %d values, want %d", len(got), len(want))
				}
				for i := range want {
					if got[i] != want[i] {
						t.Errorf("got %s, want %s for %s", got[i], want[i], items[i])
					}
				}
				if !slices.Equal(got, want) {
					t.Logf("where\n%s", &c.items)
				}
				p.keepsPromises(t)
			})
		}
	}
}

func TestOptionalRecordConvertsAsAWhole(t *testing.T) {
	erased := single(withUnits + `
array[1..2] of opt record(int@kg: load, opt int@kg: spare): heavy = [(load: 1, spare: <>), <>];
array[1..2] of opt record(int@gram: load, opt int@gram: spare): light = heavy;
output [show(light)];`).erased(t).text()
	if want := "then (load: (deopt(mzu_3).load * 1000), spare: (mzu_optional1(deopt(mzu_3).spare))) else <> endif"; !strings.Contains(erased, want) {
		t.Errorf("no %q in\n%s", want, erased)
	}
	if want := "[(load: 1000, spare: <>), <>]"; mzntest.HasRecords(t) && mzntest.Solve(t, erased) != want {
		t.Errorf("does not print %s:\n%s", want, erased)
	}
}
