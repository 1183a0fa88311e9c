package charset

import (
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestEncodingsAreRecognised(t *testing.T) {
	const signs = "Power 8±1 dBm\n2.5/5 × √2.44 ≤ 3.0\n"
	wide := []string{signs, "f\t1\n", "功率 Power 2.5 mW\n"}
	for name, c := range map[string]struct {
		encoding encoding.Encoding
		texts    []string
	}{
		"UTF-8 with mark":    {unicode.UTF8BOM, wide},
		"UTF-16LE with mark": {unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), wide},
		"UTF-16BE with mark": {unicode.UTF16(unicode.BigEndian, unicode.UseBOM), wide},
		"UTF-16LE":           {unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), wide},
		"UTF-16BE":           {unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), wide},
		"UTF-32LE with mark": {utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), wide},
		"UTF-32BE":           {utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), wide},
		"Windows-1252": {charmap.Windows1252, []string{
			"8±1", "5 µW", "dBµV/m", "1 mW/cm²\n", "P×G", "2×\u00a0\u00a03", "Prüfbericht, Größe ±1", "“BT” 2402–2480", "20²×4", "é",
		}},
		"GBK":       {simplifiedchinese.GBK, []string{signs, "8±1 dBm", "2×3", "0.7≤3", "√2.4", "4πR", "发射功率：4 dBm", "深圳检测有限公司"}},
		"cp949":     {korean.EUCKR, []string{signs, "8±1 dBm", "2×3", "0.7≤3", "√2.4", "2402 ㎒", "시험 결과 4 dBm", "1 ㎽/㎠"}},
		"Shift-JIS": {japanese.ShiftJIS, []string{"8±1 dBm", "2.5/5 × √2.44 ≦ 3.0", "4πR", "送信電力は 4 dBm です"}},
		"Big5":      {traditionalchinese.Big5, []string{"8±1 dBm", "2.5/5 × √2.44 ≦ 3.0", "測試報告：功率 4 dBm"}},
	} {
		for _, want := range c.texts {
			data, err := c.encoding.NewEncoder().Bytes([]byte(want))
			if err != nil {
				t.Fatalf("%s cannot hold %q: %v", name, want, err)
			}
			if got, err := Decode(data, nil); got != want || err != nil {
				t.Errorf("%s: got %q, %v; want %q", name, got, err, want)
			}
		}
	}
}

var damaged = map[string]string{
	"a\r\nb\rc\r\r\nd\fe\n":      "a\nb\nc\nd\fe\n",
	"a\u2028b\u0085":             "a\nb\n",
	"0.7 ≤ 3, 8\xb11 dBm":        "0.7 ≤ 3, 8±1 dBm",
	"8±1 dBm, the lab\x92s":      "8±1 dBm, the lab’s",
	"\ufeff\ufeff4 dBm\x1a\x00":  "4 dBm",
	"0.7 â‰¤ 3, 8Â±1, 1 mW/cmÂ²": "0.7 ≤ 3, 8±1, 1 mW/cm²",
	"\x1b[1;32m0.78\x1b[0m":      "0.78",
	"Fuß… “é”":                   "Fuß… “é”",
}

func TestDamageIsMended(t *testing.T) {
	for data, want := range damaged {
		if got, err := Decode([]byte(data), nil); got != want || err != nil {
			t.Errorf("Decode(%q) = %q, %v; want %q", data, got, err, want)
		}
	}
}

func TestDeclaredEncodingYieldsToUnicode(t *testing.T) {
	for data, want := range map[string]string{"\xc4": "Д", "≤": "≤"} {
		if got, _ := Decode([]byte(data), charmap.Windows1251); got != want {
			t.Errorf("Decode(%q) = %q, want %q", data, got, want)
		}
	}
}

func TestAmbiguousSignsAreRefused(t *testing.T) {
	// "±" and "÷" in GBK are "÷" and "≤" in cp949.
	_, err := Decode([]byte("Result\n8\xa1\xc01\n4\xa1\xc25\n"), nil)
	if err == nil || !strings.Contains(err.Error(), "line 2") {
		t.Errorf("got %v, want an error that names line 2", err)
	}
}

func TestBinaryIsRefused(t *testing.T) {
	for _, data := range []string{"\x00\x00\x00\x00", "\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x03\x00>"} {
		if _, err := Decode([]byte(data), nil); !errors.Is(err, ErrBinary) {
			t.Errorf("Decode(%q) gives %v", data, err)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for data := range damaged {
		f.Add([]byte(data))
	}
	f.Add([]byte("\xff\xfea\x00"))
	f.Add([]byte("8\xa1\xc01"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, _ := Decode(data, nil); !utf8.ValidString(text) || strings.Contains(text, "\r") {
			t.Errorf("got %q", text)
		}
	})
}
