package lsp

import (
	"strings"
	"testing"
)

const hinted = `include "units.mzn";
int@kg: limit;
int@hour: shift;
/* 😀 */ var int<@kg> : load;
array[1..3] of var 0..9<@(kg/hour)>: rate;
constraint load <= limit;
constraint rate[1] * shift = load;
`

func TestHints(t *testing.T) {
	c := start(t, basic)
	content := withoutHints(hinted)
	uri := c.open("a.mzn", content)
	c.wantHints(uri, hinted)
	if got := c.hinted(uri, content, last(content, "var int : load")); strings.Count(got, "<@") != 1 {
		t.Errorf("the hints of one line are\n%s", got)
	}
}

func TestHintsOfFieldsAndFunctions(t *testing.T) {
	const want = `include "units.mzn"; int@kg: w; int@m: l;
record(int<@kg>: load): van; constraint van.load = w;
tuple(int, int)<.1@kg><.2@m>: pair = (w, l);
function int<@kg>: spare(int<@kg>: load) = w - load;
`
	c := start(t, basic)
	c.wantHints(c.open("a.mzn", withoutHints(want)), want)
}

func TestHintsDuringSyntaxError(t *testing.T) {
	c := start(t, basic)
	uri := c.open("a.mzn", withoutHints(hinted))
	c.wantHints(uri, hinted)
	for _, broken := range []string{
		strings.Replace(hinted, "load <= limit", "load <=", 1), // the item that fixes both units
		"constraint forall(\n" + hinted,
		strings.Replace(hinted, "int@hour", `"unclosed int@hour`, 1),
	} {
		c.retype(uri, withoutHints(broken))
		if got := c.diagnostics(uri); len(got) == 0 || got[0].Code != "syntax" {
			t.Errorf("the diagnostics are %+v, want a syntax error", got)
		}
		c.wantHints(uri, broken)
	}
}

func TestOpenedWithSyntaxError(t *testing.T) {
	c := start(t, basic)
	const broken = hinted + "constraint load <= ;"
	c.wantHints(c.open("a.mzn", withoutHints(broken)), broken)
}

func TestHintsFollowInclude(t *testing.T) {
	c := start(t, modern)
	const main = `include "base.mzn"; var int<@kg>: load; constraint load <= limit;`
	base := c.open("base.mzn", `include "units.mzn"; int@kg: limit;`)
	c.settle()
	uri := c.open("main.mzn", withoutHints(main))
	c.wantHints(uri, main)

	before := c.refreshes
	c.retype(base, `include "units.mzn"; int@gram: limit;`)
	c.wantHints(uri, strings.Replace(main, "kg", "gram", 1))
	if c.refreshes != before+1 {
		t.Errorf("the client was asked %d times to refresh its hints, want once", c.refreshes-before)
	}
}

func TestHover(t *testing.T) {
	content := withoutHints(hinted) + "constraint forall(i in 1@kg..limit)(i@!hour <= shift);\n"
	for _, test := range []struct {
		capabilities, at string
		want             []string
	}{
		{basic, "load;\narray", []string{"load has the inferred unit kg.", "line 6", "constraint load <= limit;"}},
		{basic, "rate[1]", []string{"rate has the inferred unit kg/hour.", "line 7"}},
		{basic, "limit;\nint", []string{"limit has the declared unit kg."}},
		{basic, "i@!", []string{"i has the unit kg."}},
		{basic, "hour <=", []string{"A cast to hour"}},
		{modern, "rate[1]", []string{"`kg/hour`", "`constraint rate[1] * shift = load;`"}},
	} {
		c := start(t, test.capabilities)
		at := last(content, test.at).Start
		h := ask[hover](c, "textDocument/hover", positionParams{documentID{c.open("a.mzn", content)}, at})
		for _, want := range test.want {
			if !strings.Contains(h.Contents.Value, want) {
				t.Errorf("the hover at %q lacks %q:\n%s", test.at, want, h.Contents.Value)
			}
		}
		if (h.Contents.Kind == markdown) != (test.capabilities == modern) || h.Range.Start.Line != at.Line {
			t.Errorf("the hover at %q is %+v", test.at, h)
		}
	}
}

