package syntax

// Unit syntax is written in three ways, and each leaves a Mark.
//
// Inline, it is ordinary tokens, and the mark runs from the first to the last.
//
// In /*@: TEXT */ it is ordinary tokens too, but the scanner flags them as
// hidden from MiniZinc. The parser refuses to consume a hidden token unless it
// is reading unit syntax, so the comment can hold nothing else.
//
// /*@U*/ is a plain comment to the scanner. Only where an annotation could
// stand does the parser look into the comments before the next token, so such
// a comment anywhere else, or one that holds no unit, is never an error.

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"mzu/internal/lang/source"
)

// unitSyntax describes the stretch of unit syntax being parsed, if any.
type unitSyntax struct{ active, hidden, item bool }

// inUnitSyntax marks all that parse consumes.
func (p *parser) inUnitSyntax(item bool, parse func()) {
	p.unitSyntax = unitSyntax{active: true, hidden: p.tok.hidden, item: item}
	start := p.start()
	parse()
	if p.unitSyntax.hidden {
		p.end = p.marks[len(p.marks)-1].End
	} else {
		p.marks = append(p.marks, Mark{Span: p.from(start), Item: item})
	}
	p.unitSyntax = unitSyntax{}
}

// checkHidden vets the token about to be consumed, and marks its comment.
func (p *parser) checkHidden() {
	switch last := len(p.marks) - 1; {
	case !p.unitSyntax.active:
		p.expected("only unit syntax in a /*@: */ comment")
	case p.tok.hidden && !p.unitSyntax.hidden:
		p.fail(p.span(), "unit syntax that starts outside a /*@: */ comment must end outside it")
	case !p.tok.hidden && p.unitSyntax.hidden:
		p.fail(p.span(), "unit syntax that starts in a /*@: */ comment must end in one")
	case !p.tok.hidden:
	case last >= 0 && p.marks[last].Span == p.hider:
		p.marks[last].Item = p.marks[last].Item && p.unitSyntax.item
	default:
		p.marks = append(p.marks, Mark{Span: p.hider, Comment: true, Item: p.unitSyntax.item})
	}
}

// commentUnit consumes the comments before the current token up to the first
// that is an annotation, and returns its unit. A type takes no cast.
func (p *parser) commentUnit(ctx context) (u *Unit, cast bool) {
	for ; u == nil && p.leading < len(p.comments); p.leading++ {
		comment := p.comments[p.leading]
		text, opened := strings.CutPrefix(p.file.Slice(comment), "/*@")
		text, closed := strings.CutSuffix(text, "*/")
		text, cast = strings.CutPrefix(text, "!")
		end := comment.End - source.Pos(len("*/"))
		switch at := (source.Span{Start: end - source.Pos(len(text)), End: end}); {
		case !opened || !closed || cast && ctx == inType:
		case cast && text == anyUnit:
			u = &Unit{Span: at, Any: true}
		default:
			u = p.unitIn(at, ctx)
		}
		if u != nil {
			p.marks = append(p.marks, Mark{Span: comment, Comment: true})
			p.end = comment.End
		}
	}
	return u, cast
}

// unitIn returns the unit that fills the inside of a comment, or nil.
func (p *parser) unitIn(at source.Span, ctx context) (u *Unit) {
	if p.commentParser == nil {
		p.commentParser = &parser{serials: p.serials, unitSyntax: unitSyntax{active: true}}
	}
	inner := p.commentParser
	inner.scanner = scanner{file: p.file, text: p.file.Text[:p.file.Offset(at.End)], off: p.file.Offset(at.Start)}
	inner.depth = p.depth
	inner.scan()
	err := try(func() {
		if x := inner.product(); inner.tok.kind == tEOF && inner.comments == nil {
			u = inner.asUnit(x, ctx)
		}
	})
	if err != nil && err.Limit {
		panic(err) // to take it for a plain comment would lose its unit in silence
	}
	return u
}

// unmarkComment makes the /*@U*/ at the end of x an ordinary comment after all.
// It reports false if the annotation is written in another way.
func (p *parser) unmarkComment(x *Annotated) bool {
	i, ok := slices.BinarySearchFunc(p.marks, x.End, func(m Mark, end source.Pos) int { return cmp.Compare(m.End, end) })
	if !ok || !p.marks[i].Comment || strings.HasPrefix(p.file.Slice(p.marks[i].Span), hiddenOpener) {
		return false
	}
	p.marks[i].Start = p.marks[i].End // cheaper than deleting it now
	return true
}

// listMarks gives the tree its marks, and the comments that are not in one.
func (p *parser) listMarks() {
	p.tree.Marks = slices.DeleteFunc(p.marks, func(m Mark) bool { return m.Len() == 0 })
	p.tree.Comments = slices.DeleteFunc(p.comments, func(c source.Span) bool {
		_, isMarked := p.tree.MarkAt(c.Start)
		return isMarked
	})
}

// marksFrom returns the marks that end after a position.
func (f *File) marksFrom(p source.Pos) []Mark {
	return f.Marks[sort.Search(len(f.Marks), func(i int) bool { return f.Marks[i].End > p }):]
}

// MarkAt returns the unit syntax that holds a position.
func (f *File) MarkAt(p source.Pos) (Mark, bool) {
	if marks := f.marksFrom(p); len(marks) > 0 && marks[0].Start <= p {
		return marks[0], true
	}
	return Mark{}, false
}

// Plain returns the text of a span without its unit syntax.
func (f *File) Plain(at source.Span) string {
	var b strings.Builder
	for marks := f.marksFrom(at.Start); len(marks) > 0 && marks[0].End <= at.End; marks = marks[1:] {
		if marks[0].Start >= at.Start {
			b.WriteString(f.Source.Slice(source.Span{Start: at.Start, End: marks[0].Start}))
			at.Start = marks[0].End
		}
	}
	return b.String() + f.Source.Slice(at)
}

// HasInlineUnits reports whether f holds unit syntax that the stock compiler cannot read.
func (f *File) HasInlineUnits() bool {
	return slices.ContainsFunc(f.Marks, func(m Mark) bool { return !m.Comment })
}
