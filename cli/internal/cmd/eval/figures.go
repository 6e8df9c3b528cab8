package main

import (
	"fmt"
	"io"
	"text/tabwriter"
)

// A measure is the label of a row of the table.
type measure string

const (
	inlineTrips     measure = "round trip, inline"
	commentTrips    measure = "round trip, comments"
	annotated       measure = "models annotated"
	withUnit        measure = "declarations with a unit" // at model level
	casts           measure = "casts per 100 declarations"
	counts          measure = "models with counts"
	fineCounts      measure = "models with fine counts"
	coordinates     measure = "models with coordinates"
	characterGrowth measure = "mean growth in characters"
	byteGrowth      measure = "mean growth in bytes"
	warned          measure = "models warned"
	caught          measure = "slips caught" // as errors, once units are written
	mended          measure = "caught slips that the first fix undoes"
	flagged         measure = "slips caught or warned of"
	unaided         measure = "slips warned of with no units"
	rejected        measure = "correct constraints rejected"
)

// of returns the row of a measure for one kind of slip.
func (m measure) of(kind slipKind) measure { return m + measure(kind) }

// figures are the measures of one model, or their sums over many.
type figures map[measure]share

type share struct {
	part  float64
	whole int
}

func (s share) percent() float64 { return 100 * s.part / float64(max(s.whole, 1)) }

func (s share) String() string {
	return fmt.Sprintf("%.0f of %d (%.1f%%)", s.part, s.whole, s.percent())
}

func (f figures) add(m measure, s share) { f[m] = share{f[m].part + s.part, f[m].whole + s.whole} }

// count adds one case to some measures.
func (f figures) count(holds bool, measures ...measure) {
	s := share{whole: 1}
	if holds {
		s.part = 1
	}
	for _, m := range measures {
		f.add(m, s)
	}
}

func (f figures) print(w io.Writer, models int) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "models\t%d\n", models)
	for _, m := range []measure{
		inlineTrips, commentTrips, annotated, withUnit, casts, counts, fineCounts, coordinates,
		characterGrowth, byteGrowth, warned, caught, mended, flagged, unaided, rejected,
	} {
		switch m {
		case casts:
			fmt.Fprintf(table, "%s\t%.1f\n", m, f[m].percent())
		case characterGrowth, byteGrowth:
			fmt.Fprintf(table, "%s\t%.1f%%\n", m, f[m].percent())
		case inlineTrips, commentTrips, annotated, counts, fineCounts, coordinates, warned:
			// A model that cannot be measured counts against these.
			fmt.Fprintf(table, "%s\t%v\n", m, share{f[m].part, models})
		default:
			fmt.Fprintf(table, "%s\t%v\n", m, f[m])
		}
		if m == caught || m == mended {
			for _, kind := range slipKinds {
				fmt.Fprintf(table, "  %s\t%v\n", kind, f[m.of(kind)])
			}
		}
	}
	return table.Flush()
}
