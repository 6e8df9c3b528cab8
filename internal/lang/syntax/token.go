package syntax

// A token is one word or symbol. Its bounds are offsets into the file's text.
type token struct {
	kind       tokenKind
	op         Op   // of a tOperator
	hidden     bool // stands in a /*@: */ comment, where MiniZinc does not see it
	start, end int
}

type tokenKind uint8

const (
	tEOF tokenKind = iota
	tIllegal
	tUnclosedString

	tName     // x, 'x y', '+' or ∀
	tTypeVar  // $T or $$E
	tBacktick // `f`
	tIntLit
	tFloatLit
	tBoolLit
	tStringLit  // a whole string, or the rest of one after an interpolation
	tStringOpen // a string up to and including \(
	tInfinity
	tAbsent
	tUnderscore

	tOperator
	tRange   // .. <.. ..< <..<
	tInverse // ^-1 or ⁻¹
	tAt
	tCast
	tColon
	tColonColon
	tSemicolon
	tComma
	tDot
	tBar
	tLParen
	tRParen
	tLBracket
	tRBracket
	tLBrace
	tRBrace
	tLMatrix // [|
	tRMatrix // |]

	tAnn
	tAnnotation
	tAny
	tArray
	tBool
	tConstraint
	tElse
	tElseif
	tEndif
	tEnum
	tFloat
	tFunction
	tIf
	tInclude
	tInt
	tLet
	tList
	tMaximize
	tMinimize
	tOf
	tOpt
	tOutput
	tPar
	tPredicate
	tRecord
	tReserved // a keyword that the grammar does not use
	tSatisfy
	tSet
	tSolve
	tString
	tTest
	tThen
	tTuple
	tType
	tVar
	tWhere
)

// classify tells a keyword or an operator spelled in letters from a name.
func classify(word string) (tokenKind, Op) {
	switch word {
	case "_":
		return tUnderscore, NoOp
	case "true", "false":
		return tBoolLit, NoOp
	case "infinity":
		return tInfinity, NoOp
	case "default":
		return tOperator, Default
	case "diff":
		return tOperator, Diff
	case "div":
		return tOperator, Div
	case "in":
		return tOperator, In
	case "intersect":
		return tOperator, Intersect
	case "mod":
		return tOperator, Mod
	case "not":
		return tOperator, Not
	case "subset":
		return tOperator, Subset
	case "superset":
		return tOperator, Superset
	case "symdiff":
		return tOperator, SymDiff
	case "union":
		return tOperator, Union
	case "xor":
		return tOperator, Xor
	case "ann":
		return tAnn, NoOp
	case "annotation":
		return tAnnotation, NoOp
	case "any":
		return tAny, NoOp
	case "array":
		return tArray, NoOp
	case "bool":
		return tBool, NoOp
	case "case", "variant_record":
		return tReserved, NoOp
	case "constraint":
		return tConstraint, NoOp
	case "else":
		return tElse, NoOp
	case "elseif":
		return tElseif, NoOp
	case "endif":
		return tEndif, NoOp
	case "enum":
		return tEnum, NoOp
	case "float":
		return tFloat, NoOp
	case "function":
		return tFunction, NoOp
	case "if":
		return tIf, NoOp
	case "include":
		return tInclude, NoOp
	case "int":
		return tInt, NoOp
	case "let":
		return tLet, NoOp
	case "list":
		return tList, NoOp
	case "maximize":
		return tMaximize, NoOp
	case "minimize":
		return tMinimize, NoOp
	case "of":
		return tOf, NoOp
	case "opt":
		return tOpt, NoOp
	case "output":
		return tOutput, NoOp
	case "par":
		return tPar, NoOp
	case "predicate":
		return tPredicate, NoOp
	case "record":
		return tRecord, NoOp
	case "satisfy":
		return tSatisfy, NoOp
	case "set":
		return tSet, NoOp
	case "solve":
		return tSolve, NoOp
	case "string":
		return tString, NoOp
	case "test":
		return tTest, NoOp
	case "then":
		return tThen, NoOp
	case "tuple":
		return tTuple, NoOp
	case "type":
		return tType, NoOp
	case "var":
		return tVar, NoOp
	case "where":
		return tWhere, NoOp
	}
	return tName, NoOp
}

// IsPlainName reports whether s is a name that needs no quotes.
func IsPlainName(s string) bool {
	if s == "" || nameEnd(s, 0) != len(s) {
		return false
	}
	kind, _ := classify(s)
	return kind == tName
}
