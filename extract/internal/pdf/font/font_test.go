package font

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"

	"rfaudit/extract/internal/pdf/object"
	"rfaudit/extract/internal/pdf/pdftest"
)

// decode reads codes in a font whose dictionary has the given entries. The stream is object 5.
func decode(t *testing.T, entries, stream, codes string) (text string, width float64) {
	t.Helper()
	file, err := object.Open(pdftest.Page("/Font<<"+entries+">>", "", pdftest.Stream("", stream)), "", object.Allowance{Inflated: 1 << 30, Steps: 1 << 30})
	if err != nil {
		t.Fatal(err)
	}
	pages, err := file.Pages(1)
	if err != nil {
		t.Fatal(err)
	}
	f := Load(file, pages[0].Dict.Key("Font"))
	for s := []byte(codes); len(s) > 0; {
		char, size := f.Next(s)
		text, width, s = text+string(char.Text), width+char.Width, s[size:]
	}
	return text, width
}

func type0(encoding, descendant string) string {
	return "/Subtype/Type0/Encoding " + encoding + "/DescendantFonts[<<" + descendant + ">>]"
}

func TestText(t *testing.T) {
	const mapped = "/ToUnicode 5 0 R"
	for _, test := range []struct{ reason, font, stream, codes, want string }{
		{"Windows", "/Encoding/WinAnsiEncoding", "", "\xB11 \xB5W\x96", "±1 µW–"},
		{"Macintosh", "/Encoding/MacRomanEncoding", "", "\xC3\xB2", "√≤"},
		{"standard, with a ligature", "", "", "\xAEeld\xB1", "field–"},
		{"names", "/Encoding<</Differences[1/radical/f_l 9/uni2264/two.sups/mystery]>>", "", "\x01\x02\x09\x0A\x0Bx", "√fl≤2\uFFFDx"},
		{"names that repeat the code", "/Encoding<</Differences[49/a49/G32]>>", "", "12", "12"},
		{"but not in a renumbered font", "/Encoding<</Differences[1/a1 49/a49]>>", "", "1", "\uFFFD"},
		{"a renumbered subset invents no digits", "/FirstChar 1/LastChar 60/FontDescriptor<</Flags 4>>", "", "12", "\uFFFD\uFFFD"},
		{"the encoding within a Type 1 font", "/FontDescriptor<</FontFile 5 0 R>>", "dup 58 /period put eexec", ":", "."},
		{"Symbol", "/BaseFont/ABCDEF+SymbolMT", "", "\xD6p\xA3\xB1\xB4\xFE", "√π≤±×⎭"},
		{"Symbol in the private-use area", mapped, "beginbfchar <01> <F0D6> endbfchar", "\x01", "√"},
		{"tick boxes", "/BaseFont/Wingdings" + mapped, "beginbfchar <01> <F0FE> <02> <F0A8> endbfchar", "\x01\x02\x03", "☑☐•"},
		{"a map outranks the encoding", mapped, "beginbfchar <41> <0042> endbfchar", "AC", "BC"},
		{
			"ranges, lists and surrogates", type0("/Identity-H", "") + mapped,
			"beginbfrange <0100> <0109> <0030> <0001> <0002> [<00660069> <D835DF0B>] endbfrange", "\x01\x07\x00\x01\x00\x02\x00\x09", "7fi𝜋\uFFFD",
		},
		{
			"codes of mixed length", type0("5 0 R", "/CIDSystemInfo<</Ordering(GB1)>>"),
			"begincodespacerange <00> <7F> <8000> <FFFF> endcodespacerange begincidrange <20> <7E> 1 <8030> <8039> 17 endcidrange", "a\x80\x35", "a5",
		},
		{"GBK", type0("/GBK-EUC-H", ""), "", "5\xB9\xA6\xC2\xCA", "5功率"},
		{"Shift-JIS", type0("/90ms-RKSJ-H", ""), "", "\x8F\x6F\xB11", "出ｱ1"},
		{"Unicode", type0("/UniKS-UCS2-H", ""), "", "\x005\x33\x92", "5㎒"},
		{"Arial in its usual order", "/BaseFont/ArialMT" + type0("/Identity-H", "/W[17[278 278 556 556]]"), "", "\x00\x14\x00\x11", "1."},
		{"a Word equation", "/BaseFont/CambriaMath" + type0("/Identity-H", "/W[882 891 554]"), "", "\x07\x35\x0D\x4C\x03\xBE\x03\x74\x01\xE4\x03\x76", "S=√2.4"},
		{"Arial in another order", "/BaseFont/ArialMT" + type0("/Identity-H", "/W[17[278 556 556 556]]"), "", "\x00\x14", "\uFFFD"},
	} {
		if got, _ := decode(t, test.font, test.stream, test.codes); got != test.want {
			t.Errorf("%s: got %q, want %q", test.reason, got, test.want)
		}
	}
}

