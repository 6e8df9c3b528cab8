package lsp

import (
	"strings"
	"testing"
)

const timed = "\ufeffunit type time;\r\n/* 😀 */ var int@time: time;\r\nconstraint time <= 9@time;\r\n"

func at(uri, content, part string) positionParams {
	return positionParams{documentID{uri}, last(content, part).Start}
}

func TestRename(t *testing.T) {
	c := start(t, modern)
	uri := c.open("a.mzn", timed)
	unit := at(uri, timed, "time")
	if got := ask[renameTarget](c, "textDocument/prepareRename", unit); got != (renameTarget{last(timed, "time"), "time"}) {
		t.Errorf("prepareRename gives %+v", got)
	}
	edit := ask[workspaceEdit](c, "textDocument/rename", renameParams{unit, "minute"})
	want := "\ufeffinclude \"units.mzn\";\r\n/* 😀 */ var int@minute: time;\r\nconstraint time <= 9@minute;\r\n"
	if got := c.perform(codeAction{Edit: &edit}, uri, timed); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestRenameRefuses(t *testing.T) {
	const scaled = "include \"units.mzn\";\nint@hour: a;\nint@minute: b = a;\n"
	c := start(t, modern)
	uri := c.open("a.mzn", timed)
	variable := at(uri, timed, "time <=")
	if got := ask[*renameTarget](c, "textDocument/prepareRename", variable); got != nil {
		t.Errorf("a variable can be renamed: %+v", got)
	}
	c.wantRefusal(codeRequestFailed, "textDocument/rename", renameParams{variable, "span"})
	c.wantRefusal(codeRequestFailed, "textDocument/rename", renameParams{at(uri, timed, "time"), "two words"})

	err := c.conn.Call(t.Context(), "textDocument/rename", renameParams{at(c.open("b.mzn", scaled), scaled, "hour"), "day"}, nil)
	if err == nil || !strings.Contains(err.Error(), "b.mzn:3:17: a conversion by 1440") {
		t.Errorf("got %v", err)
	}
}

func TestRenameCoversModelsThatShareAFile(t *testing.T) {
	const shared, model = "unit type time;\nint@time: limit;\n", "include \"shared.mzn\";\nvar int@time: x;\n"
	c := start(t, modern)
	texts := map[string]string{c.save("shared.mzn", shared): shared, c.open("a.mzn", model): model, c.open("b.mzn", model): model}
	apart := c.open("c.mzn", shared)
	edit := ask[workspaceEdit](c, "textDocument/rename", renameParams{at(c.uri("a.mzn"), model, "time"), "span"})
	for uri, text := range texts {
		if got, want := c.perform(codeAction{Edit: &edit}, uri, text), strings.ReplaceAll(text, "time", "span"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if got := c.perform(codeAction{Edit: &edit}, apart, shared); got != shared || len(edit.DocumentChanges) != len(texts) {
		t.Errorf("the edit is %+v", edit)
	}
}

func TestRenamingHintSetsItsDeclaration(t *testing.T) {
	const text = "int: ndays;\nvar 0..9: last;\nconstraint last < ndays;\n"
	c := start(t, basic)
	uri := c.open("m.mzn", text)
	at := positionParams{documentID{uri}, position{0, len("int")}}
	if ask[*renameTarget](c, "textDocument/prepareRename", at) == nil {
		t.Error("a hint cannot be renamed")
	}
	got := edited(text, ask[workspaceEdit](c, "textDocument/rename", renameParams{at, "day"}).Changes[uri])
	if !strings.Contains(got, "int@day: ndays;") || !strings.Contains(got, `include "units.mzn";`) {
		t.Errorf("got\n%s", got)
	}
}