func TestHoverFormatFollowsPreference(t *testing.T) {
	for formats, want := range map[string]string{
		`["plaintext", "markdown"]`:         plainText,
		`["markdown", "plaintext"]`:         markdown,
		`["html", "markdown", "plaintext"]`: markdown,
		`["html"]`:                          plainText,
	} {
		c := start(t, `{"textDocument": {"hover": {"contentFormat": `+formats+`}}}`)
		got := ask[hover](c, "textDocument/hover", positionParams{documentID{c.open("a.mzn", sound)}, last(sound, "load").Start}).Contents
		if got.Kind != want || strings.Contains(got.Value, "`kg`") != (want == markdown) {
			t.Errorf("with the formats %s, the hover is %+v", formats, got)
		}
	}
}

func TestNoHoverOnKeyword(t *testing.T) {
	c := start(t, basic)
	params := positionParams{documentID{c.open("a.mzn", sound)}, last(sound, "constraint").Start}
	if h := ask[*hover](c, "textDocument/hover", params); h != nil {
		t.Errorf("the hover is %+v", h)
	}
}

func TestMarkdownQuotesModel(t *testing.T) {
	p := prose{kind: markdown}
	if got, want := p.code("a `max`\tb \x1b"), "`` a `max` b \\x1b ``"; got != want {
		t.Errorf("code: %q, want %q", got, want)
	}
	if got, want := p.words("kg*m of a_b"), `kg\*m of a\_b`; got != want {
		t.Errorf("words: %q, want %q", got, want)
	}
}

func TestHintsShowConversions(t *testing.T) {
	const want = "include \"units.mzn\"; int@hour: h; float@gram: g;\nint@minute: m = h<×60>;\nfloat@kg: k = g<÷1000>;\n"
	c := start(t, modern)
	c.wantHints(c.open("m.mzn", withoutHints(want)), want)
}

func TestHintHasItsReasonAndItsEdit(t *testing.T) {
	const text = "unit type crate; int@crate: stock;\nvar int: packed;\nconstraint packed <= stock;\n"
	for _, later := range []string{"", `"tooltip", "textEdits"`} {
		c := start(t, `{"textDocument": {"inlayHint": {"resolveSupport": {"properties": [`+later+`]}}}}`)
		h := ask[[]inlayHint](c, "textDocument/inlayHint", rangeParams{Document: documentID{c.open("m.mzn", text)}, Range: everything()})[0]
		if later != "" {
			if h.Tooltip != nil || h.Edits != nil {
				t.Errorf("got %+v before it was asked for", h)
			}
			h = ask[inlayHint](c, "inlayHint/resolve", h)
		}
		if h.Tooltip == nil || !strings.Contains(h.Tooltip.Value, "line 3: ") || !strings.Contains(edited(text, h.Edits), "var int@crate: packed;") {
			t.Errorf("got %+v, %+v", h, h.Tooltip)
		}
	}
}

func TestResolvedHintLosesOutdatedEdits(t *testing.T) {
	const text = "unit type crate; int@crate: stock;\nvar int: packed;\nconstraint packed <= stock;\n"
	c := start(t, `{"textDocument": {"inlayHint": {"resolveSupport": {"properties": ["tooltip"]}}}}`)
	uri := c.open("m.mzn", text)
	h := ask[[]inlayHint](c, "textDocument/inlayHint", rangeParams{Document: documentID{uri}, Range: everything()})[0]
	c.retype(uri, "% A new first line.\n"+text)
	if resolved := ask[inlayHint](c, "inlayHint/resolve", h); h.Edits == nil || resolved.Edits != nil {
		t.Errorf("the edits were %+v, and are %+v after a change", h.Edits, resolved.Edits)
	}
}

func TestReasonKeepsItsLinesDuringSyntaxError(t *testing.T) {
	const text = "unit type crate; int@crate: stock;\nvar int: packed;\nconstraint packed <= stock;\n"
	c := start(t, basic)
	uri := c.open("m.mzn", text)
	c.settle()
	broken := strings.Replace(text, "constraint", "constraint (\n\n;\nconstraint", 1)
	c.retype(uri, broken)
	got := ask[hover](c, "textDocument/hover", after(uri, broken, "int: packed")).Contents.Value
	if !strings.Contains(got, "line 6: packed and stock") || !strings.Contains(got, "line 1: stock is declared") {
		t.Errorf("got %s", got)
	}
}
