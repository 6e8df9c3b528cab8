package warn

// rules lists every rule. Where two find one slip, the earlier one reports it.
var rules = []rule{
	statedScale,
	filteredList,
	unguardedGenerator,
	enumAsNumber,
	integerQuotient,
	chainedImplication,
	existsImplication,
	booleanSubscript,
	swappedSubscripts,
	generatorOrder,
	wrongIndexSet,
	valuesForPositions,
	outOfRange,
	repeatedOperand,
	selfComparison,
	impossibleBody,
	mixedMembers,
	unusedLoopVariable,
	unusedParameter,
	swappedArguments,
	suspiciousMix,
	oddOneOut,
	idleObjective,
	unlinkedDecisions,
}
