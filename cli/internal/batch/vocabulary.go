package batch

// Two variants of a model each have a `capacity`, and one would call its unit
// load and the other demand. So the units of what variants declare alike form a
// group, and the names that inference invents give way to the best of the group.

import (
	"maps"
	"slices"
	"strings"

	"mzu/infer"
	"mzu/internal/lang/unittable"
	"mzu/internal/lists"
)

// maxCompared is how many earlier models with a declaration of the same name a model is compared with.
const maxCompared = 8

// A term is the name of one basic unit in one model.
type term struct {
	model *Model
	name  string
}

// A group is the terms for one thing: at most one of each model, in their order.
type group []term

// ShareNames gives some analysed models one vocabulary, and analyses anew those whose names change.
func ShareNames(models []*Model, analyse func(*Model) error) {
	models = lists.Filter(models, func(m *Model) bool { return m.Result != nil && m.Result.Declarations != nil })
	if len(models) < 2 {
		return
	}
	taken, claimed := make(map[term]bool), make(map[term]bool)
	for _, m := range models {
		m.unitNames = make(map[string]string)
		for _, d := range m.Result.Declarations {
			for name := range d.Exponents {
				t := term{m, name}
				taken[t], claimed[t] = true, claimed[t] || !d.Open
			}
		}
	}
	for _, g := range groupTerms(models) {
		name := g.bestName(taken, claimed)
		for _, t := range g {
			if renamed := (term{t.model, name}); name != "" && t.isInvented() && !taken[renamed] {
				taken[renamed] = true
				t.model.unitNames[t.name] = name
			}
		}
	}
	inParallel(lists.Filter(models, func(m *Model) bool { return len(m.unitNames) > 0 }), func(m *Model) { m.Try(analyse) })
}

func (t term) isInvented() bool { return slices.Contains(t.model.Result.Invented, t.name) }

// bestName prefers a name that all members can take, then one that is written,
// then one that is not left open, then a plain word, then the commonest.
// A real unit is never lent, as no name tells a scale.
func (g group) bestName(taken, claimed map[term]bool) (best string) {
	byName := make(map[string]group)
	for _, t := range g {
		byName[t.name] = append(byName[t.name], t)
	}
	var most []int
	for _, first := range g {
		name, votes := first.name, byName[first.name]
		dimension, isBuiltin := unittable.BuiltinDimension(name)
		if first != votes[0] || isBuiltin && dimension != name && !first.isInvented() {
			continue
		}
		merit := []int{
			count(!slices.ContainsFunc(g, func(t term) bool { return t.name != name && taken[term{t.model, name}] })),
			count(slices.ContainsFunc(votes, func(t term) bool { return !t.isInvented() })),
			count(slices.ContainsFunc(votes, func(t term) bool { return claimed[t] })),
			count(!strings.Contains(name, "_")),
			len(votes),
		}
		if slices.Compare(merit, most) > 0 {
			best, most = name, merit
		}
	}
	return best
}

func count(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// groupTerms returns the groups of more than one term.
func groupTerms(models []*Model) (groups []group) {
	index := make(map[term]int) // into groups, plus one
	holders := make(map[string][]*Model)
	declared := make(map[*Model]map[string]infer.Declaration)
	ids := identities{}
	for _, m := range models {
		declared[m] = make(map[string]infer.Declaration)
		var others []*Model
		for _, d := range m.Result.Declarations {
			if d.Scope == infer.ScopeModel {
				declared[m][d.Name] = d
				others = append(others, holders[d.Name][max(0, len(holders[d.Name])-maxCompared):]...)
				holders[d.Name] = append(holders[d.Name], m)
			}
		}
		var pairs [][2]term
		votes, seen := make(map[[2]term]int), map[*Model]bool{m: true}
		for _, other := range others {
			if !seen[other] {
				seen[other] = true
				for _, names := range alike(m, declared[m], declared[other], ids) {
					pair := [2]term{{m, names[0]}, {other, names[1]}}
					pairs = append(pairs, pair)
					votes[pair]++
				}
			}
		}
		// Where the two divide their declarations differently, most of them decide.
		slices.SortStableFunc(pairs, func(a, b [2]term) int { return votes[b] - votes[a] })
		for _, pair := range pairs {
			own, other := pair[0], pair[1]
			if index[own] > 0 {
				continue
			}
			if index[other] == 0 {
				groups = append(groups, group{other})
				index[other] = len(groups)
			}
			if g := groups[index[other]-1]; g[len(g)-1].model != m {
				index[own] = index[other]
				groups[index[own]-1] = append(g, own)
			}
		}
	}
	return groups
}

// alike returns what two models call the units of the declarations that both
// have: in a file that they share, or anywhere if they are variants of one model.
func alike(m *Model, own, other map[string]infer.Declaration, ids identities) [][2]string {
	var all, included [][2]string
	common, telling := 0, 0
	for _, d := range m.Result.Declarations {
		if twin, ok := other[d.Name]; ok && d.Scope == infer.ScopeModel {
			common, telling = common+1, telling+count(len(d.Name) > 2)
			pairs := counterparts(d.Exponents, twin.Exponents)
			all = append(all, pairs...)
			if ids.of(d.File) == ids.of(twin.File) {
				included = append(included, pairs...)
			}
		}
	}
	// Any two models may have an n and an x, and any large one what a small one has.
	small, large := min(len(own), len(other)), max(len(own), len(other))
	if 2*common >= small && 3*common >= large && (telling > 1 || common > 3 || telling > 0 && 2*common > large) {
		return all
	}
	return included
}

// counterparts pairs the factors of two units of one shape, as worth/piece and cost/item are.
func counterparts(a, b map[string]int) (pairs [][2]string) {
	byExponent := make(map[int]string)
	for name, exp := range b {
		byExponent[exp] = name
	}
	for _, name := range slices.Sorted(maps.Keys(a)) {
		if twin := byExponent[a[name]]; twin != "" {
			pairs = append(pairs, [2]string{name, twin})
			delete(byExponent, a[name])
		}
	}
	if len(pairs) != len(a) || len(pairs) != len(b) {
		return nil
	}
	return pairs
}
