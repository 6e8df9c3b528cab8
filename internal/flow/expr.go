package flow

import (
	"slices"
	"strconv"
	"strings"

	"mzu/internal/source"
	"mzu/internal/syntax"
)

// expr returns the type of an expression and adds what it demands of units.
func (l *lowerer) expr(x syntax.Expr) Type {
	if !l.descend(x) {
		return Type{}
	}
	t := l.rawExpr(x)
	l.depth--
	return t
}

func (l *lowerer) rawExpr(x syntax.Expr) Type {
	switch x := x.(type) {
	case *syntax.Ident:
		return l.ident(x)
	case *syntax.Lit:
		return literal(x)
	case *syntax.Interpolation:
		return l.interpolation(x)
	case *syntax.Paren:
		return l.expr(x.X)
	case *syntax.Unary:
		return l.unary(x)
	case *syntax.Chain:
		return l.chain(x)
	case *syntax.Range:
		return l.bounds(x)
	case *syntax.Call:
		return l.call(x)
	case *syntax.Access:
		return l.access(x)
	case *syntax.Select:
		t, _ := l.expr(x.X).field(x.Name.Name)
		l.mention(x.Name, t)
		return t
	case *syntax.SetLit:
		t := l.elements(x.Elems, x)
		t.Set = true
		return t
	case *syntax.ArrayLit:
		return l.arrayLit(x)
	case *syntax.RecordLit:
		return l.recordLit(x)
	case *syntax.Comprehension:
		return l.comprehension(x)
	case *syntax.If:
		return l.conditional(x)
	case *syntax.Let:
		return l.let(x)
	case *syntax.WithAnns:
		l.annotations(x.Anns)
		return l.expr(x.X)
	case *syntax.Annotated:
		return l.annotated(x)
	}
	return Type{}
}

func (l *lowerer) ident(x *syntax.Ident) Type {
	b := l.lookup(x)
	if b == nil {
		return Type{}
	}
	l.mention(x, b.Type)
	return b.Type
}

func (l *lowerer) mention(name *syntax.Ident, t Type) {
	if id := t.member().Node; id.HasUnit() {
		l.record(Mention{Span: name.Span, Node: id})
		if s := l.SlotOf(id); s != nil {
			s.Mentions++
		}
		l.MentionCount++
	}
}

func (l *lowerer) record(m Mention) {
	if l.options.Mentions {
		l.Mentions = append(l.Mentions, m)
	}
}

func (l *lowerer) interpolation(x *syntax.Interpolation) Type {
	inner := len(l.strings)
	for _, part := range x.Parts {
		l.show(l.expr(part), part)
	}
	l.strings = append(slices.Delete(l.strings, inner, len(l.strings)), x.Span)
	return stringType
}

// IsInString reports whether a piece of syntax lies within a string.
func (g *Graph) IsInString(n syntax.Node) bool {
	at := n.Where()
	i, _ := slices.BinarySearchFunc(g.strings, at.Start, func(s source.Span, p source.Pos) int { return int(s.End - 1 - p) })
	return i < len(g.strings) && g.strings[i].Start < at.Start
}

func literal(x *syntax.Lit) Type {
	switch x.Kind {
	case syntax.IntLit, syntax.FloatLit:
		t := bareInt
		if x.Kind == syntax.FloatLit {
			t.Kind = Float
		}
		if x.Text[0] == '0' && strings.Trim(x.Text, "0.") == "" {
			t.Node = Zero
		}
		return t
	case syntax.BoolLit:
		return boolType
	case syntax.StringLit:
		return stringType
	case syntax.InfinityLit:
		return Type{Kind: Int}
	case syntax.AbsentLit:
		return Type{Opt: true}
	}
	return Type{Var: true}
}

// bounds lowers a range, which fixes the unit of its members but not their nature.
func (l *lowerer) bounds(x *syntax.Range) Type {
	operands := make([]operand, 0, 2)
	for _, bound := range [...]syntax.Expr{x.Lo, x.Hi} {
		if bound != nil {
			o := l.operand(bound)
			o.like = Wild
			operands = append(operands, o)
		}
	}
	t := l.meet(operands, x)
	if t.Kind != Float {
		t = Type{Kind: Int, Var: t.Var, Node: t.Node, Enum: t.Enum}
	}
	t.Set = true
	return t
}

// elements returns the meet of a literal's elements.
func (l *lowerer) elements(list []syntax.Expr, at syntax.Node) Type {
	if t, ok := plainNumbers(list); ok {
		return t
	}
	operands := make([]operand, len(list))
	for i, x := range list {
		operands[i] = l.operand(x)
	}
	return l.meet(operands, at)
}

// plainNumbers is the fast path for data: a long list of integers.
func plainNumbers(list []syntax.Expr) (Type, bool) {
	const long = 16
	for _, x := range list {
		if lit, ok := x.(*syntax.Lit); !ok || lit.Kind != syntax.IntLit {
			return Type{}, false
		}
	}
	return bareInt, len(list) >= long
}

