package erase

import (
	"strconv"
	"strings"

	"mzu/internal/lang/syntax"
)

// stem starts every name that erasure makes up.
const stem = "mzu"

// names knows the names in a model's text, and makes up others.
type names struct {
	files     []*syntax.File
	unused    string // the prefix, once it is chosen
	locals    int
	functions map[string]bool // nil until it is needed
}

// prefix returns the first of mzu_, mzu1_, mzu2_... that no file contains.
func (n *names) prefix() string {
	if n.unused != "" {
		return n.unused
	}
	taken := make(map[string]bool)
	for _, f := range n.files {
		for _, rest, found := strings.Cut(f.Source.Text, stem); found; _, rest, found = strings.Cut(rest, stem) {
			if tail := strings.TrimLeft(rest, "0123456789"); strings.HasPrefix(tail, "_") {
				taken[rest[:len(rest)-len(tail)]] = true
			}
		}
	}
	number := ""
	for i := 1; taken[number]; i++ {
		number = strconv.Itoa(i)
	}
	n.unused = stem + number + "_"
	return n.unused
}

// local returns a new name to bind.
func (n *names) local() string {
	n.locals++
	return n.prefix() + strconv.Itoa(n.locals)
}

// isFunction reports whether the model has a function of its own by that name.
func (n *names) isFunction(name string) bool {
	if n.functions == nil {
		n.functions = make(map[string]bool)
		for _, f := range n.files {
			for _, item := range f.Items {
				if function, ok := item.(*syntax.Func); ok {
					n.functions[function.Name.Name] = true
				}
			}
		}
	}
	return n.functions[name]
}
