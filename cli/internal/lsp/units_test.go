package lsp

import (
	"fmt"
	"slices"
	"testing"
)

func TestUnits(t *testing.T) {
	c := start(t, basic)
	c.save("part.mzn", "int@hour: elsewhere;")
	const whole = `include "part.mzn"; /* 😀 */ ` + sound
	uri := c.open("a.mzn", whole)
	want := []string{"kg [limit load] [kg limit load load limit]", "dollar [fee] [dollar fee]"}
	for _, content := range []string{whole, "constraint forall(\n" + whole} {
		c.retype(uri, content)
		text := newText(content)
		var got []string
		for _, u := range ask[[]shownUnit](c, "mzu/units", documentParams{documentID{uri}}) {
			var places []string
			for _, r := range u.Ranges {
				places = append(places, content[text.offset(r.Start):text.offset(r.End)])
			}
			got = append(got, fmt.Sprint(u.Unit, " ", u.Names, places))
		}
		if !slices.Equal(got, want) {
			t.Errorf("the units of\n%s\nare %q, want %q", content, got, want)
		}
	}
	if got := ask[[]shownUnit](c, "mzu/units", documentParams{}); got == nil || len(got) > 0 {
		t.Errorf("a document that is not open has the units %#v", got)
	}
}
