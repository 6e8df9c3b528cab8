package erase

import (
	"regexp"
	"strconv"
	"sync"

	"mzu/internal/lang/syntax"
)

// names knows the names in a model's text, and makes up others.
type names struct {
	functions map[string]bool
	prefix    func() string // starts every name that erasure makes up
	locals    int
}

func namesIn(files []*syntax.File) names {
	n := names{functions: make(map[string]bool), prefix: sync.OnceValue(func() string { return unusedPrefix(files) })}
	for _, f := range files {
		for _, item := range f.Items {
			if function, ok := item.(*syntax.Func); ok {
				n.functions[function.Name.Name] = true
			}
		}
	}
	return n
}

// unusedPrefix returns the first of mzu_, mzu1_, mzu2_... that no file contains.
func unusedPrefix(files []*syntax.File) string {
	pattern, taken := regexp.MustCompile(`mzu\d*_`), make(map[string]bool)
	for _, f := range files {
		for _, prefix := range pattern.FindAllString(f.Source.Text, -1) {
			taken[prefix] = true
		}
	}
	prefix := "mzu_"
	for i := 1; taken[prefix]; i++ {
		prefix = "mzu" + strconv.Itoa(i) + "_"
	}
	return prefix
}

// local returns a new name to bind.
func (n *names) local() string {
	n.locals++
	return n.prefix() + strconv.Itoa(n.locals)
}
