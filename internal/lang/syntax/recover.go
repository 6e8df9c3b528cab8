package syntax

import "strings"

// skipItem moves on to the item after the faulty one that begins at start.
//
// It reads the item again from its beginning, because only then is it known
// which semicolons belong to a let and which parentheses resume a string.
func (p *parser) skipItem(start scanner) {
	items, fault := p.tree.Items, p.tok.start
	isWhole := fault > start.tok.start && len(items) > 0 && items[len(items)-1].Where().End == p.end
	if isWhole && p.tok.kind != ";" && p.startsLine() {
		return // only its semicolon is missing
	}
	var open brackets
	for p.scanner = start; p.tok.kind != tEOF; {
		previous := p.tok
		// An unclosed string may have swallowed the semicolon.
		isEnd := previous.start >= fault && strings.HasSuffix(strings.TrimSpace(p.spelling()), ";")
		open.advance(&p.scanner)
		if isEnd && open.lets == 0 || p.tok.start >= fault && startsItem(previous.kind, p.tok.kind, open.lets > 0) {
			break
		}
	}
	p.end = p.pos(p.tok.start)
}

// startsLine reports whether a line ends between the last token and this one.
func (p *parser) startsLine() bool {
	last := p.file.Offset(p.end)
	return last < p.tok.start && strings.Contains(p.file.Text[last:p.tok.start], "\n")
}

// startsItem reports whether a token can only be the start of an item.
func startsItem(previous, kind tokenKind, inLet bool) bool {
	switch kind {
	case "annotation", "enum", "function", "include", "predicate", "solve", "test", "output":
		// After a colon or a comma, it is a keyword mistaken for a name.
		return previous != ":" && previous != "::" && previous != ","
	}
	return kind == "constraint" && !inLet && previous != ":"
}

// brackets follows the open braces and interpolations of text being skipped.
type brackets struct {
	open []tokenKind // "let" for a let's brace, "{", "(" or tStringOpen
	lets int
}

// advance takes s past its current token.
func (b *brackets) advance(s *scanner) {
	if s.tok.kind == ")" && b.close(tStringOpen) {
		s.resumeString()
	}
	switch kind := s.tok.kind; kind {
	case "let":
		if s.peek().kind == "{" {
			s.scan()
			b.open = append(b.open, kind)
			b.lets++
		}
	case "{", "(", tStringOpen:
		b.open = append(b.open, kind)
	case ")":
		b.close("(")
	case "}":
		for b.close("(") {
		}
		if !b.close("{") && b.close("let") {
			b.lets--
		}
	case ";":
		for b.close("(") || b.close("{") || b.close(tStringOpen) {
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
