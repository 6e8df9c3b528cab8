package infer_test

// No answer may depend on a scale in silence. So random models come in pairs,
// for which MiniZinc must find the same unless mzu has something to say.

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"mzu/infer"
	"mzu/internal/mzntest"
)

var scaleBatches = flag.Uint64("scale.batches", 2, "how many batches of random models each test of scales tries")

const modelsPerBatch = 150

// eachBatch runs a test on seeded batches of modellers, of integers and of floats in turn.
func eachBatch(t *testing.T, test func(t *testing.T, next func() *modeller)) {
	records := mzntest.HasRecords(t)
	for seed := range *scaleBatches {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			random, count := rand.New(rand.NewPCG(seed, 2)), 0
			test(t, func() *modeller {
				count++
				return &modeller{Rand: random, ladders: ladders, prefix: fmt.Sprint("m", count), float: seed%2 == 1, records: records}
			})
		})
	}
}

func TestAnswersDoNotDependOnScale(t *testing.T) {
	eachBatch(t, func(t *testing.T, next func() *modeller) {
		comparePairs(t, modelsPerBatch/5, func() ([2]string, bool) {
			m := next()
			m.careless = true
			m.write(1 + m.IntN(3))
			restated := slices.Clone(m.inputs)
			in := &restated[m.IntN(len(restated))]
			lower := in.rung - 1
			for lower >= 0 && in.ladder[in.rung].size%in.ladder[lower].size != 0 {
				lower--
			}
			if lower < 0 || in.counted {
				return [2]string{}, false
			}
			in.value, in.rung = in.value*in.ladder[in.rung].size/in.ladder[lower].size, lower
			return [2]string{m.text(m.inputs), m.text(restated)}, true
		})
	})
}

func TestUnitsDoNotComeOffInSilence(t *testing.T) {
	eachBatch(t, func(t *testing.T, next func() *modeller) {
		comparePairs(t, modelsPerBatch/10, func() ([2]string, bool) {
			m := next()
			// With several scales in each family, any unit that came off would be reported.
			for dim := range m.ladders {
				if m.IntN(3) > 0 {
					m.ladders[dim] = ladder{ladders[dim][m.IntN(len(ladders[dim]))]}
				}
			}
			m.write(1 + m.IntN(3))
			stripped, ok := m.stripped()
			return [2]string{m.text(m.inputs), stripped}, ok
		})
	})
}

func TestModelsWithNothingToGuessAreQuiet(t *testing.T) {
	eachBatch(t, func(t *testing.T, next func() *modeller) {
		for range modelsPerBatch {
			m := next()
			if m.oneScale = m.IntN(2) == 0; m.oneScale {
				m.ladders, m.careless = [2]ladder{ladders[0][1:2], ladders[1][1:2]}, true
			}
			m.write(1 + m.IntN(3))
			text := m.text(m.inputs)
			for _, d := range single(text).check(t).Diagnostics {
				// ceil(kg, x) is there to convert, so it does ask what x is in.
				if (d.Code == "assumed-scale" || d.Code == "ambiguous-scale") && !(m.oneScale && upcastPattern.MatchString(text)) {
					t.Errorf("%sgets %s", text, describe([]infer.Diagnostic{d}))
				}
			}
		}
	})
}

var (
	upcastPattern   = regexp.MustCompile(`(ceil|floor|round)\(\w+,`)
	unitNamePattern = regexp.MustCompile(`[a-zA-Z]+`)
)

// stripped returns the model with the units off some declarations, or false if
// it then no longer writes each of their scales.
func (m *modeller) stripped() (string, bool) {
	inputs, formulas := slices.Clone(m.inputs), make(map[int]bool)
	var names []string
	for range 1 + m.IntN(3) {
		if in := &inputs[m.IntN(len(inputs))]; !in.literal && !formulas[in.formula] {
			in.bare, formulas[in.formula] = true, in.formula > 0
			names = append(names, unitNamePattern.FindAllString(in.unit(), -1)...)
		}
	}
	text := m.text(inputs)
	words := unitNamePattern.FindAllString(text, -1)
	return text, names != nil && !slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(words, name) })
}

// comparePairs makes a batch of pairs, of which mzu must be silent on some, and evaluates those.
func comparePairs(t *testing.T, leastQuiet int, makePair func() ([2]string, bool)) {
	var quiet [2][]string
	for tried := 0; tried < modelsPerBatch; {
		if pair, ok := makePair(); ok {
			if tried++; isQuiet(t, pair[1]) && isQuiet(t, pair[0]) {
				quiet[0], quiet[1] = append(quiet[0], pair[0]), append(quiet[1], pair[1])
			}
		}
	}
	if t.Logf("%d quiet pairs", len(quiet[0])); len(quiet[0]) < leastQuiet {
		t.Errorf("mzu has something to say about all but %d of %d pairs", len(quiet[0]), modelsPerBatch)
	}
	first, second := answers(t, quiet[0]), answers(t, quiet[1])
	for i := range first {
		if math.Abs(first[i]-second[i]) > 1e-6+1e-9*math.Abs(first[i]) {
			t.Errorf("%s\ngives %v, but\n%s\ngives %v", quiet[0][i], first[i], quiet[1][i], second[i])
		}
	}
}

func isQuiet(t *testing.T, text string) bool {
	return !slices.ContainsFunc(single(text).check(t).Diagnostics, func(d infer.Diagnostic) bool {
		if d.Code == "syntax" {
			t.Fatalf("%s\n%s", d.Message, text)
		}
		return d.Severity == infer.Error || strings.HasSuffix(d.Code, "-scale") || d.Code == "late-conversion"
	})
}

// answers erases some models one by one, and has MiniZinc evaluate them at once.
func answers(t *testing.T, models []string) (values []float64) {
	var all strings.Builder
	for i, model := range models { // they share no name but those of the functions that erasure adds
		all.WriteString(strings.ReplaceAll(single(model).erased(t).text(), "mzu_", fmt.Sprint("mzu", i, "_")))
	}
	for _, word := range strings.Fields(mzntest.Solve(t, all.String())) {
		value, err := strconv.ParseFloat(word, 64)
		if err != nil {
			t.Fatal(err)
		}
		values = append(values, value)
	}
	if len(values) != len(models) {
		t.Fatalf("got %d values for %d models", len(values), len(models))
	}
	return values
}
