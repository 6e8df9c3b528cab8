package flow

import (
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
	"mzu/units"
)

// An Unchecked is numbers that a call relates in a way that mzu cannot convert.
// They should not hold two scales of one family.
type Unchecked struct {
	Call   *syntax.Call
	Values []Value
	// Power marks a pair of which the second is some power of the first.
	Power bool
}

// watch notes that a call relates some numbers.
func (l *lowerer) watch(at syntax.Node, parts []operand) {
	parts = lists.Filter(parts, operand.hasUnit)
	if call, ok := at.(*syntax.Call); ok && l.stated && len(parts) > 1 {
		l.Unchecked = append(l.Unchecked, Unchecked{Call: call, Values: lists.Map(parts, operand.value)})
	}
}

// watchUnwritten watches the arguments of a function that says nothing of
// them: it has no body, and their parameters have no units.
func (m *matcher) watchUnwritten() {
	var parts []operand
	for _, p := range m.actuals {
		if p.formal.Written == nil && !p.index {
			parts = append(parts, p.operand)
		}
	}
	m.watch(m.At, parts)
}

// watchUnchecked watches the arguments for unchecked(...). Those of a plain
// variable go together. One for a quotient, such as $c/$a[k], is multiplied by
// the argument for its divisor, and then goes with those of its other variable.
func (m *matcher) watchUnchecked(actuals []actual) {
	if !m.stated {
		for _, p := range actuals {
			m.release(p.operand)
		}
		return
	}
	parts := make(map[*units.Basic][]operand)
	var variables []*units.Basic
	add := func(v *units.Basic, more []operand) {
		if !slices.Contains(variables, v) {
			variables = append(variables, v)
		}
		parts[v] = append(parts[v], more...)
	}
	for _, p := range actuals {
		if form := p.formal.form; form.Plain {
			add(form.Variables[0].Basic, m.takeApart(p.operand))
		}
	}
	for _, p := range actuals {
		form := p.formal.form
		total := slices.IndexFunc(form.Variables, func(f units.Factor) bool { return f.Exp == 1 })
		if form.Plain || total < 0 {
			continue
		}
		terms := m.takeApart(p.operand)
		for _, f := range form.Variables {
			if f.Exp == -1 {
				terms = m.terms(terms, parts[f.Basic])
				variables = slices.DeleteFunc(variables, func(v *units.Basic) bool { return v == f.Basic })
			}
		}
		add(form.Variables[total].Basic, terms)
	}
	for _, v := range variables {
		m.watch(m.At, parts[v])
	}
}

// terms multiplies the parts of two arrays place by place.
func (m *matcher) terms(values, coefficients []operand) []operand {
	if len(coefficients) == 0 || len(values) != len(coefficients) && min(len(values), len(coefficients)) > 1 {
		return values
	}
	terms := make([]operand, max(len(values), len(coefficients)))
	for i := range terms {
		x, a := values[i%len(values)], coefficients[i%len(coefficients)]
		terms[i] = x
		terms[i].Node = m.product(x.at, part(x.Node, 1, m.At), part(a.Node, 1, m.At))
	}
	return terms
}
