package pdf

import (
	"bytes"
	"slices"

	"rfaudit/extract/internal/ink"
)

// topicFinder searches the text of pages. Its buffers are reused.
type topicFinder struct {
	squeezed []byte // in lower case and without spaces, which a PDF may or may not draw
	printed  []byte // as printed, with a space wherever glyphs stand apart
}

// exposureWords leave out "power density", which a radio test report says of every spectral plot.
var exposureWords = []string{
	"exposure", "specificabsorption", "radiationhazard", "testexclusion", "w/cm", "w/m2", "w/m^2", "w/kg",
	"447498", "1.1307", "1.1310", "2.1091", "2.1093", "rss-102", "rss102", "62311", "62479", "50663", "50665", "50385", "50364",
}

func (t *topicFinder) speaksOfExposure(glyphs []ink.Glyph) bool {
	t.load(glyphs)
	return t.hasAny(exposureWords) || hasWord(t.printed, "SAR") || hasWord(t.printed, "MPE")
}

// The names and units of a calculation's powers, gains and results. The units are too short to be sought without spaces.
var (
	inputWords = []string{"dbm", "dbuv", "db?v", "watts", "e.i.r.p", "powerdensity", "exempt", "exclusion"}
	inputUnits = []string{"mW", "mw", "dBi", "dbi", "V/m", "A/m", "EIRP", "ERP"}
)

// mayHoldInputs reports whether a page has numbers that a calculation may use, be it only
// the rest of a table: that has many decimals and no words.
func (t *topicFinder) mayHoldInputs(glyphs []ink.Glyph) bool {
	const manyDecimals = 12
	t.load(glyphs)
	decimals := 0
	for word := range bytes.FieldsSeq(t.printed) {
		if bytes.Count(word, []byte(".")) == 1 && len(word) > 2 && len(bytes.Trim(word, "-0123456789.")) == 0 {
			decimals++
		}
	}
	return decimals >= manyDecimals || t.hasAny(inputWords) ||
		slices.ContainsFunc(inputUnits, func(unit string) bool { return hasWord(t.printed, unit) })
}

func (t *topicFinder) hasAny(words []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return bytes.Contains(t.squeezed, []byte(word)) })
}

func (t *topicFinder) load(glyphs []ink.Glyph) {
	t.squeezed, t.printed = t.squeezed[:0], t.printed[:0]
	var end, baseline float32
	for i := range glyphs {
		g := &glyphs[i]
		if g.Y != baseline || g.X-end > g.Size/6 {
			t.printed = append(t.printed, ' ')
		}
		end, baseline = g.X+g.Advance, g.Y
		c := byte('?')
		switch {
		case g.Rune <= '~':
			c = byte(g.Rune)
		case g.Rune == '\u00A0':
			c = ' '
		case g.Rune == '²':
			c = '2'
		case g.Rune >= '‐' && g.Rune <= '—':
			c = '-'
		}
		if t.printed = append(t.printed, c); isLetter(c) {
			c |= 'a' - 'A'
		}
		if c != ' ' {
			t.squeezed = append(t.squeezed, c)
		}
	}
}

// hasWord finds an abbreviation on its own, and not within NECESSARY or TEMPERATURE.
func hasWord(text []byte, word string) bool {
	for {
		before, after, found := bytes.Cut(text, []byte(word))
		if !found {
			return false
		}
		if (len(before) == 0 || !isLetter(before[len(before)-1])) && (len(after) == 0 || !isLetter(after[0])) {
			return true
		}
		text = after
	}
}

func isLetter(c byte) bool { return c|('a'-'A')-'a' < 26 }
