package lsp

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/sourcegraph/jsonrpc2"

	"mzu/infer"
)

const appliesEdits = `{"workspace": {"applyEdit": true}}`

func TestActionOptionsNeedLiterals(t *testing.T) {
	for capabilities, want := range map[string]string{`{}`: "false", appliesEdits: "true", basic: `"resolveProvider":true`} {
		c := connect(t, infer.Config{})
		can := ask[initialized](c, "initialize", c.initializeParams(capabilities, "null")).Capabilities
		literal := capabilities == basic
		if got := string(can.CodeAction); !strings.Contains(got, want) || strings.HasPrefix(got, "{") != literal || (can.ExecuteCommand == nil) != literal {
			t.Errorf("a client with %s is offered %s and the commands %v", capabilities, got, can.ExecuteCommand)
		}
	}
}

func TestCommandsInPlaceOfLiterals(t *testing.T) {
	c := start(t, appliesEdits)
	uri := c.open("a.mzn", sound)
	offered := ask[[]map[string]json.RawMessage](c, "textDocument/codeAction", rangeParams{Document: documentID{uri}, Range: everything()})
	if len(offered) == 0 {
		t.Fatal("nothing is offered")
	}
	for _, o := range offered {
		if len(o) != 3 || o["title"] == nil || o["arguments"] == nil || string(o["command"]) != `"`+commandApply+`"` {
			t.Errorf("%s is not a command", o)
		}
	}

	ask[*struct{}](c, "workspace/executeCommand", offered[0])
	if len(c.applied) != 1 {
		t.Fatalf("the client is asked to apply %+v", c.applied)
	}
	if got, want := edited(sound, c.applied[0].Edit.Changes[uri]), strings.Replace(sound, "var int", "var int@kg", 1); got != want {
		t.Errorf("the command gives\n%s\nwant\n%s", got, want)
	}

	c.retype(uri, "")
	c.wantRefusal(codeContentModified, "workspace/executeCommand", offered[0])
	c.wantRefusal(jsonrpc2.CodeInvalidParams, "workspace/executeCommand", command{Command: commandApply})
}

func TestNoCommandsWithoutApplyEdit(t *testing.T) {
	c := start(t, `{}`)
	c.wantTitles(c.actions(c.open("a.mzn", sound), everything()))
}
