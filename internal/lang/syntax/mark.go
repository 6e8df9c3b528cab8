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
	"strings"

	"mzu/internal/lang/source"
)

// unitSyntax describes the stretch of unit syntax being parsed, if any.
type unitSyntax struct {
	active bool
	hidden bool
	item   bool
}

// beginUnitSyntax starts at the current token, and returns its position.
func (p *parser) beginUnitSyntax(item bool) source.Pos {
	p.unitSyntax = unitSyntax{active: true, hidden: p.tok.hidden, item: item}
	return p.start()
}

func (p *parser) endUnitSyntax(start source.Pos) {
	if p.unitSyntax.hidden {
		p.end = p.marks[len(p.marks)-1].End
	} else {
		p.marks = append(p.marks, Mark{Span: p.from(start), Item: p.unitSyntax.item})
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
	for p.leading < len(p.comments) {
		comment := p.comments[p.leading]
		p.leading++
		text, ok := strings.CutPrefix(p.file.Slice(comment), "/*@")
		if !ok || !strings.HasSuffix(text, "*/") {
			continue
		}
		if text, cast = strings.CutPrefix(text, "!"); cast && ctx == inType {
			continue
		}
		end := p.file.Offset(comment.End)
		if cast && text == anyUnit+"*/" {
			u = &Unit{Span: source.Span{Start: p.pos(end - len(text)), End: p.pos(end - len("*/"))}, Any: true}
		} else {
			u = p.unitBetween(end-len(text), end-len("*/"), ctx)
		}
		if u != nil {
			p.checkExponents(u)
			p.marks = append(p.marks, Mark{Span: comment, Comment: true})
			p.end = comment.End
			return u, cast
		}
	}
	return nil, false
}

// unitBetween returns the unit that fills the text between two offsets, or nil.
func (p *parser) unitBetween(start, end int, ctx context) *Unit {
	outer, outerEnd := p.scanner, p.end
	p.scanner = scanner{file: p.file, text: p.file.Text[:end], off: start}
	p.scan()
	var x Expr
	err := p.try(func() {
		p.beginUnitSyntax(false)
		x = p.product()
	})
	whole := err == nil && p.tok.kind == tEOF && p.comments == nil
	p.scanner, p.end = outer, outerEnd
	if err != nil && err.Limit {
		panic(err) // to take it for a plain comment would lose its unit in silence
	}
	if !whole {
		return nil
	}
	u, bad := flatten(x, false)
	if bad != nil && ctx == inType {
		u, bad = flattenInType(x)
	}
	if bad != nil {
		return nil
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
	marks := slices.DeleteFunc(p.marks, func(m Mark) bool { return m.Start == m.End })
	p.tree.Marks = marks
	p.tree.Comments = slices.DeleteFunc(p.comments, func(c source.Span) bool {
		for len(marks) > 0 && marks[0].End <= c.Start {
			marks = marks[1:]
		}
		return len(marks) > 0 && marks[0].Contains(c)
	})
}

// HasInlineUnits reports whether f holds unit syntax that the stock compiler cannot read.
func (f *File) HasInlineUnits() bool {
	return slices.ContainsFunc(f.Marks, func(m Mark) bool { return !m.Comment })
}
