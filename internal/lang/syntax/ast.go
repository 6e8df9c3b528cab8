package syntax

import "mzu/internal/lang/source"

// A File is the syntax tree of one source file.
type File struct {
	Source   *source.File
	Items    []Item
	Comments []source.Span // ordinary comments with their delimiters, in order
	Marks    []Mark        // all unit syntax, in order and disjoint
	Errors   []Error
	Unclosed bool // the last item has no semicolon
	// Regrouped lists the parentheses in comments that group what MiniZinc
	// grouped before 2.9, and no longer does.
	Regrouped []source.Span
}

// A Mark is a stretch of unit syntax: exactly the text that erasure removes.
type Mark struct {
	source.Span
	Comment bool // a whole /*@...*/ comment, not inline syntax
	Item    bool // holds only unit items or the include of units.mzn
}

// An Error is a place where the text does not parse.
type Error struct {
	source.Span
	Message string
	Limit   bool // a stated limit is exceeded; the text may be well formed
}

// A Node is any part of the tree.
type Node interface{ Where() source.Span }

// An Item is a top-level item. Its span leaves out the closing semicolon.
type Item interface {
	Node
	item()
}

type (
	// Include is `include "Path"`.
	Include struct {
		source.Span
		Path string
	}

	// Decl declares a variable or parameter: at top level, in a let, as a
	// function's parameter (Value is its default) or as a field of a type.
	Decl struct {
		source.Span
		Type  *Type
		Name  *Ident // nil for a tuple's field and an unnamed parameter
		Anns  []Expr
		Value Expr // or nil
	}

	// Enum is `enum Name = Cases[0] ++ Cases[1] ...`, each case an expression:
	// {A, B} is a SetLit; C(S), _(S) and anon_enum(n) are Calls.
	Enum struct {
		source.Span
		Name  *Ident
		Cases []Expr
	}

	// Alias is `type Name = Type`.
	Alias struct {
		source.Span
		Name *Ident
		Type *Type
	}

	// Assign is `Name = Value`.
	Assign struct {
		source.Span
		Name  *Ident
		Value Expr
	}

	// Constraint is `constraint :: Anns X`, at top level or in a let.
	Constraint struct {
		source.Span
		Anns []Expr
		X    Expr
	}

	// Solve is the solve item.
	Solve struct {
		source.Span
		Anns      []Expr
		Objective Expr // nil for satisfy
	}

	// Output is `output :: Anns X`.
	Output struct {
		source.Span
		Anns []Expr
		X    Expr
	}

	// Func declares a function, predicate, test or annotation. The last three
	// get a Result of var bool, bool or ann, spanning their keyword.
	Func struct {
		source.Span
		Result *Type
		Name   *Ident
		Params []*Decl
		Anns   []Expr
		Body   Expr // or nil
	}

	// Dimension is `unit type Name` or `unit type Name = Def`.
	Dimension struct {
		source.Span
		Name *Ident
		Def  *Unit // or nil
	}

	// UnitDecl is `unit Dim: Name`, `unit Dim: Name = Factor@Def` or the
	// shorthand `unit Dim: Name = Def`.
	UnitDecl struct {
		source.Span
		Dim    *Unit
		Name   *Ident
		Factor Expr  // or nil
		Def    *Unit // or nil
	}
)

// A TypeKind tells which form a Type has.
type TypeKind uint8

const (
	BoolType TypeKind = iota
	IntType           // also the missing index of `list of`, with an empty span
	FloatType
	StringType
	AnnType
	AnyType    // `any` alone
	VarType    // $T, $$E or `any $T`: Name
	DomainType // an expression, which may be the name of an enum or alias: Domain
	SetType    // set(Card) of Elem
	ArrayType  // array[Indexes] of Elem
	TupleType  // Fields
	RecordType // Fields
	ConcatType // tuple or record types joined by ++, as unnamed Fields
)

// A Type is a type-inst expression. Its span includes Unit.
type Type struct {
	source.Span
	Kind     TypeKind
	Var, Opt bool  // as written on this level; `var set of` marks the SetType
	Any      bool  // `any $T`
	Domain   Expr  // holds its own annotations: TIME@time is an *Annotated
	Unit     *Unit // of int@U, float@U or $T@U; or nil
	Elem     *Type
	*Details
}

