package charset

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// How much a character speaks for the encoding that gives it.
const (
	impossible = -100
	unlikely   = -20
	plausible  = 15
	common     = 30
	expected   = 50
)

// The characters, beyond ASCII, that reports are written with.
const (
	expectedSigns = "≤≥≦≧±×√π²µμ°·§–−’“”\u00a0\u3000（）：，＝＜＞㎒㎓㎽㎠㎝㎜"
	commonSigns   = "÷³¹½—‘•∙⋅・…®™©≈λΩηΣ∑Δ□■☐☒●○◆※→℃、。①②③"
	// arithmetic are the signs that change a calculation if they are misread.
	arithmetic = "≤≥≦≧±×÷√π²³µμ−·"
)

// guessSample is how many bytes are weighed, from the line of the first that is not ASCII.
const guessSample = 1 << 16

// reading is one way to decode a file.
type reading struct {
	name   string
	decode func([]byte) string
	weigh  func([]byte) int
	weight int
}

func readings() []reading {
	return []reading{
		{name: "UTF-8", decode: mendUTF8, weigh: weighUTF8},
		{name: "Windows-1252", decode: decoder(charmap.Windows1252), weigh: weighWestern},
		// Korean read as Chinese is all common characters, but not the other way round, so it wins a draw.
		codePage{korean.EUCKR, 0xb0, 0xc8, 0xa1, common + 1}.reading("Korean (cp949)"),
		codePage{simplifiedchinese.GBK, 0xb0, 0xd7, 0xa1, common}.reading("Chinese (GBK)"),
		codePage{japanese.ShiftJIS, 0x82, 0x98, 0x40, common}.reading("Japanese (Shift-JIS)"),
		codePage{traditionalchinese.Big5, 0xa4, 0xc6, 0x40, common - 1}.reading("Chinese (Big5)"),
	}
}

// guess decodes a file in the encoding that gives the likeliest characters.
// It refuses when two are as likely and they disagree on a sign of arithmetic.
func guess(data []byte) (string, error) {
	first := slices.IndexFunc(data, func(c byte) bool { return c >= utf8.RuneSelf })
	sample := data[first:min(len(data), first+guessSample)]
	all := readings()
	for i := range all {
		all[i].weight = all[i].weigh(sample)
	}
	slices.SortStableFunc(all, func(a, b reading) int { return b.weight - a.weight })
	best, second := all[0], all[1]
	text := best.decode(data)
	if best.weight > 0 && best.weight == second.weight {
		if line := firstDisagreement(text, second.decode(data)); line > 0 {
			return "", fmt.Errorf("the text encoding is ambiguous: line %d has other signs in %s than in %s; save the file as UTF-8",
				line, best.name, second.name)
		}
	}
	return text, nil
}

// firstDisagreement returns the number of the first line whose signs of arithmetic differ, or 0.
func firstDisagreement(a, b string) int {
	signs := func(text string) []string {
		return strings.Split(strings.Map(func(r rune) rune {
			if r == '\n' || strings.ContainsRune(arithmetic, r) {
				return r
			}
			return -1
		}, unifyLineEnds(text)), "\n")
	}
	these, those := signs(a), signs(b)
	for i := range min(len(these), len(those)) {
		if these[i] != those[i] {
			return i + 1
		}
	}
	return 0
}

func decoder(e encoding.Encoding) func([]byte) string {
	return func(data []byte) string {
		text, _ := e.NewDecoder().Bytes(data) // these decoders replace what they cannot read
		return string(text)
	}
}

// mendUTF8 reads stray bytes as Windows-1252, from which they are usually pasted.
func mendUTF8(data []byte) string {
	text := make([]byte, 0, len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		text, data = utf8.AppendRune(text, r), data[size:]
	}
	return string(text)
}

// weighSign returns the weight of a sign, and whether it is one that reports use.
func weighSign(r rune) (int, bool) {
	switch {
	case strings.ContainsRune(expectedSigns, r):
		return expected, true
	case strings.ContainsRune(commonSigns, r), r >= '！' && r <= '～':
		return common, true
	}
	return 0, false
}

// weighUTF8 counts much for each valid sequence, since other encodings seldom give one by chance.
func weighUTF8(data []byte) (weight int) {
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if _, isSign := weighSign(r); isSign || size > 2 {
			weight += size * expected
		} else if size == 2 && r <= unicode.MaxLatin1 {
			weight += common + plausible
		} else if size == 1 && r == utf8.RuneError {
			weight += unlikely
		}
		data = data[size:]
	}
	return weight
}

// weighWestern expects signs and accents to stand apart, where the double-byte code pages give pairs.
func weighWestern(data []byte) (weight int) {
	high := func(i int) bool { return i >= 0 && i < len(data) && data[i] >= utf8.RuneSelf }
	const noBreakSpace = 0xa0
	crowds := func(i int) bool { return high(i) && data[i] != noBreakSpace }
	for i, c := range data {
		if !high(i) {
			continue
		}
		r := charmap.Windows1252.DecodeByte(c)
		sign, isSign := weighSign(r)
		switch crowded := crowds(i-1) || crowds(i+1); {
		case r == utf8.RuneError:
			weight += impossible
		case isSign && crowded:
			weight += plausible + 2
		case isSign:
			weight += sign + 1
		case unicode.IsLetter(r) && r <= unicode.MaxLatin1 && !crowded:
			weight += common + 2
		default:
			weight += unlikely
		}
	}
	return weight
}

// codePage is a double-byte encoding, with the bytes that its everyday letters take.
type codePage struct {
	encoding                        encoding.Encoding
	firstLead, lastLead, firstTrail byte
	letter                          int // the weight of such a letter
}

func (p codePage) reading(name string) reading {
	return reading{name: name, decode: decoder(p.encoding), weigh: p.weigh}
}

func (p codePage) weigh(data []byte) (weight int) {
	decoder := p.encoding.NewDecoder()
	var decoded [2 * utf8.UTFMax]byte
	for i := 0; i+1 < len(data); i++ {
		lead, trail := data[i], data[i+1]
		if lead < utf8.RuneSelf {
			continue
		}
		n, _, _ := decoder.Transform(decoded[:], data[i:i+2], true) // what cannot be read gives U+FFFD
		r, size := utf8.DecodeRune(decoded[:n])
		sign, isSign := weighSign(r)
		switch {
		case r == utf8.RuneError:
			weight += impossible
			continue
		case size < n: // a character of one byte, such as half-width kana
			weight += unlikely
			continue
		case isSign:
			weight += sign
		case lead >= p.firstLead && lead <= p.lastLead && trail >= p.firstTrail:
			weight += p.letter
		}
		i++
	}
	return weight
}