func (l *lowerer) arrayLit(x *syntax.ArrayLit) Type {
	elem := l.elements(x.Elems, x)
	if x.Dims <= 1 && x.Keys == nil {
		return listOf(elem)
	}
	dims := make([]Type, max(x.Dims, 1))
	for i := range dims {
		dims[i] = bareInt
		if i < len(x.Keys) && len(x.Keys[i]) > 0 {
			dims[i] = asIndex(l.elements(x.Keys[i], x.Keys[i][0]))
		}
	}
	return arrayOf(dims, elem)
}

func asIndex(key Type) Type { return Type{Kind: Int, Node: key.Node, Enum: key.Enum} }

func (l *lowerer) recordLit(x *syntax.RecordLit) Type {
	fields := make([]Field, len(x.Fields))
	for i, f := range x.Fields {
		fields[i].Name = strconv.Itoa(i + 1)
		if f.Name != nil {
			fields[i].Name = f.Name.Name
		}
		// No annotation can reach into a record from outside, so each number
		// gets an edge here, where one can be written.
		o := l.operand(f.X)
		fields[i].Type = o.part
		if n := o.part.member(); n.Node != Wild && (n.Node.HasUnit() || n.Kind != Bool && n.Enum == nil) {
			id := l.openMeet([]operand{o.with(n)}, x)
			fields[i].Type = o.part.mapLeaves(func(leaf Type) Type { return leaf.withNode(id) })
		}
	}
	return recordOf(fields)
}

func (l *lowerer) comprehension(x *syntax.Comprehension) Type {
	var bound []*binding
	undecided := false // which elements there are depends on a decision
	for _, gen := range x.Generators {
		t := l.expr(gen.X)
		if !gen.Assign {
			if t.Kind != Array {
				undecided = undecided || t.Var
				t.Var, t.Opt = false, false
			}
			t = l.pinGenerator(x, gen, t.member())
		}
		for _, name := range gen.Names {
			l.mention(name, t)
			bound = l.bind(bound, name, t)
		}
		if gen.Where != nil && l.expr(gen.Where).Var {
			undecided = true
		}
	}
	dims := oneBareDim
	if len(x.Keys) > 0 {
		dims = make([]Type, len(x.Keys))
		for i, key := range x.Keys {
			dims[i] = asIndex(l.expr(key))
		}
	}
	elem := l.generalise(l.expr(x.Body), bound, x)
	l.unbind(bound)
	if x.Set {
		elem.Set, elem.Var = true, elem.Var || undecided
		return elem
	}
	return arrayOf(dims, elem.withInst(undecided, undecided))
}

func (l *lowerer) conditional(x *syntax.If) Type {
	undecided := false
	branches := make([]operand, 0, len(x.Thens)+1)
	for i, cond := range x.Conds {
		undecided = l.expr(cond).Var || undecided
		branches = append(branches, l.operand(x.Thens[i]))
	}
	if x.Else != nil {
		branches = append(branches, l.operand(x.Else))
	}
	return l.meet(branches, x).withInst(undecided, false)
}

func (l *lowerer) let(x *syntax.Let) Type {
	var bound []*binding
	for _, item := range x.Items {
		switch item := item.(type) {
		case *syntax.Decl:
			bound = l.bind(bound, item.Name, l.declare(item, item.Value, InLet))
			l.annotations(item.Anns)
		case *syntax.Constraint:
			l.annotations(item.Anns)
			l.expr(item.X)
		}
	}
	t := l.expr(x.Body)
	l.unbind(bound)
	return t
}

// access lowers a[i, j], where a subscript that is a set takes a slice.
func (l *lowerer) access(x *syntax.Access) Type {
	array := l.expr(x.X)
	if array.Set {
		array = listOf(array.member())
	}
	known := array.Kind == Array && len(array.Dims) == len(x.Subscripts)
	var kept []Type
	var fine []Replacement
	undecided, opt := false, false
	for i, subscript := range x.Subscripts {
		o := l.operand(subscript)
		if !known {
			continue
		}
		dim := array.Dims[i]
		if dim.Node.HasUnit() && (o.part.Node.HasUnit() || o.part.Node.IsBare() && l.options.Strict) {
			l.edge(o.edgeTo(dim.Node, Subscript, Wild))
		}
		if dim.Enum != nil && l.mayBeFine(array.Elem) {
			r := Replacement{From: l.Position(dim.Enum, i)}
			if o.part.Set {
				r.To = l.Position(dim.Enum, len(kept))
			} else if !o.part.Var {
				r.To = l.token(dim.Enum, subscript)
			}
			fine = append(fine, r)
		}
		if o.part.Set {
			kept = append(kept, dim)
		} else {
			undecided, opt = undecided || o.part.Var, opt || o.part.Opt
		}
	}
	if !known {
		return Type{}
	}
	elem := l.substitute(array.Elem, fine, x).withInst(undecided, opt)
	if kept != nil {
		return arrayOf(kept, elem)
	}
	return elem
}
