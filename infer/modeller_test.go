package infer_test

// A modeller writes random models in real units, each of which prints one number.
//
// A bare number is in the unit beside it, so restating that input alone changes
// it. Each input is therefore used once, and meets others that stay as they are.

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// A ladder is the units of a dimension, from the smallest up.
type ladder []rung

type rung struct {
	name string
	size int
}

var (
	ladders = [2]ladder{
		{{"s", 1}, {"minute", 60}, {"slot", 25 * 60}, {"hour", 3600}},
		{{"gram", 1}, {"kg", 1000}, {"sack", 25_000}},
	}
	shares   = ladder{{"permille", 1}, {"percent", 10}}
	ownUnits = [][2]string{{"slot", "unit time: slot = 25@minute;\n"}, {"sack", "unit mass: sack = 25@kg;\n"}}
)

// An input is a number with a written unit. Its text stands in the model as
// <value N> and <unit N>.
type input struct {
	value  int
	ladder ladder
	rung   int
	per    string // the rest of its unit, such as /hour

	literal bool // its unit stands on a number, not on a declaration
	counted bool // a range runs over it, so another scale has other members
	bare    bool // its unit is taken off
	// formula numbers the outermost product or condition that it stands in, or is 0.
	// With two units off there, nothing may be left to tell their dimensions.
	formula int
}

func (in input) unit() string { return in.ladder[in.rung].name + in.per }

type modeller struct {
	*rand.Rand
	ladders [2]ladder // the units to choose from
	prefix  string
	float   bool
	records bool
	// careless lets it write numbers and inputs without units.
	careless bool
	// oneScale keeps it from shares, which are a second scale of 1.
	oneScale bool

	inputs []input
	items  []string
	// exact is positive where a value is compared, rounded or priced. Whole hours and
	// whole minutes may then differ with no conversion to report.
	exact             int
	formula, formulas int
}

// write makes a model whose expressions nest to some depth.
func (m *modeller) write(depth int) {
	dim := m.IntN(len(ladders))
	m.item(`output ["\(%s) "]`, m.item("T@%s: # = %s", m.pick(m.ladders[dim][0].name, m.unit(dim)), m.quantity(dim, depth)))
}

// text returns the model with some inputs.
func (m *modeller) text(inputs []input) string {
	var places []string
	for i, in := range inputs {
		unit := "@(" + in.unit() + ")"
		if in.bare {
			unit = ""
		}
		places = append(places, fmt.Sprintf("<value %d>", i), m.number(in.value), fmt.Sprintf("<unit %d>", i), unit)
	}
	text := strings.NewReplacer(places...).Replace(strings.Join(m.items, ""))
	for _, own := range ownUnits {
		if strings.Contains(text, own[0]) {
			text = own[1] + text
		}
	}
	return withUnits + text
}

func (m *modeller) pick(options ...string) string { return options[m.IntN(len(options))] }

func (m *modeller) base() string {
	if m.float {
		return "float"
	}
	return "int"
}

func (m *modeller) number(n int) string {
	if m.float {
		return fmt.Sprint(n, ".0")
	}
	return fmt.Sprint(n)
}

func (m *modeller) bare() string { return m.number(1 + m.IntN(9)) }

// item adds an item in which # is a new name and T the base type, and returns the name.
func (m *modeller) item(format string, args ...any) string {
	name := fmt.Sprint(m.prefix, "_", len(m.items))
	m.items = append(m.items, strings.NewReplacer("#", name, "T", m.base()).Replace(fmt.Sprintf(format, args...))+";\n")
	return name
}

// input returns the places for the value and the unit of a new input.
func (m *modeller) input(units ladder, per string) (value, unit string) {
	m.inputs = append(m.inputs, input{value: 1 + m.IntN(9), ladder: units, rung: m.IntN(len(units)), per: per, formula: m.formula})
	return fmt.Sprintf("<value %d>", len(m.inputs)-1), fmt.Sprintf("<unit %d>", len(m.inputs)-1)
}

