package source

// A file is decoded once and never encoded again as a whole: an edit is made
// on the saved bytes, found by walking them in step with the text. So decoding
// may lose information, as it does when it reads both the byte E9 and the
// bytes C3 A9 as é, and the file still comes back exactly as it was.

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

type encoding uint8

const (
	plainUTF8 encoding = iota
	windows1252
	mixedUTF8 // UTF-8 with stray bytes, which are read as Windows-1252
	utf16LE
	utf16BE
)

// windowsChars are the bytes 80 to 9F of Windows-1252, where it differs from Latin-1.
var windowsChars = [32]rune{
	'€', 0x81, '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', 0x8d, 'Ž', 0x8f,
	0x90, '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', 0x9d, 'ž', 'Ÿ',
}

// decode sets Text from the saved bytes.
func (f *File) decode() error {
	f.encoding, f.bom = detect(f.saved)
	rest := f.saved[f.bom:]
	if f.encoding == plainUTF8 {
		if f.Text = string(rest); f.bom == 0 {
			f.saved = nil
		}
		return nil
	}
	if f.encoding.isUTF16() && len(rest)%2 != 0 {
		return errors.New("the file is marked as UTF-16 but has an odd number of bytes")
	}
	var text strings.Builder
	text.Grow(len(rest))
	for len(rest) > 0 {
		r, size := f.encoding.decodeRune(rest)
		if size > 1 && f.encoding == windows1252 {
			f.encoding = mixedUTF8
		}
		text.WriteRune(r)
		rest = rest[size:]
	}
	f.Text = text.String()
	return nil
}

// detect returns the encoding of content and the length of its byte order mark.
func detect(content []byte) (e encoding, bom int) {
	switch {
	case bytes.HasPrefix(content, []byte("\xff\xfe")):
		return utf16LE, 2
	case bytes.HasPrefix(content, []byte("\xfe\xff")):
		return utf16BE, 2
	case bytes.HasPrefix(content, []byte("\xef\xbb\xbf")):
		e, bom = mixedUTF8, 3
	default:
		e = windows1252
	}
	if utf8.Valid(content) {
		e = plainUTF8
	}
	return e, bom
}

func (e encoding) isUTF16() bool { return e == utf16LE || e == utf16BE }

// decodeRune returns the first character of b and the number of its bytes.
func (e encoding) decodeRune(b []byte) (rune, int) {
	if e.isUTF16() {
		return e.decodeUTF16(b)
	}
	if r, size := utf8.DecodeRune(b); r != utf8.RuneError || size > 1 {
		return r, size
	}
	if b[0] < 0xa0 {
		return windowsChars[b[0]-0x80], 1
	}
	return rune(b[0]), 1
}

// decodeUTF16 reads a lone surrogate as the replacement character.
func (e encoding) decodeUTF16(b []byte) (rune, int) {
	first := e.codeUnit(b)
	if !utf16.IsSurrogate(first) {
		return first, 2
	}
	if len(b) >= 4 {
		if r := utf16.DecodeRune(first, e.codeUnit(b[2:])); r != utf8.RuneError {
			return r, 4
		}
	}
	return utf8.RuneError, 2
}

func (e encoding) codeUnit(b []byte) rune {
	if e == utf16LE {
		return rune(b[0]) | rune(b[1])<<8
	}
	return rune(b[0])<<8 | rune(b[1])
}

// savedLen returns how many bytes at the start of saved decode to n bytes of text.
func (e encoding) savedLen(saved []byte, n int) int {
	if e == plainUTF8 {
		return n
	}
	i := 0
	for n > 0 {
		r, size := e.decodeRune(saved[i:])
		i += size
		n -= utf8.RuneLen(r)
	}
	return i
}

// appendText appends text to b in the encoding e.
func (e encoding) appendText(b []byte, text string) []byte {
	switch e {
	case windows1252:
		for _, r := range text {
			b = appendWindows1252(b, r)
		}
	case utf16LE:
		for _, u := range utf16.Encode([]rune(text)) {
			b = append(b, byte(u), byte(u>>8))
		}
	case utf16BE:
		for _, u := range utf16.Encode([]rune(text)) {
			b = append(b, byte(u>>8), byte(u))
		}
	default:
		b = append(b, text...)
	}
	return b
}

// appendWindows1252 falls back on UTF-8, which decodeRune reads in any file.
func appendWindows1252(b []byte, r rune) []byte {
	if r < 0x80 || 0xa0 <= r && r <= 0xff {
		return append(b, byte(r))
	}
	if i := slices.Index(windowsChars[:], r); i >= 0 {
		return append(b, byte(0x80+i))
	}
	return utf8.AppendRune(b, r)
}
