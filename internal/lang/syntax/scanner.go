package syntax

import (
	"strings"

	"mzu/internal/lang/source"
)

// hiddenOpener starts a comment whose text is read as if it stood outside it.
const hiddenOpener = "/*@:"

// A scanner reads one token at a time. It reports a fault as a token, and it
// may be copied to look ahead or to go back.
type scanner struct {
	file *source.File
	text string // the file's text, cut off at the end of the comment being read
	off  int
	tok  token

	comments []source.Span // all so far, except /*@: */
	leading  int           // comments[leading:] stand directly before tok

	hiding bool        // off is in a /*@: */ comment
	hider  source.Span // that comment
}

func (s *scanner) pos(off int) source.Pos { return s.file.Base + source.Pos(off) }

func (s *scanner) span() source.Span {
	return source.Span{Start: s.pos(s.tok.start), End: s.pos(s.tok.end)}
}

func (s *scanner) spelling() string { return s.text[s.tok.start:s.tok.end] }

// peek returns the token after tok.
func (s *scanner) peek() token {
	ahead := *s
	ahead.scan()
	return ahead.tok
}

// scan moves tok on to the next token.
func (s *scanner) scan() {
	s.leading = len(s.comments)
	s.skipTrivia()
	start := s.off
	kind, op := tEOF, NoOp
	if start < len(s.text) {
		switch c := s.text[start]; {
		case IsLetter(c) || c == '_':
			s.off = max(nameEnd(s.text, start), start+1)
			kind, op = classify(s.text[start:s.off])
		case IsDigit(c):
			kind = s.number()
		case c == '"':
			s.off++
			kind = s.stringPart()
		default:
			var size int
			kind, op, size = symbol(s.text[start:])
			s.off += size
		}
	}
	s.tok = token{kind: kind, op: op, hidden: s.hiding, start: start, end: s.off}
}

// resumeString rereads tok, the parenthesis that closes an interpolation, as
// the start of the string's next part.
func (s *scanner) resumeString() {
	s.tok.kind = s.stringPart()
	s.tok.end = s.off
}

func (s *scanner) stringPart() tokenKind {
	for ; s.off < len(s.text); s.off++ {
		switch s.text[s.off] {
		case '"':
			s.off++
			return tStringLit
		case '\n', '\r':
			return tUnclosedString
		case '\\':
			switch byteAt(s.text, s.off+1) {
			case '(':
				s.off += 2
				return tStringOpen
			case '"', '\\':
				s.off++
			}
		}
	}
	return tUnclosedString
}

// skipTrivia skips space and comments, and steps into and out of /*@: */.
func (s *scanner) skipTrivia() {
	for {
		s.off = skip(s.text, s.off, isSpace)
		switch {
		case s.off == len(s.text):
			if !s.hiding {
				return
			}
			s.text, s.hiding = s.file.Text, false
			s.off += len("*/")
		case s.text[s.off] == '%':
			s.lineComment()
		case s.text[s.off] == '/' && byteAt(s.text, s.off+1) == '*':
			s.blockComment()
		default:
			return
		}
	}
}

func (s *scanner) lineComment() {
	line, _, _ := strings.Cut(s.text[s.off:], "\n")
	s.comment(len(strings.TrimSuffix(line, "\r")))
}

// blockComment reads as the MiniZinc compiler does: the end of the file closes
// a comment, and /**/ and /***/ only open a documentation comment.
func (s *scanner) blockComment() {
	rest := s.text[s.off:]
	opener := min(skip(rest, 1, func(c byte) bool { return c == '*' }), len("/***"))
	body, _, closed := strings.Cut(rest[opener:], "*/")
	if !closed {
		s.comment(len(rest))
		return
	}
	size := opener + len(body) + len("*/")
	if !strings.HasPrefix(rest, hiddenOpener) || skip(body, len("@:"), isSpace) == len(body) {
		s.comment(size)
		return
	}
	s.hiding, s.hider = true, source.Span{Start: s.pos(s.off), End: s.pos(s.off + size)}
	s.text = s.text[:s.off+size-len("*/")]
	s.off += len(hiddenOpener)
}