func (m *modeller) last() *input { return &m.inputs[len(m.inputs)-1] }

// enterFormula starts a product or a condition, and returns a function that ends it.
func (m *modeller) enterFormula() func() {
	outer := m.formula
	if outer == 0 {
		m.formulas++
		m.formula = m.formulas
	}
	return func() { m.formula = outer }
}

func (m *modeller) unit(dim int) string { return m.ladders[dim][m.IntN(len(m.ladders[dim]))].name }

// partly returns an annotation in the smallest unit, or none. It is for what has a definition.
func (m *modeller) partly(dim int) string { return m.pick("", "", "@"+m.ladders[dim][0].name) }

func (m *modeller) leaf(dim int) string {
	value, unit := m.input(m.ladders[dim], "")
	switch form := m.IntN(8); {
	case form == 0:
		m.last().literal = true
		return value + unit
	case form == 1:
		m.last().literal = true
		return m.item("%s: # = %s%s", m.pick("T", "any"), value, unit)
	case form == 2:
		return m.item("array[1..1] of T%s: # = [%s]", unit, value) + "[1]"
	case form == 3:
		return "deopt(" + m.item("opt T%s: # = %s", unit, value) + ")"
	case form == 4 && m.records:
		return m.item("record(T%s: v, bool: on): # = (v: %s, on: true)", unit, value) + ".v"
	}
	return m.item("T%s: # = %s", unit, value)
}

// other returns a second operand, which may have no written unit.
func (m *modeller) other(dim, depth int) string {
	switch form := m.IntN(12); {
	case form == 0 && m.careless:
		return m.bare()
	case form == 1 && m.careless:
		return m.item("T: # = %s", m.bare())
	case form == 2:
		return m.number(0)
	}
	return m.quantity(dim, m.IntN(depth))
}

// term returns a number to add in the body of a function.
func (m *modeller) term() string {
	if m.careless {
		return m.bare()
	}
	return m.number(0)
}

func (m *modeller) exactly(dim, depth int) string {
	m.exact++
	defer func() { m.exact-- }()
	return m.quantity(dim, depth)
}

func (m *modeller) quantity(dim, depth int) string {
	if depth == 0 {
		return m.leaf(dim)
	}
	forms := []func(dim, depth int) string{m.sum, m.branch, m.collection, m.local, m.call, m.product, m.division, m.optional, m.periods}
	if !m.oneScale {
		forms = append(forms, m.share)
	}
	if m.records {
		forms = append(forms, m.record)
	}
	return forms[m.IntN(len(forms))](dim, depth)
}

// pair fills a format with a quantity and another operand, in either order.
func (m *modeller) pair(dim, depth int, format string) string {
	a, b := m.quantity(dim, depth-1), m.other(dim, depth)
	if m.IntN(2) == 0 {
		a, b = b, a
	}
	return strings.NewReplacer("A", a, "B", b, "T", m.base()).Replace(format)
}

func (m *modeller) sum(dim, depth int) string {
	return m.pair(dim, depth, m.pick("(A + B)", "(A - B)", "max(A, B)", "min(A, B)", "abs(A - B)"))
}

func (m *modeller) branch(dim, depth int) string {
	other, leave := m.IntN(len(ladders)), m.enterFormula()
	a, b := m.exactly(other, depth-1), m.exactly(other, 0)
	var condition string
	switch {
	case m.float: // rounding errors would decide a tie
		condition = m.pick("true", "false")
	case m.IntN(4) == 0:
		condition = a + " in " + m.item("set of int: # = 0..%s", b)
	case m.IntN(3) == 0:
		condition = a + " in " + m.pair(other, 1, m.pick("A..B", "{A, B}"))
	default:
		condition = a + m.pick(" < ", " >= ") + b
	}
	leave()
	return "if " + condition + m.pair(dim, depth, " then A else B endif")
}

