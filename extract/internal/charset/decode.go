// Package charset turns the bytes of a text file into UTF-8, however the file was saved.
package charset

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// ErrBinary is returned for bytes that are no text in any encoding.
var ErrBinary = errors.New("not text")

// sampleSize is how many bytes are looked at to tell text from binary data.
const sampleSize = 4096

const (
	byteOrderMark = "\ufeff"
	escape        = '\x1b'
)

// Decode returns a file's text without its byte-order mark, and with "\n" for every line end.
// The declared encoding, which may be nil, is used when the bytes are not Unicode.
func Decode(data []byte, declared encoding.Encoding) (string, error) {
	if wide := wideEncoding(data); wide != nil {
		var err error
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return "", err
		}
	}
	const endOfFile = "\x00\x1a"
	marked := bytes.HasPrefix(data, []byte(byteOrderMark))
	for bytes.HasPrefix(data, []byte(byteOrderMark)) {
		data = data[len(byteOrderMark):]
	}
	if isBinary(data) {
		return "", ErrBinary
	}
	text, err := toUTF8(bytes.TrimRight(data, endOfFile), marked, declared)
	return unifyLineEnds(dropColours(text)), err
}

func toUTF8(data []byte, marked bool, declared encoding.Encoding) (string, error) {
	switch {
	case utf8.Valid(data):
		return undoMisreading(string(data)), nil
	case marked:
		return mendUTF8(data), nil
	case declared != nil:
		return declared.NewDecoder().String(string(data))
	}
	return guess(data)
}

// undoMisreading restores UTF-8 that was opened as Windows-1252 and saved again, which turns "≤" into "â‰¤".
func undoMisreading(text string) string {
	if !strings.Contains(text, "Â") && !strings.Contains(text, "â") && !strings.Contains(text, "Ã") && !strings.Contains(text, "Ï€") {
		return text
	}
	original := make([]byte, 0, len(text))
	for _, r := range text {
		c, ok := charmap.Windows1252.EncodeRune(r)
		if !ok && r > 0xff {
			return text
		} else if !ok { // Windows passes the five bytes that the code page lacks through
			c = byte(r & 0xff)
		}
		original = append(original, c)
	}
	if !utf8.Valid(original) {
		return text
	}
	return strings.TrimPrefix(string(original), byteOrderMark)
}

// wideEncoding recognises UTF-16 and UTF-32 by their mark, or by where the zero bytes of Latin text lie.
func wideEncoding(data []byte) encoding.Encoding {
	var zeros [4]int
	sample := data[:min(len(data), sampleSize)]
	if bytes.IndexByte(sample, 0) >= 0 {
		for i, c := range sample {
			if c == 0 {
				zeros[i%4]++
			}
		}
	}
	many := func(i int) bool { return zeros[i] > len(sample)/16 }
	few := func(i int) bool { return zeros[i] <= len(sample)/64 }
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("\xff\xfe\x00\x00"), few(0) && many(2) && many(3):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xfe\xff"), many(0) && many(1) && few(3):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe"), few(0) && many(1) && few(2) && many(3):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), many(0) && few(1) && many(2) && few(3):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// isBinary allows the few control characters that converters leave for glyphs they do not know.
func isBinary(data []byte) bool {
	content := bytes.TrimRight(data, "\x00")
	sample := content[:min(len(content), sampleSize)]
	controls, zeros := 0, bytes.Count(sample, []byte{0})
	for _, c := range sample {
		if c < ' ' && (c < '\t' || c > '\r') && c != escape {
			controls++
		}
	}
	return len(data) > 0 && len(content) == 0 || controls > 1+len(sample)/20 || zeros > 4+len(sample)/100
}

// dropColours removes the colour codes of text that was captured from a terminal. Their digits are no values.
func dropColours(text string) string {
	if strings.IndexByte(text, escape) < 0 {
		return text
	}
	parts := strings.Split(text, string(escape)+"[")
	for i, part := range parts[1:] {
		if rest, ok := strings.CutPrefix(strings.TrimLeft(part, "0123456789;"), "m"); ok {
			parts[i+1] = rest
		}
	}
	return strings.Join(parts, "")
}

// unifyLineEnds leaves form feeds alone, which editors do not count as lines.
func unifyLineEnds(text string) string {
	if strings.Contains(text, "\r") {
		for _, end := range [...]string{"\r\r\n", "\r\n", "\r"} { // the first is a Windows file converted once more
			text = strings.ReplaceAll(text, end, "\n")
		}
	}
	if !strings.Contains(strings.TrimRight(text, "\n"), "\n") {
		for _, end := range [...]string{"\u0085", "\u2028", "\u2029"} {
			text = strings.ReplaceAll(text, end, "\n")
		}
	}
	return text
}
