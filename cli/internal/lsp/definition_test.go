package lsp

import (
	"reflect"
	"testing"
)

func TestDefinition(t *testing.T) {
	const (
		header = "% The units.\nunit type crate;\n"
		text   = "include \"units.mzn\";\ninclude \"header.mzn\";\nenum CAKE;\nint@(crate/CAKE): size;\nint@kg: load;\n"
	)
	c := start(t, modern)
	other, uri := c.save("header.mzn", header), c.open("m.mzn", text)
	for part, want := range map[string]*location{
		"crate":  {other, last(header, "crate")},
		"/CAKE":  {uri, textRange{position{2, 5}, position{2, 9}}},
		"header": {other, textRange{}},
		"kg":     nil,
		"load":   nil,
	} {
		if got := ask[*location](c, "textDocument/definition", after(uri, text, part)); !reflect.DeepEqual(got, want) {
			t.Errorf("%s leads to %v, want %v", part, got, want)
		}
	}
}
