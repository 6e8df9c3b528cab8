package naming

import (
	"cmp"
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mzu/infer/internal/lexicon"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// maxWord keeps annotations short; a longer word is used only if no other will do.
const maxWord = 18

// words yields names for the unit of a class, each with its reason, the best
// first and without end. A name is a claim, so one that no declaration of the
// class has must be ahead by the margin. The others are dull at worst.
func (n *namer) words(k *evidence.Class) iter.Seq2[string, diag.Note] {
	return func(yield func(string, diag.Note) bool) {
		wanted := true
		offer := func(text string, s *evidence.Sum) {
			wanted = wanted && (text == "" || len(text) > maxWord || lexicon.IsReserved(text) || yield(text, s.Note()))
		}
		offer(dimensionName(k), k.Measure())
		nouns := k.Nouns()
		for i, noun := range nouns {
			word := wordFor(k, &noun, i == 0)
			offer(word, &noun)
			// Two units of one kind are told apart as the model tells them.
			if i == 0 && word != "" && noun.Word == noun.Noun && noun.Qualifier != "" {
				offer(noun.Qualifier+"_"+word, &noun)
			}
		}
		for _, noun := range nouns { // as in size1 and size2
			name := noun.Quantity.Name
			if digits := name[len(strings.TrimRight(name, "0123456789")):]; digits != "" && n.taken[noun.Own] {
				offer(noun.Own+digits, &noun)
			}
		}
		main := mainQuantity(k)
		why := diag.Note{Span: main.Ident.Span, Message: "no word says what " + main.Name + " holds"}
		isDigits := len(nouns) == 0 && isDigit(main) && !k.Has(isNoDigit)
		switch {
		case !wanted,
			n.ev.IsHeading(main) && !yield("field", diag.Note{Span: main.Ident.Span, Message: main.Name + " picks a field of a table"}),
			isDigits && !yield("digit", diag.Note{Span: main.Syntax.Span, Message: "this domain suggests digit"}),
			k.Has(isLetter) && !yield("number", why):
			return
		}
		stem := ownName(main, k.Indexes)
		if n.taken[stem] && !strings.Contains(stem, "_") {
			stem += "_value" // of color[h, c], where color numbers the c
		}
		for text := stem; yield(text, why); text = stem + strconv.Itoa(n.numbered[stem]+1) {
			n.numbered[stem]++
		}
	}
}

// dimensionName returns the dimension of a class if that is the best name for it, or "".
func dimensionName(k *evidence.Class) string {
	m, thing := k.Measure(), k.Thing()
	switch {
	case m == nil || m.Word == lexicon.Load || k.Lead(m) < evidence.Margin:
		return ""
	case thing != nil && thing.Role == lexicon.Thing && !lexicon.IsReserved(thing.Word): // day says more than time
		return ""
	case m.Word == lexicon.Space:
		nouns := k.Nouns()
		has := func(words ...string) bool {
			return slices.ContainsFunc(nouns, func(s evidence.Sum) bool { return slices.Contains(words, s.Word) })
		}
		if !has("x", "width") || !has("y", "height") {
			return ""
		}
		if k.Indexes {
			return "position"
		}
		return "distance"
	case m.Clear || m.Word == "time": // a penalty is not surely money
		return m.Word
	}
	return ""
}

// wordFor returns the name that a noun of a class gives, or "".
func wordFor(k *evidence.Class, noun *evidence.Sum, best bool) string {
	word := noun.Own
	switch {
	case best && k.NounLead(noun) >= evidence.Margin && (!k.Indexes || noun.Defines() || noun.Dimension != lexicon.Load):
		word = noun.Word
	case word == "" || noun.Quantity.Scope != flow.InModel || noun.Quantity.IsZeroOne() || noun.Word == "variable":
		return ""
	case k.Indexes && !noun.Defines() && (noun.Quantity.Dims != nil || noun.Quantity.Type.Var) && (noun.Role != lexicon.Thing || noun.Word != noun.Noun):
		return "" // the name of an array of positions does not say of what
	}
	if !syntax.IsPlainName(word) || lexicon.IsReserved(word) && len(word) > 2 { // constraints, hours
		return word + "s"
	}
	return word
}

// mainQuantity returns the declaration that best stands for a class.
func mainQuantity(k *evidence.Class) *flow.Quantity {
	i := slices.IndexFunc(k.Quantities, func(q *flow.Quantity) bool { return q.Scope == flow.InModel && !q.Index && !q.IsZeroOne() })
	return cmp.Or(k.Size, k.Quantities[max(i, 0)])
}

var notPlain = regexp.MustCompile(`\W`)

// ownName names a unit after a declaration in whose name no word says what it holds.
func ownName(q *flow.Quantity, indexes bool) string {
	name := strings.ToLower(strings.Trim(notPlain.ReplaceAllString(q.Ident.Name, "_"), "_0123456789"))
	if len(name) == 1 && len(q.Ident.Name) == 2 && syntax.IsPlainName(q.Ident.Name) { // m1 and m2 differ only so
		name = strings.ToLower(strings.TrimSuffix(q.Ident.Name, "_"))
	}
	switch stem := lexicon.Stem(q.Ident.Name); {
	case len(stem) > 2 && !q.Index && !lexicon.IsReserved(stem) && syntax.IsPlainName(stem):
		return stem
	case name == "":
		return "value"
	case q.Index && q.Rank == 2:
		return name + [...]string{"_row", "_column"}[q.Dim]
	case name == "index" || name == "x" || name == "y" || name == "z":
		return name
	case indexes:
		return name + "_index"
	case len(name) < 3 || lexicon.IsReserved(name) || !syntax.IsPlainName(name):
		return name + "_value"
	}
	return name
}

// isLetter reports whether q is a single decision with no word for a name, as those of a puzzle are.
func isLetter(q *flow.Quantity) bool {
	return q.Scope == flow.InModel && q.Type.Var && q.Dims == nil && len(q.Name) == 1
}

func isNoDigit(q *flow.Quantity) bool {
	return q.Syntax != nil && q.Syntax.Domain != nil && !isDigit(q)
}

// isDigit reports whether q is declared to be from 0 or 1 to 9.
func isDigit(q *flow.Quantity) bool {
	if q.Syntax == nil || !q.Type.Var || !flow.IsRange(q.Syntax.Domain) {
		return false
	}
	r := q.Syntax.Domain.(*syntax.Range)
	lo, isConstant := types.Constant(r.Lo)
	hi, _ := types.Constant(r.Hi)
	return isConstant && (lo == 0 || lo == 1) && hi == 9
}
