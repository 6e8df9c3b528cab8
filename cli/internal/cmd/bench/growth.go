package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"path/filepath"
)

// The sizes of the generated models. Start-up is a small part of the smaller.
const (
	smallLines = 3_000
	largeLines = 30_000
)

// A shape is a kind of generated model that strains one stage of inference.
type shape struct {
	name string
	// line is the format of line i. Its operands are i, i-1 and i/3, so that a
	// line depends on the one before it and on one far back.
	line string
}

const firstLine = `include "globals.mzn"; var int: v0; int: k0; array[1..3] of var int: at0;`

var shapes = []shape{
	{"chain", "var 0..99: v%[1]d; constraint v%[2]d - v%[1]d >= 2;"},
	{"products", "int: k%[1]d; var int: v%[1]d; constraint k%[1]d * v%[1]d = k%[2]d * v%[3]d;"},
	{"calls", "predicate p%[1]d(var int: a, var int: b) = a - b < v%[3]d; var int: v%[1]d; constraint p%[1]d(v%[1]d, v%[2]d);"},
	{"schedules", "array[1..3] of var int: at%[1]d; array[1..3] of int: len%[1]d; " +
		"constraint cumulative(at%[1]d, len%[1]d, [1, 2, 1], k0) /\\ at%[1]d[3] + len%[1]d[3] <= at%[3]d[1];"},
}

// grow returns a table of what each shape costs at each size.
func grow() (table string, err error) {
	dir, err := os.MkdirTemp("", "mzu-bench")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(dir)
	small, large := filepath.Join(dir, "small.mzn"), filepath.Join(dir, "large.mzn")
	table = fmt.Sprintf("\nshape\t%d lines\t%d lines\tgrowth\n", smallLines, largeLines)
	for _, s := range shapes {
		if err := errors.Join(s.write(small, smallLines), s.write(large, largeLines)); err != nil {
			return "", err
		}
		costs, err := least([]string{*mzu, "infer", small}, []string{*mzu, "infer", large})
		if err != nil {
			return "", fmt.Errorf("%s: %w", s.name, err)
		}
		table += fmt.Sprintf("%s\t%s\t%s\ttime x%.1f", s.name, costs[0], costs[1], costs[1].ms/costs[0].ms)
		if costs[0].mib > 0 {
			table += fmt.Sprintf(", memory x%.1f", costs[1].mib/costs[0].mib)
		}
		table += "\n"
	}
	return table, nil
}

func (s shape) write(name string, lines int) error {
	f, err := os.Create(name)
	if err != nil {
		return err
	}
	w := bufio.NewWriter(f)
	fmt.Fprintln(w, firstLine)
	for i := 1; i < lines; i++ {
		fmt.Fprintf(w, s.line+"\n", i, i-1, i/3)
	}
	return errors.Join(w.Flush(), f.Close())
}
