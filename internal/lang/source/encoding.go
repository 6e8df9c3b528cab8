package source

// A file is decoded once and never encoded again as a whole: an edit is made
// on the saved bytes, found by walking them in step with the text. So decoding
// may lose information, as it does when it reads both the byte E9 and the
// bytes C3 A9 as é, and the file still comes back exactly as it was.

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// An encoding is UTF-16, or else UTF-8 whose stray bytes are read as Windows-1252.
type encoding struct {
	bom     int       // the length of the byte order mark
	order   byteOrder // of UTF-16, or nil
	windows bool      // nothing but stray bytes lies beyond ASCII, so new text is in Windows-1252 too
}

type byteOrder interface {
	binary.ByteOrder
	binary.AppendByteOrder
}

// windowsChars are the bytes 80 to 9F of Windows-1252, where it differs from Latin-1.
var windowsChars = [32]rune{
	'€', 0x81, '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', 0x8d, 'Ž', 0x8f,
	0x90, '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', 0x9d, 'ž', 'Ÿ',
}

// decode sets Text from the saved bytes.
func (f *File) decode(saved []byte) error {
	switch {
	case bytes.HasPrefix(saved, []byte("\xff\xfe")):
		f.bom, f.order = 2, binary.LittleEndian
	case bytes.HasPrefix(saved, []byte("\xfe\xff")):
		f.bom, f.order = 2, binary.BigEndian
	case bytes.HasPrefix(saved, []byte("\xef\xbb\xbf")):
		f.bom = 3
	}
	if f.order != nil && len(saved)%2 != 0 {
		return errors.New("the file is marked as UTF-16 but has an odd number of bytes")
	}
	if utf8.Valid(saved) {
		f.Text = string(saved[f.bom:])
		if f.bom > 0 {
			f.saved = saved
		}
		return nil
	}
	var text strings.Builder
	text.Grow(len(saved))
	f.saved, f.windows = saved, f.bom == 0
	for rest := saved[f.bom:]; len(rest) > 0; {
		r, size := f.decodeRune(rest)
		text.WriteRune(r)
		rest = rest[size:]
		f.windows = f.windows && size == 1
	}
	f.Text = text.String()
	return nil
}

// decodeRune returns the first character of b and the number of its bytes.
// It reads a lone surrogate as the replacement character.
func (e encoding) decodeRune(b []byte) (rune, int) {
	if e.order != nil {
		first := rune(e.order.Uint16(b))
		if !utf16.IsSurrogate(first) {
			return first, 2
		}
		if len(b) >= 4 {
			if r := utf16.DecodeRune(first, rune(e.order.Uint16(b[2:]))); r != utf8.RuneError {
				return r, 4
			}
		}
		return utf8.RuneError, 2
	}
	if r, size := utf8.DecodeRune(b); r != utf8.RuneError || size > 1 {
		return r, size
	}
	if b[0] < 0xa0 {
		return windowsChars[b[0]-0x80], 1
	}
	return rune(b[0]), 1
}

// savedLen returns how many bytes at the start of saved decode to n bytes of text.
func (e encoding) savedLen(saved []byte, n int) (length int) {
	for n > 0 {
		r, size := e.decodeRune(saved[length:])
		length += size
		n -= utf8.RuneLen(r)
	}
	return length
}

// appendRune appends r to b. Windows-1252 falls back on UTF-8, which decodeRune reads in any file.
func (e encoding) appendRune(b []byte, r rune) []byte {
	if e.order != nil {
		for _, unit := range utf16.AppendRune(nil, r) {
			b = e.order.AppendUint16(b, unit)
		}
		return b
	}
	if e.windows && 0xa0 <= r && r <= 0xff {
		return append(b, byte(r))
	}
	if i := slices.Index(windowsChars[:], r); e.windows && i >= 0 {
		return append(b, byte(0x80+i))
	}
	return utf8.AppendRune(b, r)
}
