package lexicon

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
)

// A Clue is a place where the model says what a declaration is.
type Clue struct {
	Sense
	Source   Source
	At       source.Span
	Quantity *flow.Quantity
}

// A Source is where a clue stands. Earlier ones are trusted more.
type Source uint8

const (
	Name Source = iota
	Comment
	Output    // the text that is printed before it
	Signature // the name of the parameter that it is passed for
	Offset    // a comparison in which an offset follows it
)

// String says what gives the clue, as the subject of a sentence.
func (c *Clue) String() string {
	return [...]string{
		Name: "the name ", Comment: "the comment on ", Output: "the text printed before ", Signature: "this use of ", Offset: "",
	}[c.Source] + c.Quantity.Name
}