func TestTextFromTheFontProgram(t *testing.T) {
	const want = "2.4 GHz ≤ π"
	program, err := sfnt.Parse(goregular.TTF)
	if err != nil {
		t.Fatal(err)
	}
	var codes []byte
	for _, r := range want {
		glyph, err := program.GlyphIndex(nil, r)
		if err != nil {
			t.Fatal(err)
		}
		codes = append(codes, byte(glyph>>8), byte(glyph))
	}
	if got, _ := decode(t, type0("/Identity-H", "/FontDescriptor<</FontFile2 5 0 R>>"), string(goregular.TTF), string(codes)); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWidths(t *testing.T) {
	for _, test := range []struct {
		reason, font, codes string
		want                float64
	}{
		{"stated", "/FirstChar 65/Widths[100 250]", "AB", 0.35},
		{"Helvetica", "/BaseFont/Helvetica", "1.W", 0.556 + 0.278 + 0.944},
		{"an accented letter", "/BaseFont/Times-Roman/Encoding/WinAnsiEncoding", "\xE9", 0.444},
		{"Times bold", "/BaseFont/Times-Bold", "1W", 1.5},
		{"Courier", "/BaseFont/Courier-Oblique", "iW", 1.2},
		{"Type 3 has its own unit", "/Subtype/Type3/FontMatrix[0.01 0 0 0.01 0 0]/FirstChar 65/Widths[60]", "A", 0.6},
		{"by CID: list, run and default", type0("/Identity-H", "/DW 7/W[1[100 200] 5 9 30]"), "\x00\x02\x00\x06\x00\x04", 0.237},
		{"half and full width", type0("/GBK-EUC-H", ""), "5\xB9\xA6", 1.5},
	} {
		if _, got := decode(t, test.font, "", test.codes); math.Abs(got-test.want) > 1e-9 {
			t.Errorf("%s: got %g, want %g", test.reason, got, test.want)
		}
	}
}

// FuzzFont gives the same bytes to each parser of a font's streams.
func FuzzFont(f *testing.F) {
	f.Add("begincodespacerange <00> <7F> endcodespacerange beginbfrange <01> <09> <0030> <0A> <0B> [<0041> /pi] endbfrange", "\x01\x0A\x0B")
	f.Add("begincidchar <0001> 5 endcidchar beginbfchar <0001> <D835DF0B> endbfchar dup 1 /uni0041 put", "\x00\x01")
	f.Add("\x00\x01\x00\x00\x00\x01......cmap....\x00\x00\x00\x1C....\x00\x00\x00\x01\x00\x03\x00\x01\x00\x00\x00\x0C"+
		"\x00\x04....\x00\x02......\x009..\x000\xFF\xD1\x00\x00", "\x00\x01")
	f.Fuzz(func(t *testing.T, stream, codes string) {
		for _, font := range []string{
			type0("5 0 R", "/CIDToGIDMap 5 0 R/FontDescriptor<</FontFile2 5 0 R>>") + "/ToUnicode 5 0 R",
			"/FontDescriptor<</FontFile 5 0 R>>/ToUnicode 5 0 R",
			fmt.Sprintf("/Encoding<</Differences[0/#%02X%s]>>", len(codes)%256, strings.Map(lettersOnly, stream)),
		} {
			text, _ := decode(t, font, stream, codes)
			if (text == "") != (codes == "") || strings.ContainsFunc(text, func(r rune) bool { return r < ' ' }) {
				t.Errorf("%q became %q: every code must give a printable character", codes, text)
			}
		}
	})
}

func lettersOnly(r rune) rune {
	if r == '_' || r == '.' || r >= '0' && r <= '9' || r|0x20 >= 'a' && r|0x20 <= 'z' {
		return r
	}
	return -1
}
