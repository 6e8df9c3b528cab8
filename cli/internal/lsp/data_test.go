package lsp

import (
	"io/fs"
	"testing"

	"mzu/infer"
)

const storeModel = "unit type crate; unit type shift;\nint@crate: stock;\nint@shift: length;\n"

func TestDataIsCheckedAgainstItsModel(t *testing.T) {
	c := start(t, modern)
	c.save("roster.mzn", "int: stock; int: staff;")
	c.save("store.mzn", storeModel)
	uri := c.open("data/small.dzn", "stock = 3@crate; length = 8;")
	c.wantCodes(uri)
	c.retype(uri, "stock = 3@shift; length = 8;")
	c.wantCodes(uri, "unit-mismatch")
	c.retype(uri, "stock = 3; length = 8;")
	c.wantCodes(uri)
}

func TestStrayDataIsNoModel(t *testing.T) {
	c := start(t, modern)
	uri := c.open("stray.dzn", "stock = 3@crate;")
	c.wantCodes(uri)
	if c.published[uri].Version == nil {
		t.Error("the client is not told that the data has been read")
	}
}

func TestDataIsCheckedWithoutADisk(t *testing.T) {
	c := connect(t, infer.Config{ReadFile: func(string) ([]byte, error) { return nil, fs.ErrNotExist }}).initialize(modern, "null")
	uri := c.open("model.dzn", "stock = 3@shift; misspelt = 1;")
	c.open("model.mzn", storeModel)
	c.wantCodes(uri, "unit-mismatch")
}

func TestRenameReachesData(t *testing.T) {
	const data = "stock = 3@crate;\n"
	c := start(t, basic)
	model, open := c.open("store.mzn", storeModel), c.open("open.dzn", data)
	saved, foreign := c.save("data/saved.dzn", data), c.save("other.dzn", "pallets = 3@crate;\n")
	hidden := c.save("._saved.dzn", data)
	c.save("broken.dzn", "stock = 3@crate +;\n")
	for _, at := range []positionParams{after(model, storeModel, "crate"), after(open, data, "crate")} {
		changes := ask[workspaceEdit](c, "textDocument/rename", renameParams{at, "box"}).Changes
		for _, uri := range []string{open, saved} {
			if got := edited(data, changes[uri]); got != "stock = 3@box;\n" {
				t.Errorf("%s becomes %q", uri, got)
			}
		}
		if len(changes[model]) != 2 || changes[foreign] != nil || changes[hidden] != nil {
			t.Errorf("got the changes %v", changes)
		}
		c.wantShown("`crate` was not renamed in broken.dzn")
	}
}
