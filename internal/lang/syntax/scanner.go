package syntax

import (
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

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
	c := byteAt(s.text, s.off)
	if c == ' ' { // most tokens follow one space or none
		s.off++
		c = byteAt(s.text, s.off)
	}
	if c <= ' ' || c == '%' || c == '/' {
		c = s.skipTrivia()
	}
	tok, rest, size := &s.tok, s.text[s.off:], 0
	tok.op, tok.hidden, tok.start = NoOp, s.hiding, s.off
	switch {
	case rest == "":
		tok.kind = tEOF
	case IsDigit(c):
		tok.kind, size = number(rest, tok.kind == ".")
	case isNameByte[c]:
		size = max(nameEnd(rest, 0), 1)
		tok.kind, tok.op = classify(rest[:size])
	case c == '"':
		tok.kind, size = stringPart(rest)
	default:
		tok.kind, tok.op, size = symbol(rest)
	}
	s.off += size
	tok.end = s.off
}

// symbol reads the token that text starts with, which is not a word, a number or a string.
func symbol(text string) (kind tokenKind, op Op, size int) {
	for _, l := range lexemes[text[0]] {
		// The test of the second byte only saves time.
		if n := len(l.text); n == 1 || byteAt(text, 1) == l.text[1] && strings.HasPrefix(text, l.text) && !isPower(text) {
			return l.kind, l.op, n
		}
	}
	switch text[0] {
	case '\'':
		if i := 1 + strings.IndexAny(text[1:], "'\n\r\x00"); i > 1 && text[i] == '\'' {
			return tName, NoOp, i + 1
		}
	case '`':
		if end := nameEnd(text, 1); end > 1 && byteAt(text, end) == '`' {
			return tBacktick, NoOp, end + 1
		}
	case '$':
		if first := len(text) - len(strings.TrimPrefix(text[1:], "$")); nameEnd(text, first) > first {
			return tTypeVar, NoOp, nameEnd(text, first)
		}
	}
	_, size = utf8.DecodeRuneInString(text)
	return tIllegal, NoOp, size
}

// isPower tells a power such as ^-12 or ^-1.5 from the postfix operator ^-1.
func isPower(text string) bool {
	if !strings.HasPrefix(text, "^-1") {
		return false
	}
	_, size := number(text[len("^-"):], false)
	return size > 1
}

// resumeString rereads tok, the parenthesis that closes an interpolation, as
// the start of the string's next part.
func (s *scanner) resumeString() {
	kind, size := stringPart(s.text[s.tok.start:])
	s.off = s.tok.start + size
	s.tok.kind, s.tok.end = kind, s.off
}

// stringPart reads from the quote or the parenthesis that text starts with.
func stringPart(text string) (kind tokenKind, size int) {
	for size = 1; size < len(text) && text[size] != '\n' && text[size] != '\r'; size++ {
		switch c, next := text[size], byteAt(text, size+1); {
		case c == '"':
			return tStringLit, size + 1
		case c == '\\' && next == '(':
			return tStringOpen, size + 2
		case c == '\\' && (next == '"' || next == '\\'):
			size++
		}
	}
	return tUnclosedString, size
}

// skipTrivia skips space and comments, and steps into and out of /*@: */. It returns the next byte, or 0.
func (s *scanner) skipTrivia() byte {
	for {
		switch c := byteAt(s.text, s.off); {
		case isSpace(c):
			s.off++
		case c == '%':
			line, _, _ := strings.Cut(s.text[s.off:], "\n")
			s.comment(len(strings.TrimSuffix(line, "\r")))
		case c == '/' && byteAt(s.text, s.off+1) == '*':
			s.blockComment()
		case s.hiding && s.off == len(s.text):
			s.text, s.hiding = s.file.Text, false
			s.off += len("*/")
		default:
			return c
		}
	}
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

// prefixed matches a number such as 0x1.8p3, 0x1f, 0o17 or 0b101.
var prefixed = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^0([xX](?i:([\da-f]+\.?|\.[\da-f])[\da-f]*p[+-]?\d+|[\da-f]+)|o[0-7]+|b[01]+)`)
})

// number reads the one that text starts with. After a dot it is a field's, as x.1.2 selects twice.
func number(text string, afterDot bool) (kind tokenKind, size int) {
	digits := skip(text, 0, IsDigit)
	if afterDot {
		return tIntLit, digits
	}
	if text[0] == '0' && IsLetter(byteAt(text, 1)) {
		switch found := prefixed().FindString(text); {
		case strings.ContainsAny(found, "pP"):
			return tFloatLit, len(found)
		case found != "":
			return tIntLit, len(found)
		}
	}
	kind, size = tIntLit, digits
	if byteAt(text, size) == '.' && IsDigit(byteAt(text, size+1)) {
		kind, size = tFloatLit, skip(text, size+1, IsDigit)
	}
	if exponent := size + 1; lower(byteAt(text, size)) == 'e' {
		if c := byteAt(text, exponent); c == '+' || c == '-' {
			exponent++
		}
		if IsDigit(byteAt(text, exponent)) {
			return tFloatLit, skip(text, exponent, IsDigit)
		}
	}
	return kind, size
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
func IsNameByte(c byte) bool { return isNameByte[c] }

var isNameByte = func() (is [256]bool) {
	for c := range byte(utf8.RuneSelf) {
		is[c] = IsLetter(c) || IsDigit(c) || c == '_'
	}
	return is
}()

func lower(c byte) byte { return c | ('a' - 'A') }

func isSpace(c byte) bool {
	return c <= ' ' && (c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f')
}
