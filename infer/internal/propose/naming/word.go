package naming

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"mzu/infer/internal/lexicon"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// maxWord keeps annotations short; a longer word is used only if no other will do.
const maxWord = 18

// A word is a name for a unit, with what suggests it.
type word struct {
	text   string
	origin string
	at     source.Span
}

// words yields names for the unit of a class, the best first and without end.
func (n *namer) words(k *class) iter.Seq[word] {
	return func(yield func(word) bool) {
		offer := func(text string, c *evidence.Clue) bool {
			return len(text) > maxWord || lexicon.IsReserved(text) || yield(word{text, c.String(), c.At})
		}
		nouns, main := n.ev.Nouns(k.Class), mainQuantity(k)
		isMinimised := !k.Indexes && n.g.Objective.HasUnit() && n.Has(n.g.Objective) && len(n.Ratio(n.g.Objective, main.Node)) == 0
		isObjective := isMinimised && !n.isStepped(k)
		// The weight of an edge or of a term in the objective is no mass.
		if c := k.dimension; c != nil && namesUnit(c) && (c.Noun != "weight" || c.Source == evidence.Name && !isObjective) && !offer(c.Dimension, c) {
			return
		}
		if c := k.dimension; c != nil && !k.Indexes && c.Dimension != lexicon.Load {
			nouns = slices.Insert(nouns, 0, evidence.Noun{Word: c.Noun, Clue: c})
		}
		if x, y := has(nouns, "x"), has(nouns, "y"); x != nil && y != nil {
			if k.Indexes && !offer("position", x) || !k.Indexes && !offer("distance", x) {
				return
			}
		}
		// Positions that precede each other, of which the last is minimised, are a schedule.
		if isMinimised && n.isStepped(k) && (len(nouns) == 0 || !nouns[0].IsKnown()) && !yield(word{"time", "the objective", main.Ident.Span}) {
			return
		}
		for i, c := range nouns {
			if isObjective && !c.IsKnown() {
				break
			}
			if !c.Fits(k.Class) {
				continue
			}
			for _, text := range variants(c, i == 0) {
				if !offer(text, c.Clue) {
					return
				}
			}
		}
		if isObjective && !yield(word{n.ev.ObjectiveWord(), "the objective", main.Ident.Span}) {
			return
		}
		if at, ok := n.digitDomain(main); ok && !yield(word{"digit", "this domain", at}) {
			return
		}
		own := word{ownName(main, k.Indexes), "the name " + main.Name, main.Ident.Span}
		if n.taken[own.text] && !strings.Contains(own.text, "_") {
			own.text += "_value" // of color[h, c], where color numbers the c
		}
		for stem := own.text; yield(own); {
			n.numbered[stem]++
			own.text = stem + strconv.Itoa(n.numbered[stem]+1)
		}
	}
}

// namesUnit reports whether a clue's dimension makes a better name than its noun.
func namesUnit(c *evidence.Clue) bool {
	if c.Role == lexicon.Thing {
		return lexicon.IsReserved(c.Noun)
	}
	return c.Dimension == "time" || c.Dimension != lexicon.Load && c.Source != evidence.Signature && lexicon.IsDimensionOf(c.Noun)
}

// mainQuantity returns the declaration that best stands for a class.
func mainQuantity(k *class) *flow.Quantity {
	if k.Size != nil {
		return k.Size
	}
	if i := slices.IndexFunc(k.Quantities, func(s *flow.Quantity) bool { return s.Scope == flow.InModel && !s.Index }); i >= 0 {
		return k.Quantities[i]
	}
	return k.Quantities[0]
}

// ownName names a unit after a declaration in whose name no word says what it holds.
func ownName(s *flow.Quantity, indexes bool) string {
	name := strings.ToLower(strings.Trim(strings.Map(func(r rune) rune {
		if 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' {
			return r
		}
		return '_'
	}, s.Ident.Name), "_0123456789"))
	if len(name) == 1 && len(s.Ident.Name) == 2 && syntax.IsPlainName(s.Ident.Name) { // m1 and m2 differ only so
		name = strings.ToLower(strings.TrimSuffix(s.Ident.Name, "_"))
	}
	switch {
	case name == "":
		return "value"
	case s.Index && s.Rank == 2:
		return name + [...]string{"_row", "_column"}[s.Dim]
	case name == "x" || name == "y" || name == "z":
		return name
	case indexes:
		return name + "_index"
	case len(name) < 3 || lexicon.IsReserved(name) || !syntax.IsPlainName(name):
		return name + "_value"
	}
	return name
}

// variants returns the names that a noun gives. The best noun of a class gives
// several, so that two units of one kind are told apart as the model tells them.
func variants(c evidence.Noun, best bool) []string {
	names := []string{c.Word}
	if !syntax.IsPlainName(c.Word) { // a keyword, such as constraint
		names[0] += "s"
	}
	if !best {
		return names
	}
	name := c.Quantity.Ident.Name
	if digits := name[len(strings.TrimRight(name, "0123456789")):]; digits != "" {
		names = append(names, c.Word+digits)
	}
	if c.Word == c.Noun && c.Qualifier != "" {
		names = append(names, c.Qualifier+"_"+c.Noun)
	}
	if c.Dimension == lexicon.Load && !c.Counts {
		names = append(names, c.Word+"_amount")
	}
	return names
}

func has(nouns []evidence.Noun, word string) *evidence.Clue {
	if i := slices.IndexFunc(nouns, func(n evidence.Noun) bool { return n.Word == word }); i >= 0 {
		return nouns[i].Clue
	}
	return nil
}

// digitDomain returns where s is declared to be from 0 to 9, if it is.
func (n *namer) digitDomain(s *flow.Quantity) (source.Span, bool) {
	if s.Syntax == nil || s.Syntax.Domain == nil {
		return source.Span{}, false
	}
	at := s.Syntax.Domain.Where()
	return at, n.g.Model.Text(at) == "0..9"
}

// isStepped reports whether a class holds positions on an axis, which are no cost even if one is minimised.
func (n *namer) isStepped(k *class) bool {
	return slices.ContainsFunc(k.Quantities, n.ev.IsStepped)
}
