package warn

import (
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
)

// A rule finds the warnings of one code. It has some of three hooks.
type rule struct {
	code   diag.Code
	node   func(syntax.Node) // sees the items and the compound expressions
	lookup func([]subscript) // which are valid only until the hook returns
	done   func()            // runs after the walk, and may read the flow graph
	found  diag.List
}

// newPass lists every rule. Where two find one slip, the earlier one reports it.
func newPass(info *types.Info) *pass {
	p := &pass{Info: info, parameters: make(map[*syntax.Func][]types.Dimension)}
	p.rules = []*rule{
		{code: diag.StatedScale, done: p.statedScale},
		{code: diag.FilteredList, node: p.filteredList},
		{code: diag.UnguardedGenerator, lookup: p.unguardedGenerator},
		{code: diag.EnumAsNumber, node: p.enumAsNumber, lookup: inAccess(p.enumAsSubscript)},
		{code: diag.IntegerQuotient, node: each(p.integerQuotient)},
		{code: diag.ChainedImplication, node: each(p.chainedImplication)},
		{code: diag.ExistsImplication, node: each(p.existsImplication)},
		{code: diag.BooleanSubscript, lookup: inAccess(p.booleanSubscript)},
		{code: diag.SwappedSubscripts, lookup: p.swappedSubscripts},
		{code: diag.GeneratorOrder, node: each(p.generatorOrder)},
		p.wrongIndexSet(),
		{code: diag.WrongIndexSet, lookup: p.valuesForPositions()},
		{code: diag.OutOfRange, lookup: inAccess(p.outOfRange())},
		{code: diag.RepeatedOperand, node: p.repeatedOperand()},
		{code: diag.SelfComparison, node: each(p.selfComparison)},
		{code: diag.ImpossibleBody, node: each(p.impossibleBody)},
		p.mixedMembers(),
		{code: diag.UnusedLoopVariable, node: each(p.unusedLoopVariable)},
		{code: diag.UnusedParameter, node: each(p.unusedParameter)},
		{code: diag.SwappedArguments, done: p.swappedArguments},
		{code: diag.SuspiciousMix, done: p.suspiciousMix},
		{code: diag.OddOneOut, done: p.oddOneOut},
		{code: diag.IdleObjective, done: p.idleObjective},
		{code: diag.UnlinkedDecisions, done: p.unlinkedDecisions},
	}
	p.nodeRules = lists.Filter(p.rules, func(r *rule) bool { return r.node != nil })
	p.lookupRules = lists.Filter(p.rules, func(r *rule) bool { return r.lookup != nil })
	return p
}

// each returns the hook that checks each node of one type.
func each[N syntax.Node](check func(N)) func(syntax.Node) {
	return func(n syntax.Node) {
		if n, ok := n.(N); ok {
			check(n)
		}
	}
}

// inAccess returns the hook that checks each subscript of an access.
func inAccess(check func(subscript)) func([]subscript) {
	return func(lookup []subscript) {
		for _, s := range lookup {
			if s.kind == access {
				check(s)
			}
		}
	}
}