func (m *modeller) collection(dim, depth int) string {
	formats := []string{"sum([A, B])", "[A, B][2]", "max([A] ++ [B])", "[| A | B |][1, 1]", "sum(e in [A])(e + B)", "sort([A, B])[1]",
		"reverse([A, B])[1]", "(A default B)", "array2d(1..1, 1..2, [A, B])[1, 2]", "sum(i in 1..2)(if i = 1 then A else B endif)"}
	if !m.float {
		formats = append(formats, "max({A, B})", "min({A} union {B})", "max({e | e in [A, B]})")
	}
	return m.pair(dim, depth, m.pick(formats...))
}

func (m *modeller) local(dim, depth int) string {
	if m.IntN(3) == 0 {
		return m.item("T%s: # = %s", m.partly(dim), m.quantity(dim, depth-1))
	}
	name := fmt.Sprint("l", depth)
	return m.pair(dim, depth, fmt.Sprintf("(let { T%s: %s = A } in %[2]s + B)", m.partly(dim), name))
}

func (m *modeller) call(dim, depth int) string {
	unit := m.pick("", "", "@$u", "@"+m.ladders[dim][0].name)
	body := m.pick("p + q", "max(p, q)", "p + 2 * q", "p + q + "+m.term(), "if p > q then p - q else "+m.term()+" endif",
		"let { T: both = p + q } in both", "let { T"+m.plain()+": k = "+m.bare()+" } in k * p + q", "max([p, q, "+m.term()+"])")
	switch m.IntN(6) {
	case 0:
		name := m.item("function T: #(int: n, T%s: p, T%[1]s: q) = if n = 0 then p else q + #(n - 1, p, q) endif", unit)
		return m.pair(dim, depth, name+"(2, A, B)")
	case 1:
		start, step := m.other(dim, depth), m.quantity(dim, depth-1)
		return m.item("function T: #(int: n) = if n = 0 then %s else #(n - 1) + %s endif", start, step) + "(2)"
	case 2:
		return m.item("function T: #(T%s: p) = p + %s", m.partly(dim), m.other(dim, depth)) + "(" + m.quantity(dim, depth-1) + ")"
	case 3:
		return m.pair(dim, depth, m.item("function T%s: #(array[int] of T%[1]s: all) = sum(all)", unit)+"([A, B])")
	}
	if m.float && strings.HasPrefix(body, "if") {
		body = "p - q"
	}
	name := m.item("function T%s: #(T%[1]s: p, T%[1]s: q) = %s", unit, body)
	if m.IntN(3) == 0 {
		return "(" + m.pair(dim, depth, name+"(A, B)") + " + " + m.pair(dim, depth, name+"(A, B)") + ")"
	}
	return m.pair(dim, depth, name+"(A, B)")
}

func (m *modeller) product(dim, depth int) string {
	defer m.enterFormula()()
	switch other, form := m.IntN(len(ladders)), m.IntN(5); {
	case form == 0:
		return "(" + m.pick(m.bare(), m.item("T%s: # = %s", m.plain(), m.bare())) + " * " + m.quantity(dim, depth-1) + ")"
	case form == 1 && (m.float || m.exact == 0):
		return fmt.Sprintf("(%s * %s %s %s)", m.exactly(dim, depth-1), m.exactly(other, 0), m.divide(), m.leaf(other))
	default:
		value, unit := m.input(m.ladders[dim], "/"+m.unit(other))
		return "(" + m.item("T%s: # = %s", unit, value) + " * " + m.exactly(other, depth-1) + ")"
	}
}

// plain returns the annotation of a plain factor.
func (m *modeller) plain() string {
	if m.careless {
		return m.pick("", "@1")
	}
	return "@1"
}

