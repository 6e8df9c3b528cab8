package lsp

import (
	"testing"

	"mzu/infer"
)

// withFolders starts a client whose library is in lib, in each of the named folders.
func withFolders(t *testing.T, names ...string) *client {
	c := connect(t, infer.Config{})
	p := c.initializeParams(basic, `{"includeDirs": ["lib"]}`)
	for _, name := range names {
		p.WorkspaceFolders = append(p.WorkspaceFolders, documentID{c.uri(name)})
	}
	p.RootURI = p.WorkspaceFolders[0].URI
	ask[initialized](c, "initialize", p)
	return c
}

func limitIn(unit string) string { return `include "units.mzn"; int@` + unit + `: limit;` }

func loadIn(unit string) string {
	return `include "base.mzn"; var int<@` + unit + `>: load; constraint load <= limit;`
}

func TestIncludeDirsOfEveryFolder(t *testing.T) {
	c := withFolders(t, "a", "b", "a/inner", "bare")
	c.save("a/lib/base.mzn", limitIn("kg"))
	c.save("b/lib/base.mzn", limitIn("gram"))
	c.save("a/inner/lib/base.mzn", limitIn("tonne"))
	for name, unit := range map[string]string{"a/m.mzn": "kg", "b/deep/m.mzn": "gram", "a/inner/m.mzn": "tonne", "bare/m.mzn": "kg"} {
		c.wantHints(c.open(name, withoutHints(loadIn(unit))), loadIn(unit))
	}
}

func TestFoldersChange(t *testing.T) {
	c := withFolders(t, "a")
	c.save("b/lib/base.mzn", limitIn("kg"))
	uri := c.open("a/m.mzn", withoutHints(loadIn("kg")))
	c.wantCodes(uri, "missing-include")

	var add, remove didChangeFoldersParams
	add.Event.Added = []documentID{{c.uri("b")}}
	c.notify("workspace/didChangeWorkspaceFolders", add)
	c.wantCodes(uri)

	remove.Event.Removed = []documentID{{c.uri("b") + "/"}}
	c.notify("workspace/didChangeWorkspaceFolders", remove)
	c.wantCodes(uri, "missing-include")
}
