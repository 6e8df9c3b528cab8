package stdlib

import _ "embed" // for the bundled files

// Each file is a string of its own, since an embed.FS copies what it reads.
var (
	//go:embed mzn/arrays.mzn
	arraysText string
	//go:embed mzn/channeling.mzn
	channelingText string
	//go:embed mzn/charts.mzn
	chartsText string
	//go:embed mzn/counting.mzn
	countingText string
	//go:embed mzn/extensional.mzn
	extensionalText string
	//go:embed mzn/flatzinc.mzn
	flatzincText string
	//go:embed mzn/graphs.mzn
	graphsText string
	//go:embed mzn/logic.mzn
	logicText string
	//go:embed mzn/math.mzn
	mathText string
	//go:embed mzn/ordering.mzn
	orderingText string
	//go:embed mzn/output.mzn
	outputText string
	//go:embed mzn/packing.mzn
	packingText string
	//go:embed mzn/scheduling.mzn
	schedulingText string
	//go:embed mzn/search.mzn
	searchText string
	//go:embed mzn/sets.mzn
	setsText string
	//go:embed mzn/solver.mzn
	solverText string
	//go:embed mzn/units.mzn
	unitsText string
	//go:embed mzn/more_units.mzn
	moreUnitsText string
	//go:embed mzn/equal_units.mzn
	equalUnitsText string
	//go:embed includes.txt
	includesText string
)

// A topic is a file of signatures.
type topic struct{ name, text string }

func topics() []topic {
	return []topic{
		{"arrays.mzn", arraysText},
		{"channeling.mzn", channelingText},
		{"charts.mzn", chartsText},
		{"counting.mzn", countingText},
		{"extensional.mzn", extensionalText},
		{"flatzinc.mzn", flatzincText},
		{"graphs.mzn", graphsText},
		{"logic.mzn", logicText},
		{"math.mzn", mathText},
		{"ordering.mzn", orderingText},
		{"output.mzn", outputText},
		{"packing.mzn", packingText},
		{"scheduling.mzn", schedulingText},
		{"search.mzn", searchText},
		{"sets.mzn", setsText},
		{"solver.mzn", solverText},
	}
}
