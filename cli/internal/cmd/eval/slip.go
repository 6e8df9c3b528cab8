package main

// A slip is a small mistake that leaves a model looking right. One walk over
// the constraints and the objective makes a slip at every place that allows
// one, and a few of each kind are then drawn. Nothing here knows about units,
// so many slips join things of one unit and no unit checker could catch them.

import (
	"math/rand/v2"
	"slices"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

const (
	slipsPerKind = 5 // in each model, so that a long model weighs no more than a short one
	seed         = 1
)

type slipKind int

const (
	wrongName slipKind = iota
	wrongLoopVariable
	swapped
	wrongOperator
	slipKinds
)

func (k slipKind) String() string {
	return [...]string{"wrong name", "wrong loop variable", "subscripts or arguments swapped", "wrong operator"}[k]
}

type slip struct {
	kind  slipKind
	file  *source.File
	edits []source.Edit
}

type seeder struct {
	shapes shapes
	random *rand.Rand
	file   *source.File
	locals []local // in scope, innermost last
	slips  [slipKinds][]slip
}

type local struct {
	name string
	loop bool
}

// seedSlips returns up to slipsPerKind slips of each kind, always the same for the same files.
func seedSlips(files []*syntax.File) []slip {
	s := seeder{shapes: shapesOf(files), random: rand.New(rand.NewPCG(seed, seed))}
	for _, f := range files {
		s.file = f.Source
		for _, item := range f.Items {
			switch item := item.(type) {
			case *syntax.Constraint:
				s.walk(item.X)
			case *syntax.Solve:
				s.walk(item.Objective)
			}
		}
	}
	var drawn []slip
	for _, all := range s.slips {
		s.random.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
		drawn = append(drawn, all[:min(len(all), slipsPerKind)]...)
	}
	return drawn
}

func (s *seeder) walk(n syntax.Node) { syntax.Inspect(n, s.visit) }

func (s *seeder) visit(n syntax.Node) bool {
	switch n := n.(type) {
	case *syntax.Ident:
		s.misname(n)
	case *syntax.Access:
		s.swap(n.Subscripts)
	case *syntax.Call:
		s.swap(orderedArguments(n))
	case *syntax.Chain:
		s.mistakeOperators(n)
	case *syntax.WithAnns:
		s.walk(n.X)
		return false
	case *syntax.Comprehension:
		s.comprehension(n)
		return false
	case *syntax.Let:
		s.let(n)
		return false
	}
	return true
}

func (s *seeder) comprehension(c *syntax.Comprehension) {
	outer := s.locals
	for _, g := range c.Generators {
		s.walk(g.X)
		for _, name := range g.Names {
			s.locals = append(s.locals, local{name.Name, !g.Assign})
		}
		s.walk(g.Where)
	}
	s.walk(c.Body)
	s.locals = outer
}

func (s *seeder) let(l *syntax.Let) {
	outer := s.locals
	for _, item := range l.Items {
		s.walk(item)
		if d, ok := item.(*syntax.Decl); ok {
			s.locals = append(s.locals, local{name: d.Name.Name})
		}
	}
	s.walk(l.Body)
	s.locals = outer
}

func (s *seeder) lookup(name string) (local, bool) {
	for _, l := range slices.Backward(s.locals) {
		if l.name == name {
			return l, true
		}
	}
	return local{}, false
}

// misname puts another name of the same sort in the place of id.
func (s *seeder) misname(id *syntax.Ident) {
	if l, isLocal := s.lookup(id.Name); l.loop {
		var loops []string
		for _, l := range s.locals {
			if l.loop && l.name != "_" {
				loops = append(loops, l.name)
			}
		}
		if other := s.another(loops, id.Name); syntax.IsPlainName(other) {
			s.add(wrongLoopVariable, source.Edit{Span: id.Span, Text: other})
		}
	} else if declared := s.shapes.of[id.Name]; !isLocal && declared.isNumeric() {
		other := s.another(s.shapes.names[declared], id.Name)
		if _, hidden := s.lookup(other); !hidden && syntax.IsPlainName(other) {
			s.add(wrongName, source.Edit{Span: id.Span, Text: other})
		}
	}
}

// another draws one of the words that is not word, or returns "" if there is none.
func (s *seeder) another(words []string, word string) string {
	if !slices.ContainsFunc(words, func(w string) bool { return w != word }) {
		return ""
	}
	for {
		if other := words[s.random.IntN(len(words))]; other != word {
			return other
		}
	}
}

// swap exchanges two of the expressions, unless MiniZinc would plainly object.
func (s *seeder) swap(list []syntax.Expr) {
	if len(list) < 2 {
		return
	}
	order := s.random.Perm(len(list))
	a, b := list[order[0]], list[order[1]]
	aText, bText := s.file.Slice(a.Where()), s.file.Slice(b.Where())
	if aText != bText && s.rank(a) == s.rank(b) {
		s.add(swapped, source.Edit{Span: a.Where(), Text: bText}, source.Edit{Span: b.Where(), Text: aText})
	}
}

// orderedArguments returns the arguments of a call for which their order matters.
func orderedArguments(call *syntax.Call) []syntax.Expr {
	if call.Name.Name == "min" || call.Name.Name == "max" {
		return nil
	}
	var list []syntax.Expr
	for _, arg := range call.Args {
		if arg.Name == nil {
			list = append(list, arg.X)
		}
	}
	return list
}

// rank returns the number of dimensions that e plainly has.
func (s *seeder) rank(e syntax.Expr) int {
	switch e := e.(type) {
	case *syntax.Annotated:
		return s.rank(e.X)
	case *syntax.Paren:
		return s.rank(e.X)
	case *syntax.Ident:
		if _, isLocal := s.lookup(e.Name); !isLocal {
			return s.shapes.of[e.Name].rank()
		}
	case *syntax.ArrayLit:
		return e.Dims
	case *syntax.Comprehension:
		if !e.Set {
			return 1
		}
	}
	return 0
}

func (s *seeder) mistakeOperators(c *syntax.Chain) {
	for i, link := range c.Links[1:] {
		switch link.Op {
		case syntax.Add, syntax.Sub, syntax.Mul, syntax.Quo, syntax.Div:
			between := source.Span{Start: c.Links[i].X.Where().End, End: link.X.Where().Start}
			other := s.another([]string{"+", "-", "*"}, link.Op.String())
			s.add(wrongOperator, source.Edit{Span: between, Text: " " + other + " "})
		}
	}
}

func (s *seeder) add(kind slipKind, edits ...source.Edit) {
	s.slips[kind] = append(s.slips[kind], slip{kind, s.file, edits})
}
