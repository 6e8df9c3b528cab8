package flow

import (
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

// A Scope tells where a declaration stands.
type Scope uint8

const (
	InModel Scope = iota
	InLet
	InParameters
	InResult
	InLibrary // a bundled signature's parameter or result
)

// A Quantity is a place in a declaration that has a unit: the declared number, a
// numeric field, or an index set whose unit the declaration leaves open.
type Quantity struct {
	Name  string // a field is named job.length
	Ident *syntax.Ident
	Scope Scope
	Node  ID
	Type  Type // the number, or set of numbers

	// Syntax is the type to annotate, or nil if there is none, as with `any`.
	Syntax *syntax.Type
	// Dims are the dimensions of the array that holds the number, and Indexes
	// their syntax.
	Dims    []Type
	Indexes []syntax.Index

	Written            *Written
	Domain, Definition EdgeRef

	Dim, Rank int32 // of an index set: which of how many dimensions it is

	Index bool // an index set, not a value
	Any   bool // declared with `any`
	Field bool
	Split bool // a table whose columns have units of their own
	Sizes bool // the size of an index set comes from it

	form     *Form // of a formal that states its unit
	generic  bool  // a field of an alias, which has a unit of its own in each use
	borrowed bool  // a declaration has that field for its own
	plain    bool  // a written unit would fix what is now generic
	zeroOne  bool
	switches bool // it is a plain number where it switches a term on
}

// IsStrictlyUnitless reports whether a strict check gives q the unit 1 if it states none.
func (q *Quantity) IsStrictlyUnitless() bool { return !q.Any && !q.Index && q.Domain == 0 }

// A Written is a unit that the source or a bundled signature states.
type Written struct {
	Unit      units.Unit
	CoordKind CoordKind
	Bad       bool // its fault is reported, so it fits anything
	Rule      syntax.Rule
	// Place is 1 + the dimension along which a $u[k] differs, or 0.
	Place  uint8
	Syntax *syntax.Unit // nil if no text states it

	text     string        // how it is spelled; "" if that depends on where it stands
	exponent *syntax.Ident // the parameter that it is raised to, or nil
}

// A Function is a function of the model or a bundled one.
type Function struct {
	Syntax     *syntax.Func
	Owner      Owner
	Params     []Type
	Result     Type
	Quantities []*Quantity // of the parameters and the result
	Locals     []*Quantity // of its lets
	Calls      []*Call     // that its body makes to the model's functions

	unseen string      // what its signature depends on and mzu cannot see, or ""
	base   *types.Func // nil for the model itself
	ruled  []*Quantity // of which its signature says more than a unit
	// Variables are the $u and the counts of the $$E that its text names.
	Variables []*units.Basic
	mentions  map[string]int // how often the signature names each $T and $$E

	alike        bool        // another overload erases to its signature
	alternatives []*Function // the other siblings' definitions of it
}

// Name returns the function's name, or "" for the model itself.
func (f *Function) Name() string {
	if f.Syntax == nil {
		return ""
	}
	return f.Syntax.Name.Name
}

// IsBundled reports whether f is a signature of the standard library.
func (f *Function) IsBundled() bool { return f.base != nil && f.base.Bundled }

// IsWritten reports whether the signature states the unit of each value.
func (f *Function) IsWritten() bool {
	return !slices.ContainsFunc(f.Quantities, func(q *Quantity) bool { return q.Written == nil && !q.Index })
}

// IsZeroOne reports whether q is an integer with the domain 0..1.
func (q *Quantity) IsZeroOne() bool { return q.zeroOne }

// IsValue reports whether q is a number that the model declares.
func (q *Quantity) IsValue() bool { return !q.Index && q.Scope != InLibrary }

// IsRefinable reports whether q is an array that could have fine counts.
func (q *Quantity) IsRefinable() bool {
	return q.Scope <= InLet && !q.Field && !q.Index &&
		slices.ContainsFunc(q.Dims, func(dim Type) bool { return dim.Enum != nil })
}

func (q *Quantity) isFormal() bool { return q.Scope >= InParameters }