func (s *scanner) comment(size int) {
	s.comments = append(s.comments, source.Span{Start: s.pos(s.off), End: s.pos(s.off + size)})
	s.off += size
}

func (s *scanner) number() tokenKind {
	text, start := s.text, s.off
	s.off = skip(text, start, IsDigit)
	if s.tok.kind == tDot {
		return tIntLit // x.1.2 selects twice
	}
	if s.off == start+1 && text[start] == '0' {
		if kind, ok := s.prefixedNumber(); ok {
			return kind
		}
	}
	digits := s.off
	if byteAt(text, s.off) == '.' && IsDigit(byteAt(text, s.off+1)) {
		s.off = skip(text, s.off+1, IsDigit)
	}
	if s.off = exponentEnd(text, s.off, 'e'); s.off > digits {
		return tFloatLit
	}
	return tIntLit
}

// prefixedNumber reads what follows the 0 of 0x1f, 0x1.8p3, 0o17 or 0b101.
func (s *scanner) prefixedNumber() (kind tokenKind, ok bool) {
	text, first := s.text, s.off+1
	end := first
	switch byteAt(text, s.off) {
	case 'b':
		end = skip(text, first, func(c byte) bool { return c == '0' || c == '1' })
	case 'o':
		end = skip(text, first, isOctalDigit)
	case 'x', 'X':
		end = skip(text, first, isHexDigit)
		mantissa := end
		if byteAt(text, end) == '.' && (end > first || isHexDigit(byteAt(text, end+1))) {
			mantissa = skip(text, end+1, isHexDigit)
		}
		if e := exponentEnd(text, mantissa, 'p'); mantissa > first && e > mantissa {
			s.off = e
			return tFloatLit, true
		}
	}
	if end == first {
		return tIntLit, false
	}
	s.off = end
	return tIntLit, true
}

// exponentEnd returns the end of the exponent at text[i], or i if there is none.
func exponentEnd(text string, i int, letter byte) int {
	if lower(byteAt(text, i)) != letter {
		return i
	}
	first := i + 1
	if c := byteAt(text, first); c == '+' || c == '-' {
		first++
	}
	if !IsDigit(byteAt(text, first)) {
		return i
	}
	return skip(text, first, IsDigit)
}

// nameEnd returns the end of the name at text[i], or i if there is none.
func nameEnd(text string, i int) int {
	first := i
	if byteAt(text, i) == '_' {
		first++
	}
	if !IsLetter(byteAt(text, first)) {
		return i
	}
	return skip(text, first+1, IsNameByte)
}

func skip(text string, i int, in func(byte) bool) int {
	for i < len(text) && in(text[i]) {
		i++
	}
	return i
}

// byteAt returns 0 beyond the end of text.
func byteAt(text string, i int) byte {
	if i < len(text) {
		return text[i]
	}
	return 0
}

// IsLetter reports whether c is an ASCII letter.
func IsLetter(c byte) bool { return 'a' <= lower(c) && lower(c) <= 'z' }

// IsDigit reports whether c is a decimal digit.
func IsDigit(c byte) bool { return '0' <= c && c <= '9' }

// IsNameByte reports whether c can stand in a name that has no quotes.
func IsNameByte(c byte) bool { return IsLetter(c) || IsDigit(c) || c == '_' }

func lower(c byte) byte        { return c | ('a' - 'A') }
func isOctalDigit(c byte) bool { return '0' <= c && c <= '7' }
func isHexDigit(c byte) bool   { return IsDigit(c) || 'a' <= lower(c) && lower(c) <= 'f' }
func isSpace(c byte) bool {
	return c <= ' ' && (c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f')
}
