package lsp

import (
	"slices"
	"strings"
	"testing"

	"mzu/infer"
)

const plain = "int: max_weight;\r\n/* 😀 */ var int: weight;\r\nconstraint weight <= max_weight;\r\n"

func (c *client) actions(uri string, at textRange, only ...string) []codeAction {
	c.Helper()
	params := rangeParams{Document: documentID{uri}, Range: at}
	params.Context.Only = only
	return ask[[]codeAction](c, "textDocument/codeAction", params)
}

func (c *client) wantTitles(actions []codeAction, want ...string) {
	c.Helper()
	var got []string
	for _, a := range actions {
		got = append(got, a.Title)
	}
	if !slices.Equal(got, want) {
		c.Fatalf("the actions are %q, want %q", got, want)
	}
}

// perform returns what an action makes of a file's content.
func (c *client) perform(a codeAction, uri, content string) string {
	c.Helper()
	if a.Edit == nil {
		a = ask[codeAction](c, "codeAction/resolve", a)
	}
	edits := a.Edit.Changes[uri]
	for _, change := range a.Edit.DocumentChanges {
		if change.Document.URI == uri {
			edits = change.Edits
		}
	}
	return edited(content, edits)
}

func TestWriteOneOrAll(t *testing.T) {
	content := withoutHints(hinted)
	for _, capabilities := range []string{basic, modern} {
		c := start(t, capabilities)
		uri := c.open("a.mzn", content)
		actions := c.actions(uri, last(content, ": load"))
		c.wantTitles(actions, "Write @kg on load", "Write all units")
		if lazy := actions[0].Edit == nil; lazy != (capabilities == modern) {
			t.Errorf("with the capabilities %s, the edit is %+v", capabilities, actions[0].Edit)
		}
		if got, want := c.perform(actions[0], uri, content), strings.Replace(content, "var int", "var int@kg", 1); got != want {
			t.Errorf("writing one gives\n%s\nwant\n%s", got, want)
		}
		all := c.perform(actions[1], uri, content)
		c.retype(uri, all)
		c.wantCodes(uri)
		c.wantHints(uri, all)
		c.wantTitles(c.actions(uri, everything()))
	}
}

func TestWriteInEitherStyle(t *testing.T) {
	for i, style := range []infer.Style{infer.Inline, infer.Comments} {
		c := start(t, modern)
		uri := c.open("a.mzn", plain)
		actions := c.actions(uri, everything(), "source")
		c.wantTitles(actions, "Write all units", "Write all units as comments")

		c.save("b.mzn", plain)
		path, _ := pathOf(c.uri("b.mzn"))
		r, err := infer.Infer(path, infer.Config{Style: style})
		if err != nil {
			t.Fatal(err)
		}
		want, err := r.Annotate()
		if err != nil {
			t.Fatal(err)
		}
		if got := c.perform(actions[i], uri, plain); got != want[0].Text {
			t.Errorf("the action gives\n%s\nbut Annotate\n%s", got, want[0].Text)
		}
	}
}

func TestStyleOption(t *testing.T) {
	c := connect(t, infer.Config{}).initialize(basic, `{"style": "comments"}`)
	c.wantTitles(c.actions(c.open("a.mzn", plain), everything(), kindWriteAll), "Write all units as comments")
}

func TestWriteIncludedFile(t *testing.T) {
	c := start(t, modern)
	const part = "int: tare; constraint tare <= limit;"
	closed := c.save("part.mzn", "\ufeff"+part)
	uri := c.open("main.mzn", sound+`include "part.mzn";`)
	a := ask[codeAction](c, "codeAction/resolve", c.actions(uri, textRange{})[0])
	if got := c.perform(a, closed, part); !strings.HasPrefix(got, "int@kg: tare;") {
		t.Errorf("the included file becomes %q", got)
	}
	for _, change := range a.Edit.DocumentChanges {
		if id := change.Document; (id.Version != nil) != (id.URI == uri) {
			t.Errorf("%s has the version %v", id.URI, id.Version)
		}
	}
}

func TestWriteFixesStrictErrors(t *testing.T) {
	c := connect(t, infer.Config{Strict: true}).initialize(modern, "null")
	const content = `include "units.mzn"; var int@kg: load; constraint load <= 5;`
	uri := c.open("a.mzn", content)
	c.wantCodes(uri, "unit-mismatch")
	c.retype(uri, c.perform(c.actions(uri, everything())[0], uri, content))
	c.wantCodes(uri)

	again := c.actions(uri, everything())[0]
	if got := c.perform(again, uri, ""); got != "" {
		t.Errorf("writing again inserts %q", got)
	}
}

func TestNothingToWriteWithErrors(t *testing.T) {
	c := start(t, modern)
	c.wantTitles(c.actions(c.open("a.mzn", sound+slip), everything(), kindWriteOne, kindWriteAll))
}

func TestOutdatedAction(t *testing.T) {
	c := start(t, modern)
	uri := c.open("a.mzn", sound)
	actions := c.actions(uri, everything())
	c.retype(uri, strings.Replace(sound, "<= limit", "<= fee", 1))
	c.wantRefusal(codeContentModified, "codeAction/resolve", actions[0])
	c.retype(uri, sound+slip)
	c.wantRefusal(codeRequestFailed, "codeAction/resolve", actions[1])
}