// Details are what few types have. The other types share one empty value, which halves their size.
type Details struct {
	Name    string // with its dollar signs
	Card    Expr   // or nil
	Indexes []Index
	Fields  []*Decl
}

var noDetails = new(Details)

// NeedsValue reports whether a type leaves part of itself to the declared value.
func (t *Type) NeedsValue() bool {
	for _, index := range t.Indexes {
		if index.Set.IsOpenIndex() {
			return true
		}
	}
	return t.Kind == AnyType || t.Kind == ArrayType && t.Elem.NeedsValue()
}

// IsOpenIndex reports whether an index set is left open, as in array[int] and array[_].
func (t *Type) IsOpenIndex() bool {
	if lit, ok := t.Domain.(*Lit); ok {
		return lit.Kind == AnonymousLit
	}
	return t.Kind == AnyType || t.Kind == IntType && t.Unit == nil
}

// An Index is one dimension of an array type.
type Index struct {
	Fine *Ident // p in `p of PRODUCT`, or nil
	Name *Ident // i in `i in S`, or nil
	Set  *Type
}

// A Unit is a unit or dimension expression, flattened into a product:
// m/(s*s) has the factors m^1, s^-1 and s^-1, and 1 has none.
// Its span covers the expression without the @.
type Unit struct {
	source.Span
	Factors []UnitFactor
	Kind    CoordKind // of the coord(...), delta(...) or extent(...) around the whole
	Any     bool      // the _ of a cast, which fits any unit
	Nested  bool      // coord, delta or extent stands inside a larger expression, which is an error

	Rule   Rule     // around the whole, in a signature
	Others []*Ident // the arguments of Rule after the first
}

// A CoordKind tells a coordinate from a difference.
type CoordKind uint8

const (
	Either CoordKind = iota // not stated
	Delta
	Coord
	Extent // measured from the natural zero, and so both at once
)

var kindWords = []string{Delta: "delta", Coord: "coord", Extent: "extent"}

// String returns the word that states a kind, or "" for Either.
func (k CoordKind) String() string { return kindWords[k] }

// Marked returns a spelled unit within the mark of its kind, as in coord(minute).
// A difference needs none.
func (k CoordKind) Marked(unit string) string {
	if k < Coord {
		return unit
	}
	return k.String() + "(" + unit + ")"
}

// A UnitFactor is a name, such as kg, $u or $$E, raised to a power.
type UnitFactor struct {
	Name  *Ident
	Power int

	// Only a signature has these.
	Place    *Ident // k in $u[k]
	Exponent *Ident // the parameter n in $u^n, or x in $u^length(x)
}

// An Expr is an expression.
type Expr interface {
	Node
	serial() Serial
}

// A LitKind tells which kind of value a Lit is.
type LitKind uint8

const (
	IntLit LitKind = iota
	FloatLit
	BoolLit
	StringLit // without interpolation
	InfinityLit
	AbsentLit    // <>
	AnonymousLit // _
)

