package syntax

import "strings"

// skipItem moves on to the item after the faulty one that begins at start.
//
// It reads the item again from its beginning, because only then is it known
// which semicolons belong to a let and which parentheses resume a string.
func (p *parser) skipItem(start scanner) {
	if p.tok.start > start.tok.start && p.missesSemicolon() {
		return
	}
	fault := p.tok.start
	p.scanner = start
	var open brackets
	for p.tok.kind != tEOF {
		previous := p.tok
		open.advance(&p.scanner)
		if previous.start >= fault && open.lets == 0 && p.endsItem(previous) {
			break
		}
		if p.tok.start >= fault && startsItem(previous, p.tok, open.lets > 0) {
			break
		}
	}
	p.end = p.pos(p.tok.start)
}

// missesSemicolon reports whether the last item is whole but for its semicolon.
func (p *parser) missesSemicolon() bool {
	items := p.tree.Items
	return len(items) > 0 && items[len(items)-1].Where().End == p.end && p.tok.kind != tSemicolon && p.startsLine()
}

// startsLine reports whether a line ends between the last token and this one.
func (p *parser) startsLine() bool {
	last := p.file.Offset(p.end)
	return last < p.tok.start && strings.Contains(p.file.Text[last:p.tok.start], "\n")
}

// endsItem reports whether t is a semicolon, or an unclosed string that swallowed one.
func (p *parser) endsItem(t token) bool {
	return strings.HasSuffix(strings.TrimSpace(p.file.Text[t.start:t.end]), ";")
}

// startsItem reports whether t can only be the start of an item.
func startsItem(previous, t token, inLet bool) bool {
	switch t.kind {
	case tAnnotation, tEnum, tFunction, tInclude, tPredicate, tSolve, tTest, tOutput:
		// After a colon or a comma, it is a keyword mistaken for a name.
		return previous.kind != tColon && previous.kind != tColonColon && previous.kind != tComma
	case tConstraint:
		return !inLet && previous.kind != tColon
	}
	return false
}

// brackets follows the open braces and interpolations of text being skipped.
type brackets struct {
	open []tokenKind // tLet for a let's brace, tLBrace, tStringOpen or tLParen
	lets int
}

// advance takes s past its current token.
func (b *brackets) advance(s *scanner) {
	if s.tok.kind == tRParen && b.close(tStringOpen) {
		s.resumeString()
	}
	switch kind := s.tok.kind; kind {
	case tLet:
		if s.peek().kind == tLBrace {
			s.scan()
			b.open = append(b.open, tLet)
			b.lets++
		}
	case tLBrace, tLParen, tStringOpen:
		b.open = append(b.open, kind)
	case tRParen:
		b.close(tLParen)
	case tRBrace:
		for b.close(tLParen) {
		}
		if !b.close(tLBrace) && b.close(tLet) {
			b.lets--
		}
	case tSemicolon:
		for b.close(tLParen) || b.close(tLBrace) || b.close(tStringOpen) {
		}
	}
	s.scan()
}

// close removes the innermost bracket if it is of the given kind.
func (b *brackets) close(kind tokenKind) bool {
	n := len(b.open)
	if n == 0 || b.open[n-1] != kind {
		return false
	}
	b.open = b.open[:n-1]
	return true
}
