// This file writes out downcasts. A literal container is converted where its
// elements are written. Any other expression is wrapped in text that follows
// its type: the text binds an array or a record to a name, so that it is
// evaluated once, and rebuilds it around the converted parts. Every wrap is an
// operand in brackets, so the precedence around it does not matter.

package erase

import (
	"fmt"
	"slices"
	"strings"

	"mzu/internal/core/check"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A plan holds the change of a number, or the plans for some of a record's
// fields. That of an array or set is that of its elements.
type plan struct {
	change
	fields map[string]*plan

	// The plan for a whole expression also has these.
	at   syntax.Node
	typ  *types.Type
	ends bool // a set is a range, and only its ends are changed
}

// plansOf groups conversions by expression, with outer expressions first.
func plansOf(conversions []check.Conversion) (plans []*plan) {
	byNode := make(map[syntax.Node]*plan)
	for _, c := range conversions {
		p := byNode[c.At]
		if p == nil {
			p = &plan{at: c.At, typ: c.Type}
			byNode[c.At], plans = p, append(plans, p)
		}
		p.ends = c.Ends
		p.add(c.Path, change{factor: c.Factor, offset: c.Offset, whole: c.Whole || c.Factor.IsInt() && !c.Float})
	}
	slices.SortStableFunc(plans, func(a, b *plan) int { return outerFirst(a.at.Where(), b.at.Where()) })
	return plans
}

// add makes a further change to the number at path.
func (p *plan) add(path []string, next change) {
	for _, name := range path {
		if p.fields == nil {
			p.fields = make(map[string]*plan)
		}
		if p.fields[name] == nil {
			p.fields[name] = new(plan)
		}
		p = p.fields[name]
	}
	p.change = p.then(next)
}

// convert writes out the conversion of n, which has the type t.
func (e *eraser) convert(n syntax.Node, t *types.Type, p *plan) {
	if hasNoScale(n) || p.fields == nil && p.of("") == "" {
		return
	}
	if parts, partType := e.literalParts(n, t); partType != nil {
		for _, part := range parts {
			if part != nil {
				e.convert(part, partType, p)
			}
		}
		return
	}
	before, after := e.converter(t, p, e.isOperand(n))
	e.wraps = append(e.wraps, wrap{n.Where(), before, after})
}

// literalParts returns the expressions to convert in place of n, and their
// type, if n is an array or set that is written out. An open bound is nil.
func (e *eraser) literalParts(n syntax.Node, t *types.Type) ([]syntax.Expr, *types.Type) {
	var member *types.Type
	if t.Set && t.Kind != types.Array {
		member = types.Basic(t.Kind)
	}
	switch n := syntax.Bare(n).(type) {
	case *syntax.Range:
		return []syntax.Expr{n.Lo, n.Hi}, member
	case *syntax.SetLit:
		return n.Elems, member
	case *syntax.ArrayLit:
		return n.Elems, t.Elem
	case *syntax.Comprehension:
		if n.Set {
			return []syntax.Expr{n.Body}, member
		}
		return []syntax.Expr{n.Body}, t.Elem
	case *syntax.Call:
		if rank := len(types.ArraySets(n)); rank > 0 && n.Args[rank].Name == nil && !e.functions[n.Name.Name] {
			if literal, ok := syntax.Bare(n.Args[rank].X).(*syntax.ArrayLit); ok {
				return literal.Elems, t.Elem
			}
		}
	}
	return nil, nil
}

// hasNoScale reports whether n is infinity, <> or _. They are the same in every
// scale, and MiniZinc refuses to multiply them.
func hasNoScale(n syntax.Node) bool {
	switch n := syntax.Bare(n).(type) {
	case *syntax.Unary:
		return hasNoScale(n.X)
	case *syntax.Lit:
		return n.Kind == syntax.InfinityLit || n.Kind == syntax.AbsentLit || n.Kind == syntax.AnonymousLit
	}
	return false
}

// isOperand reports whether n, once erased, needs no parentheses beside an operator.
func (e *eraser) isOperand(n syntax.Node) bool {
	switch n := n.(type) {
	case *syntax.Ident, *syntax.Lit, *syntax.Access, *syntax.Select:
		return true
	case *syntax.Call:
		return !n.Infix
	case *syntax.Paren:
		return strings.HasSuffix(e.file.Slice(n.Span), ")") // those in comments go
	case *syntax.Annotated:
		return e.isOperand(n.X)
	}
	return false
}

// converter returns the text that converts an expression put between its two
// halves. The expression is parenthesised, if need be, unless it is an operand.
func (e *eraser) converter(t *types.Type, p *plan, operand bool) (before, after string) {
	switch {
	case t.Kind == types.Array:
		x, elem := e.local(), e.local()
		return bind(x, fmt.Sprintf("arrayXd(%s, [%s | %s in %[1]s])", x, e.converted(elem, t.Elem, p), elem))
	case len(t.Fields) > 0 && t.Opt:
		x := e.local()
		return bind(x, fmt.Sprintf("if occurs(%s) then %s else <> endif", x, e.record("deopt("+x+")", t.Fields, p)))
	case len(t.Fields) > 0:
		x := e.local()
		return bind(x, e.record(x, t.Fields, p))
	case t.Set && t.Opt:
		x := e.local()
		set := e.converted("deopt("+x+")", types.SetOf(types.Basic(t.Kind)), p)
		// MiniZinc 2.6 would take <> for an integer.
		return bind(x, fmt.Sprintf("if occurs(%s) then %s else %[1]s endif", x, set))
	case t.Set && t.Kind == types.Float:
		return "(" + e.floatSetConverter(p.change) + "(", "))"
	case t.Set && p.ends:
		x := e.local()
		return bind(x, fmt.Sprintf("if %s = {} then {} else %s..%s endif", x, p.of("min("+x+")"), p.of("max("+x+")")))
	case t.Opt:
		return "(" + e.optionalConverter(p.change, t.Kind == types.Float) + "(", "))"
	case t.Set:
		member := e.local()
		before, after = fmt.Sprintf("{%s | %s in ", p.of(member), member), "}"
	default:
		before, after = p.around()
		before, after = "("+before, after+")"
	}
	if !operand {
		return before + "(", ")" + after
	}
	return before, after
}

// converted returns the text that converts the operand x.
func (e *eraser) converted(x string, t *types.Type, p *plan) string {
	before, after := e.converter(t, p, true)
	return before + x + after
}

// bind returns the text that evaluates body with an expression bound to name.
func bind(name, body string) (before, after string) {
	return "(let { any: " + name + " = ", " } in " + body + ")"
}

// record returns a literal with the fields of x, converted as planned.
func (e *eraser) record(x string, fields []types.Field, p *plan) string {
	isTuple := slices.ContainsFunc(fields, func(f types.Field) bool { return f.Name == "1" })
	parts := make([]string, len(fields))
	for i, f := range fields {
		name := f.Name
		if !isTuple && !syntax.IsPlainName(name) {
			name = "'" + name + "'"
		}
		parts[i] = x + "." + name
		if inner := p.fields[f.Name]; inner != nil {
			parts[i] = e.converted(parts[i], f.Type, inner)
		}
		if !isTuple {
			parts[i] = name + ": " + parts[i]
		}
	}
	if isTuple && len(parts) == 1 {
		return "(" + parts[0] + ",)"
	}
	return "(" + strings.Join(parts, ", ") + ")"
}
