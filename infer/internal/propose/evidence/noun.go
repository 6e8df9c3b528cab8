package evidence

// Which of the model's words says best what a class of declarations holds.

import (
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
)

// maxVoters bounds the members of a class whose names are weighed.
const maxVoters = 40

// A vague word, as in TYPE_CALL and TYPE_COPY, beats another only if several names share it.
const vagueVotes, plainVotes = 1, 2

// A Noun is a word for what a class holds, with the best clue that has it.
type Noun struct {
	Word string
	*Clue
	defines bool // it is from the set or the size of an index set
	votes   int
}

// Nouns returns the words that the model has for what a class holds, the best
// first. An index set is what its set or its size is called. Any other class is
// what most of its declarations are called.
func (ev *Evidence) Nouns(k *equations.Class) []Noun {
	var nouns []Noun
	vote := func(word string, c *Clue, votes int) {
		defines := word == c.Noun && !c.IsVague() && ev.saysWhat(c, k.Indexes)
		i := slices.IndexFunc(nouns, func(n Noun) bool { return n.Word == word })
		if i < 0 {
			i, nouns = len(nouns), append(nouns, Noun{Word: word, Clue: c})
		}
		if n := &nouns[i]; defines && !n.defines {
			n.Clue, n.defines = c, true
		}
		if defines && c.Counts && !c.Short {
			votes *= 2
		}
		if defines && c.Source == Name && c.Role == lexicon.Thing && c.Quantity.Type.Set && c.Qualifier == "" { // of several sets, the one that most arrays have
			votes += 2 * plainVotes * ev.of(c.Quantity).indexes
		}
		nouns[i].votes += votes
	}
	for _, s := range k.Quantities[:min(len(k.Quantities), maxVoters)] {
		clues := ev.Clues(s)
		for i := range clues {
			c := &clues[i]
			if c.Noun == "" || c.Noun == "variable" && !c.Counts || s.Scope != flow.InModel && c.Role == lexicon.Unknown {
				continue
			}
			vote(c.Noun, c, ev.votesFor(c, k.Indexes))
			// In tugs_busy the noun is the word that the lexicon lacks, or the one before it.
			if c.Source == Name && c.Qualifier != "" && (c.Role == lexicon.Unknown && !c.Counts || c.IsVague()) {
				vote(c.Qualifier, c, plainVotes)
			}
		}
	}
	slices.SortStableFunc(nouns, func(a, b Noun) int {
		switch {
		case a.defines && !b.defines:
			return -1
		case b.defines && !a.defines:
			return +1
		}
		return b.votes - a.votes
	})
	return nouns
}

// saysWhat reports whether a clue is to the set or the number of the things that a class holds.
func (ev *Evidence) saysWhat(c *Clue, indexes bool) bool {
	s := c.Quantity
	return ev.defines(s) && (indexes || c.Role == lexicon.Thing) ||
		!indexes && c.Counts && c.Role == lexicon.Thing && !c.Per && s.Scope == flow.InModel && s.Dims == nil && !s.Type.Var
}

// votesFor doubles the votes of a clue for each reason to trust it.
func (ev *Evidence) votesFor(c *Clue, indexes bool) int {
	if c.IsVague() {
		return vagueVotes
	}
	votes := plainVotes
	for _, trusted := range [...]bool{
		c.Source == Name && c.Quantity.Scope == flow.InModel,
		(c.Role != lexicon.Unknown || c.Counts) && !c.Short,
		c.Role != lexicon.Unknown && (c.Role == lexicon.Thing) == indexes,
	} {
		if trusted {
			votes *= 2
		}
	}
	return votes
}

// IsKnown reports whether the lexicon or a count vouches for a noun.
func (n Noun) IsKnown() bool {
	return n.Word != n.Noun || (n.Role != lexicon.Unknown || n.Counts) && !n.IsVague()
}

// Fits reports whether a noun can name a class. The name of some array of
// positions says nothing of what an index set numbers, unless the lexicon knows it.
func (n Noun) Fits(k *equations.Class) bool {
	return !k.Indexes || n.defines || n.Role != lexicon.Unknown || n.Counts || n.Quantity.Dims == nil && n.Quantity.Scope == flow.InModel
}

// IsSure reports whether a noun surely names a kind of thing.
func (n Noun) IsSure() bool {
	return n.defines || n.Word == n.Noun && (n.Role == lexicon.Thing || n.Counts) && !n.IsVague()
}
