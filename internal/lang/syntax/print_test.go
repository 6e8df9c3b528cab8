package syntax

import (
	"fmt"
	"strings"

	"mzu/internal/lang/source"
)

// parseText parses with a negative base, as for bundled text, which shows up
// any confusion of offsets with positions.
func parseText(text string) *File {
	return Parse(&source.File{Name: "m.mzn", Text: text, Base: -source.Pos(len(text)) - 7})
}

// show prints a tree, or a part of one, with all its structure in brackets.
func show(n any) string {
	switch n := n.(type) {
	case nil:
		return "nil"
	case *Ident:
		return n.Name
	case Expr:
		return showExpr(n)
	case Item:
		return showItem(n)
	case *Type:
		return when(n.Var, "var ") + when(n.Opt, "opt ") + when(n.Any, "any ") + showType(n) + optional("@", n.Unit)
	case *Unit:
		return n.Kind.String() + when(n.Nested, "nested") + "<" + join(n.Factors, " ") + ">"
	case UnitFactor:
		return n.Name.Name + when(n.Power != 1, fmt.Sprint("^", n.Power))
	case Index:
		return optional("fine ", n.Fine) + optional("name ", n.Name) + when(n.Fine != nil || n.Name != nil, " ") + show(n.Set)
	case Link:
		return when(n.Op != NoOp, n.Op.String()+" ") + show(n.X)
	case Field:
		return optional("", n.Name) + when(n.Name != nil, ": ") + show(n.X)
	case Generator:
		return join(n.Names, " ") + when(n.Assign, " = ") + when(!n.Assign, " in ") + show(n.X) + optional(" where ", n.Where)
	case []Expr:
		return "[" + join(n, " ") + "]"
	}
	panic(fmt.Sprintf("cannot show a %T", n))
}

func showItem(n Item) string {
	switch n := n.(type) {
	case *Include:
		return "include " + n.Path
	case *Decl:
		return show(n.Type) + optional(": ", n.Name) + showAnns(n.Anns) + optional(" = ", n.Value)
	case *Enum:
		return "enum " + n.Name.Name + show(n.Cases)
	case *Alias:
		return "type " + n.Name.Name + " = " + show(n.Type)
	case *Assign:
		return n.Name.Name + " := " + show(n.Value)
	case *Constraint:
		return "constraint" + showAnns(n.Anns) + " " + show(n.X)
	case *Solve:
		return "solve" + showAnns(n.Anns) + optional(" ", n.Objective)
	case *Output:
		return "output" + showAnns(n.Anns) + " " + show(n.X)
	case *Func:
		return fmt.Sprintf("func %s: %s(%s)%s%s", show(n.Result), n.Name.Name, join(n.Params, ", "), showAnns(n.Anns), optional(" = ", n.Body))
	case *Dimension:
		return "dimension " + n.Name.Name + optional(" = ", n.Def)
	case *UnitDecl:
		return "unit " + show(n.Dim) + ": " + n.Name.Name + optional(" factor ", n.Factor) + optional(" = ", n.Def)
	}
	panic(fmt.Sprintf("cannot show a %T", n))
}

func showType(t *Type) string {
	switch t.Kind {
	case VarType:
		return t.Name
	case DomainType:
		return "domain " + show(t.Domain)
	case SetType:
		return "set" + optional(" card ", t.Card) + " of " + show(t.Elem)
	case ArrayType:
		return "array[" + join(t.Indexes, ", ") + "] of " + show(t.Elem)
	case TupleType, RecordType, ConcatType:
		return []string{"tuple", "record", "concat"}[t.Kind-TupleType] + "(" + join(t.Fields, ", ") + ")"
	}
	return []string{"bool", "int", "float", "string", "ann", "any"}[t.Kind]
}

func showExpr(n Expr) string {
	switch n := n.(type) {
	case *Lit:
		return when(n.Kind == FloatLit, "f") + n.Text
	case *Interpolation:
		return "string" + show(n.Parts)
	case *Paren:
		return "paren(" + show(n.X) + ")"
	case *Unary:
		return "(" + n.Op.String() + " " + show(n.X) + ")"
	case *Chain:
		return "(" + join(n.Links, " ") + ")"
	case *Range:
		return "(" + show(n.Lo) + " " + when(n.OpenLo, "<") + ".." + when(n.OpenHi, "<") + " " + show(n.Hi) + ")"
	case *Call:
		return when(n.Infix, "infix ") + n.Name.Name + "(" + join(n.Args, ", ") + ")"
	case *Access:
		return show(n.X) + show(n.Subscripts)
	case *Select:
		return "(" + show(n.X) + " . " + n.Name.Name + ")"
	case *SetLit:
		return "{" + join(n.Elems, " ") + "}"
	case *ArrayLit:
		return fmt.Sprint(n.Dims, "d", show(n.Elems), when(n.Keys != nil, " keys "+join(n.Keys, "")))
	case *RecordLit:
		return "record(" + join(n.Fields, ", ") + ")"
	case *Comprehension:
		keys := when(n.Keys != nil, show(n.Keys)+": ")
		return when(n.Set, "set") + when(n.Call, "call") + "[" + keys + show(n.Body) + " | " + join(n.Generators, ", ") + "]"
	case *If:
		return "if" + show(n.Conds) + show(n.Thens) + optional(" else ", n.Else)
	case *Let:
		return "(let {" + join(n.Items, "; ") + "} " + show(n.Body) + ")"
	case *WithAnns:
		return "(" + show(n.X) + showAnns(n.Anns) + ")"
	case *Annotated:
		return "(" + show(n.X) + " @" + when(n.Cast, "!") + show(n.Unit) + ")"
	}
	panic(fmt.Sprintf("cannot show a %T", n))
}

func showAnns(anns []Expr) string { return when(anns != nil, " ::"+show(anns)) }

func join[T any](list []T, separator string) string {
	shown := make([]string, len(list))
	for i, n := range list {
		shown[i] = show(n)
	}
	return strings.Join(shown, separator)
}

func optional[T comparable](prefix string, n T) string {
	var absent T
	if n == absent {
		return ""
	}
	return prefix + show(n)
}

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}