type (
	// Ident is a name. A quoted name or operator has its quotes removed.
	Ident struct {
		source.Span
		Name   string
		Serial Serial
	}

	// Lit is a literal, with its Text as written.
	Lit struct {
		source.Span
		Kind LitKind
		Text string
	}

	// Interpolation is a string that holds the expressions Parts.
	Interpolation struct {
		source.Span
		Parts []Expr
	}

	// Paren is (X).
	Paren struct {
		source.Span
		X Expr
	}

	// Unary is +X, -X or not X. A negative number is a Unary too.
	Unary struct {
		source.Span
		Op     Op
		Serial Serial
		X      Expr
	}

	// Chain is a run of binary operators of one precedence, applied from the
	// left. Runs are flat, so a sum of a million terms is not a deep tree.
	Chain struct {
		source.Span
		Links []Link // at least two; the first has no Op
	}

	// Range is Lo..Hi, or one of its half-open forms. Either bound may be nil.
	Range struct {
		source.Span
		Lo, Hi         Expr
		OpenLo, OpenHi bool // <.. and ..<
		Serial         Serial
	}

	// Call is Name(Args). The generator call f(i in S)(e) has the one argument
	// [e | i in S], marked Call. x `f` y is the call f(x, y), marked Infix.
	// The inverse constructor C^-1(x) has the name "C^-1".
	Call struct {
		source.Span
		Name   *Ident
		Args   []Field
		Infix  bool
		Serial Serial
	}

	// Access is X[Subscripts].
	Access struct {
		source.Span
		X          Expr
		Subscripts []Expr
		Serial     Serial
	}

	// Select is X.Name; a tuple's field has a number for its name.
	Select struct {
		source.Span
		X    Expr
		Name *Ident
	}

	// SetLit is {Elems}.
	SetLit struct {
		source.Span
		Elems []Expr
	}

	// ArrayLit is an array literal of Dims dimensions, with Elems row by row.
	ArrayLit struct {
		source.Span
		Dims   int
		Width  int // of a row, if Dims > 1
		Elems  []Expr
		Keys   [][]Expr // the indices written for each dimension; nil if there are none
		Serial Serial
	}

	// RecordLit is a record literal, or a tuple if its fields have no names.
	RecordLit struct {
		source.Span
		Fields []Field
	}

	// Comprehension is [Keys: Body | Generators] or {Body | Generators}.
	Comprehension struct {
		source.Span
		Set        bool
		Call       bool   // the argument of a generator call; it spans (i in S)(e)
		Keys       []Expr // one for each dimension of an indexed comprehension
		Body       Expr
		Generators []Generator
	}

	// If is a conditional with one Then for each Cond.
	If struct {
		source.Span
		Conds, Thens []Expr
		Else         Expr // or nil
	}

	// Let is let {Items} in Body, where each item is a *Decl or a *Constraint.
	Let struct {
		source.Span
		Items []Item
		Body  Expr
	}

	// WithAnns is X :: Anns, MiniZinc's own annotations.
	WithAnns struct {
		source.Span
		X    Expr
		Anns []Expr
	}

	// Annotated is X@Unit, or the cast X@!Unit.
	Annotated struct {
		source.Span
		X    Expr
		Unit *Unit
		Cast bool
	}
)

// A Link is an operand of a Chain with the operator before it.
type Link struct {
	Op     Op
	Serial Serial // of the chain up to here
	X      Expr
}

// Through returns the span of a chain up to and including its i'th link.
func (c *Chain) Through(i int) source.Span {
	if i == len(c.Links)-1 {
		return c.Span
	}
	return source.Span{Start: c.Start, End: c.Links[i].X.Where().End}
}

// Gap returns what lies between the i'th operand of a chain and the one before it.
func (c *Chain) Gap(i int) source.Span {
	return source.Span{Start: c.Links[i-1].X.Where().End, End: c.Links[i].X.Where().Start}
}

// Only returns the one argument of a call, or nil if it has more, has none or is nil.
func (c *Call) Only() Expr {
	if c == nil || len(c.Args) != 1 {
		return nil
	}
	return c.Args[0].X
}

// A Field is an argument or a field of a literal, with its Name if it has one.
type Field struct {
	Name *Ident
	X    Expr
}

// A Generator is `Names in X where Where`, or `Names[0] = X` if Assign is set.
type Generator struct {
	Names  []*Ident // an anonymous one is named _
	Assign bool
	X      Expr
	Where  Expr // or nil
}

func (*Include) item()    {}
func (*Decl) item()       {}
func (*Enum) item()       {}
func (*Alias) item()      {}
func (*Assign) item()     {}
func (*Constraint) item() {}
func (*Solve) item()      {}
func (*Output) item()     {}
func (*Func) item()       {}
func (*Dimension) item()  {}
func (*UnitDecl) item()   {}

func (x *Ident) serial() Serial       { return x.Serial }
func (*Lit) serial() Serial           { return 0 }
func (*Interpolation) serial() Serial { return 0 }
func (*Paren) serial() Serial         { return 0 }
func (x *Unary) serial() Serial       { return x.Serial }
func (x *Chain) serial() Serial       { return x.Links[len(x.Links)-1].Serial }
func (x *Range) serial() Serial       { return x.Serial }
func (x *Call) serial() Serial        { return x.Serial }
func (x *Access) serial() Serial      { return x.Serial }
func (*Select) serial() Serial        { return 0 }
func (*SetLit) serial() Serial        { return 0 }
func (x *ArrayLit) serial() Serial    { return x.Serial }
func (*RecordLit) serial() Serial     { return 0 }
func (*Comprehension) serial() Serial { return 0 }
func (*If) serial() Serial            { return 0 }
func (*Let) serial() Serial           { return 0 }
func (*WithAnns) serial() Serial      { return 0 }
func (*Annotated) serial() Serial     { return 0 }
