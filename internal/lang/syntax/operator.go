package syntax

// An Op is an operator, whichever way it is spelled.
type Op uint8

const (
	NoOp Op = iota
	Equiv
	Implies
	ImpliedBy
	Or
	Xor
	And
	Not
	Less
	LessEq
	Greater
	GreaterEq
	Equal
	NotEqual
	WeakEqual
	WeakNotEqual
	In
	Subset
	Superset
	Union
	Diff
	SymDiff
	Intersect
	Add
	Sub
	WeakAdd
	WeakSub
	Mul
	Quo // the operator /
	Div
	Mod
	WeakMul
	WeakQuo
	WeakDiv
	Pow
	Concat
	Default
)

// A precedence is how tightly an operator binds. The order is that of MiniZinc
// 2.10, where a sign also takes in the powers that follow it: -a^2 is -(a^2).
type precedence uint8

const (
	precNone precedence = iota
	precEquiv
	precImplies
	precOr
	precAnd
	precCompare
	precMember
	precSet
	precIntersect
	precRange
	precAdd
	precMul
	precPow
	precUnary
	precConcat
	precDefault
	precBacktick
	precOperand
)

// chains reports whether two operators of this precedence may follow each
// other without parentheses.
func (prec precedence) chains() bool {
	return prec != precCompare && prec != precMember && prec != precRange
}

var operators = [...]struct {
	text string
	prec precedence // as a binary operator
}{
	Equiv:        {"<->", precEquiv},
	Implies:      {"->", precImplies},
	ImpliedBy:    {"<-", precImplies},
	Or:           {`\/`, precOr},
	Xor:          {"xor", precOr},
	And:          {`/\`, precAnd},
	Not:          {"not", precNone},
	Less:         {"<", precCompare},
	LessEq:       {"<=", precCompare},
	Greater:      {">", precCompare},
	GreaterEq:    {">=", precCompare},
	Equal:        {"=", precCompare},
	NotEqual:     {"!=", precCompare},
	WeakEqual:    {"~=", precCompare},
	WeakNotEqual: {"~!=", precCompare},
	In:           {"in", precMember},
	Subset:       {"subset", precMember},
	Superset:     {"superset", precMember},
	Union:        {"union", precSet},
	Diff:         {"diff", precSet},
	SymDiff:      {"symdiff", precSet},
	Intersect:    {"intersect", precIntersect},
	Add:          {"+", precAdd},
	Sub:          {"-", precAdd},
	WeakAdd:      {"~+", precAdd},
	WeakSub:      {"~-", precAdd},
	Mul:          {"*", precMul},
	Quo:          {"/", precMul},
	Div:          {"div", precMul},
	Mod:          {"mod", precMul},
	WeakMul:      {"~*", precMul},
	WeakQuo:      {"~/", precMul},
	WeakDiv:      {"~div", precMul},
	Pow:          {"^", precPow},
	Concat:       {"++", precConcat},
	Default:      {"default", precDefault},
}

// String returns the operator's ASCII spelling.
func (op Op) String() string { return operators[op].text }

// IsComparison reports whether op compares two values, as < and = do.
func (op Op) IsComparison() bool { return op.precedence() == precCompare }

func (op Op) precedence() precedence { return operators[op].prec }

// associates reports whether a op (b op c) is (a op b) op c.
func (op Op) associates() bool {
	return op == Add || op == Mul || op == And || op == Or || op == Concat
}
