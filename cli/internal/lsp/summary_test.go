package lsp

import (
	"strings"
	"testing"
)

func (c *client) askToWriteAll(uri string) []codeAction {
	p := rangeParams{Document: documentID{uri}}
	p.Context.Only = []string{kindWriteAll}
	return ask[[]codeAction](c, "textDocument/codeAction", p)
}

func TestWritingAllSaysWhatStaysOpen(t *testing.T) {
	c := start(t, modern)
	uri := c.open("m.mzn", "unit type crate; int@crate: stock; var int: packed; constraint packed <= stock;\nint: seed;\n")
	ask[codeAction](c, "codeAction/resolve", c.askToWriteAll(uri)[0])
	c.wantShown("Wrote 1 of 2 units. Left open: `seed`, as ")
}

func TestWritingAllSaysWhyItCannot(t *testing.T) {
	const text, reason = "int: a;\nint@crate: b;\n", "while the model has errors; the first is on line 2 of m.mzn"
	c := start(t, `{"textDocument": {"codeAction": {`+literals+`, "disabledSupport": true}}}`)
	if got := c.askToWriteAll(c.open("m.mzn", text)); len(got) != 1 || got[0].Disabled == nil || !strings.Contains(got[0].Disabled.Reason, reason) {
		t.Errorf("got %+v, want one disabled action", got)
	}
	c = start(t, basic)
	if got := c.askToWriteAll(c.open("m.mzn", text)); len(got) > 0 {
		t.Errorf("got %+v, want no action", got)
	}
	c.wantShown(reason)
}
