// Package lexicon knows what the words in names and comments mean.
//
// Its data files give each word a role, such as an amount or a thing, and a
// dimension if it has one. [Read] puts the words of a name together as English
// and programmers do: travel_time is a time, n_trucks counts trucks, and
// cost_per_km is a rate.
package lexicon

import (
	"cmp"
	_ "embed" // for the data files
	"strings"
	"sync"
)

// A Role is the kind of thing that a word names.
type Role uint8

const (
	Unknown  Role = iota
	Quantity      // measured, as an amount or a position: time
	Amount        // a size or a difference: duration, cost
	Position      // a point on an axis: start, deadline
	Extent        // both, as it is measured from zero: makespan
	Rate          // so much for each of something else: speed
	Thing         // counted and numbered: task, day

	counter     // n, number
	preposition // of, for
	per         // per, each
	filler      // max, total
	glue        // the, is
)

// These stand for a dimension that a word does not quite state.
const (
	Load  = "load"  // of what is carried, stored or used up: demand, capacity
	Space = "space" // of a layout or a grid: width, x
)

// IsDimension reports whether a dimension is neither Load nor Space.
func IsDimension(dimension string) bool { return dimension != Load && dimension != Space }

// MayBe reports whether what is said to have one dimension may have another.
func MayBe(said, other string) bool {
	return said == other || said == Load || said == Space && other == "distance"
}

// IsAxis reports whether a noun names an axis of a grid.
func IsAxis(noun string) bool { return isListed("axis", noun) }

// IsWhole reports whether a noun, as the name of an array, says how it is laid out and not what it holds.
func IsWhole(noun string) bool { return isListed("whole", noun) }

// IsGoods reports whether a noun is of things that are made, bought or used by the piece.
func IsGoods(noun string) bool { return isListed("goods", noun) }

// IsShare reports whether a noun names a part of a whole, which is a plain number.
func IsShare(noun string) bool { return isListed("share", noun) }

var (
	//go:embed measures.txt
	measuresText string
	//go:embed things.txt
	thingsText string
	//go:embed grammar.txt
	grammarText string
)

type data struct {
	senses map[string]Sense   // of each word by itself
	listed map[[2]string]bool // by the name of a list that is no role, and a word
}

var load = sync.OnceValue(func() data {
	roles := map[string]Role{
		"quantity": Quantity, "amount": Amount, "position": Position, "extent": Extent, "rate": Rate, "thing": Thing,
		"counter": counter, "preposition": preposition, "per": per, "filler": filler, "glue": glue,
	}
	const expectedWords = 1400 // so that the map never grows
	d := data{make(map[string]Sense, expectedWords), make(map[[2]string]bool)}
	for line := range strings.Lines(measuresText + thingsText + grammarText) {
		head, words, ok := strings.Cut(line, ":")
		if !ok || line[0] == '#' {
			continue
		}
		dimension, role, _ := strings.Cut(strings.TrimPrefix(head, "-"), " ")
		role, clear := strings.CutSuffix(role, "!")
		for word := range strings.FieldsSeq(words) {
			spelled, full, _ := strings.Cut(word, "=")
			if roles[role] == Unknown {
				d.listed[[2]string{role, word}] = true
			} else {
				short := !clear && len(spelled) <= 4 && len(spelled) < len(full)
				d.senses[spelled] = Sense{Noun: cmp.Or(full, word), Spelled: spelled, Dimension: dimension, Role: roles[role], Clear: clear, Short: short}
			}
		}
	}
	return d
})

func lookup(word string) Sense {
	if s, ok := load().senses[word]; ok {
		return s
	}
	return Sense{Noun: word, Spelled: word}
}

func isListed(list, word string) bool { return load().listed[[2]string{list, word}] }

func isKnown(word string) bool { return lookup(word).Role != Unknown }

// IsReserved reports whether a new unit of that name would read as a scale or as syntax.
func IsReserved(name string) bool { return isListed("reserved", name) }
