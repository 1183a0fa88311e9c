package object

import (
	"strings"
	"unicode/utf16"

	"github.com/ledongthuc/pdf"
)

// Text returns a string or stream that holds text, such as the value of a field. Of anything else it returns nothing.
func (f *File) Text(v Value) string {
	switch v.Kind() {
	case pdf.String:
		return DecodeText(f.String(v))
	case pdf.Stream:
		data, _ := f.AppendStream(nil, v) // a viewer too shows what it can decode
		return DecodeText(string(data))
	}
	return ""
}

// documentRunes is PDFDocEncoding from 0x80 to 0xA0. Beyond these, it is Latin-1.
var documentRunes = []rune("•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\uFFFD€")

// DecodeText decodes a text string. The library does so only for the strings that it has parsed itself.
func DecodeText(raw string) string {
	if text, ok := strings.CutPrefix(raw, "\xEF\xBB\xBF"); ok {
		return text
	}
	var units []uint16
	if pairs, ok := strings.CutPrefix(raw, "\xFE\xFF"); ok {
		for ; len(pairs) >= 2; pairs = pairs[2:] {
			units = append(units, uint16(pairs[0])<<8|uint16(pairs[1]))
		}
		return string(utf16.Decode(units))
	}
	text := make([]rune, len(raw))
	for i := range text {
		if text[i] = rune(raw[i]); raw[i] >= 0x80 && raw[i] <= 0xA0 {
			text[i] = documentRunes[raw[i]-0x80]
		}
	}
	return string(text)
}
