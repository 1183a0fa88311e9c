package ocr

import (
	"regexp"
	"sync"
)

// misreading is a pattern that tesseract makes of a unit or a sign, and what was printed.
// None turns a letter into a figure of a value, or one figure into another.
type misreading struct {
	pattern *regexp.Regexp
	printed string
}

var misreadings = sync.OnceValue(func() []misreading {
	var all []misreading
	for _, m := range [][2]string{
		{`(cm|/m)[?*°’'”"®]+($|[\])},.;:])`, "$1²$2"},
		{`\bdB[1lI|!]($|[\])},.;:])`, "dBi$1"},
		{`(\d)dB[1lI|!]($|[\])},.;:])`, "${1}dBi$2"},
		{`d[B8](?:rn|in)\b`, "dBm"},
		{`d8([mid])\b`, "dB$1"},
		{`dB[pyu]+V`, "dBµV"},
		{`(^|[\d(\[])(?:mw|MW|m[vVwW]{2,3}|rnW)($|[\])/,.;])`, "${1}mW$2"},
		{`mW[il1I]cm`, "mW/cm"},
		{`([MG])H[Zz]+`, "${1}Hz"},
		{`^([\[(]?)[V¥vy]+(f\()`, "$1√$2"},
		{`^([\[(]?)¥($|[\d(])`, "$1√$2"},
		{`^[l1I]{2}(a[cx]|[bgn])$`, "11$1"},
		{`^802\.119$`, "802.11g"},
		{`^\{([^{}]*\))`, "($1"},
		{`^(\([^{}()]*)\}`, "$1)"},
	} {
		all = append(all, misreading{regexp.MustCompile(m[0]), m[1]})
	}
	return all
})

// mend undoes tesseract's usual misreadings of units in a word.
func mend(text string) string {
	for _, m := range misreadings() {
		text = m.pattern.ReplaceAllString(text, m.printed)
	}
	return text
}