func (m *modeller) share(dim, depth int) string {
	defer m.enterFormula()()
	whole := m.exactly(dim, depth-1)
	if m.float && m.IntN(4) == 0 {
		value, unit := m.input(shares, "/"+m.unit(0))
		return fmt.Sprintf("(%s * (1 - %s * %s))", whole, m.item("T%s: # = %s", unit, value), m.leaf(0))
	}
	value, unit := m.input(shares, "")
	formats := []string{"(%s * %s)", "(%s * (1 + %s))", "(%s * (1 - %s))"}
	if m.float {
		formats = append(formats, "(%s / %s)", "(%s * (1 / %s - 1))")
	}
	return fmt.Sprintf(m.pick(formats...), whole, m.item("T%s: # = %s", unit, value))
}

func (m *modeller) optional(dim, depth int) string {
	if m.float && !m.oneScale && m.IntN(2) == 0 {
		defer m.enterFormula()()
		value, unit := m.input(shares, "")
		return "(" + m.quantity(dim, depth-1) + " * " + m.item("opt T%s: # = %s", unit, m.pick(value, "<>")) + ")"
	}
	value, unit := m.input(m.ladders[dim], "")
	maybe := m.item("opt T%s: # = %s", unit, m.pick(value, "<>"))
	return fmt.Sprintf(m.pick("(%s default %s)", "(%s + %s)"), maybe, m.quantity(dim, depth-1))
}

// periods adds a quantity up over a range of times.
func (m *modeller) periods(dim, depth int) string {
	m.inputs = append(m.inputs, input{value: 1 + m.IntN(3), ladder: m.ladders[0], rung: m.IntN(len(m.ladders[0])), counted: true, formula: m.formula})
	n := len(m.inputs) - 1
	// The number is whole even among floats, so it is written here and not with its place.
	last := m.item("int<unit %d>: # = %d", n, m.inputs[n].value)
	first := "1@" + m.ladders[0][min(len(m.ladders[0])-1, max(1, m.inputs[n].rung))].name
	return fmt.Sprintf(m.pick("sum(k in %s..%s)(%s)", "sum(k in %s..%[1]s + %s)(%s)"), first, last, m.quantity(dim, depth-1))
}

func (m *modeller) divide() string {
	if m.float {
		return "/"
	}
	return "div"
}

func (m *modeller) division(dim, depth int) string {
	defer m.enterFormula()()
	switch {
	case m.float && m.IntN(2) == 0:
		return m.pair(dim, depth, m.pick("sqrt(pow(A + B, 2))", "pow(abs(A + B) * "+m.leaf(dim)+", 0.5)"))
	case m.float:
		return "(" + m.quantity(dim, depth-1) + " / " + m.bare() + ")"
	case m.exact == 0 && m.IntN(3) == 0:
		return "(" + m.quantity(dim, depth-1) + " div " + m.bare() + ")"
	case m.IntN(3) == 0:
		return "(" + m.exactly(dim, depth-1) + " mod " + m.leaf(dim) + ")"
	}
	return m.pick("ceil", "floor", "round") + "(" + m.unit(dim) + ", " + m.exactly(dim, depth-1) + ")"
}

func (m *modeller) record(dim, depth int) string {
	unit := func() string { // a field has no definition of its own
		if m.careless {
			return m.partly(dim)
		}
		return "@" + m.ladders[dim][0].name
	}
	fields := fmt.Sprintf("record(T%s: lo, T%s: hi)", unit(), unit())
	switch m.IntN(4) {
	case 0:
		fields = m.item("type # = %s", m.pick(fields, "record(T@$u: lo, T@$u: hi)"))
		return m.item("%s: # = %s", fields, m.pair(dim, depth, "(lo: A, hi: B)")) + m.pick(".lo", ".hi")
	case 1:
		width := m.item("function T: #(%s: r) = r.hi - r.lo", fields)
		return m.pair(dim, depth, width+"((lo: A, hi: B))")
	case 2:
		return "sum(r in " + m.item("array[1..2] of record(T%s: v): # = %s", unit(), m.pair(dim, depth, "[(v: A), (v: B)]")) + ")(r.v)"
	}
	return m.pair(dim, depth, "if "+m.pick("true", "false")+" then (A, true) else (B, false) endif.1")
}
