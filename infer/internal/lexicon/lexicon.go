// Package lexicon knows what the words in names and comments mean.
//
// Its data files give each word a role, such as an amount or a thing, and a
// dimension if it has one. [Read] puts the words of a name together as English
// and programmers do: travel_time is a time, n_trucks counts trucks, and
// cost_per_km is a rate.
package lexicon

import (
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
func IsAxis(noun string) bool { return load().axes[noun] }

// IsWhole reports whether a noun, as the name of an array, says how it is laid out and not what it holds.
func IsWhole(noun string) bool { return load().wholes[noun] }

// IsGoods reports whether a noun is of things that are made, bought or used by the piece.
func IsGoods(noun string) bool { return load().goods[noun] }

// IsShare reports whether a noun names a part of a whole, which is a plain number.
func IsShare(noun string) bool { return load().shares[noun] }

// An entry is what the data says of a word.
type entry struct {
	word      string // in full and in English, where the data gives that
	spelled   string
	dimension string
	role      Role
	clear     bool
	short     bool // an abbreviation, which may stand for another word
}

var (
	//go:embed measures.txt
	measuresText string
	//go:embed things.txt
	thingsText string
	//go:embed grammar.txt
	grammarText string
)

type data struct {
	entries                                      map[string]entry
	reserved, vague, axes, goods, wholes, shares map[string]bool
}

var load = sync.OnceValue(func() data {
	roles := map[string]Role{
		"quantity": Quantity, "amount": Amount, "position": Position, "extent": Extent, "rate": Rate, "thing": Thing,
		"counter": counter, "preposition": preposition, "per": per, "filler": filler, "glue": glue,
	}
	const expectedWords = 1400 // so that the map never grows
	d := data{make(map[string]entry, expectedWords), map[string]bool{}, map[string]bool{}, map[string]bool{}, map[string]bool{}, map[string]bool{}, map[string]bool{}}
	lists := map[string]map[string]bool{"reserved": d.reserved, "vague": d.vague, "axis": d.axes, "goods": d.goods, "whole": d.wholes, "share": d.shares}
	for _, text := range [...]string{measuresText, thingsText, grammarText} {
		for line := range strings.Lines(text) {
			head, words, ok := strings.Cut(line, ":")
			if !ok || line[0] == '#' {
				continue
			}
			dimension, role, _ := strings.Cut(strings.TrimPrefix(head, "-"), " ")
			role, clear := strings.CutSuffix(role, "!")
			for word := range strings.FieldsSeq(words) {
				short, full, ok := strings.Cut(word, "=")
				if list := lists[role]; list != nil {
					list[word] = true
				} else if ok {
					d.entries[short] = entry{full, short, dimension, roles[role], clear, !clear && len(short) <= 4 && len(short) < len(full)}
				} else {
					d.entries[word] = entry{word, word, dimension, roles[role], clear, false}
				}
			}
		}
	}
	return d
})

func lookup(word string) entry {
	if e, ok := load().entries[word]; ok {
		return e
	}
	return entry{word: word, spelled: word}
}

func isKnown(word string) bool { return lookup(word).role != Unknown }

// IsReserved reports whether a new unit of that name would read as a scale or as syntax.
func IsReserved(name string) bool { return load().reserved[name] }
