package correct

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"rfaudit/extract"
)

// labelWords is how many of the words before a number name it.
const labelWords = 6

// tidy puts a text on one line.
func tidy(text string) string { return strings.Join(strings.Fields(text), " ") }

// gist is what stays of a name when it is wrapped, spaced, capitalised or exported otherwise.
func gist(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || strings.ContainsRune("^.,:=()[]", r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKC.String(name))
}

// wordsOf returns the distinct words of a text, in order. Digits are none, since they vary from one device to the next.
func wordsOf(text string) (words []string) {
	seen := map[string]bool{}
	for word := range strings.FieldsFuncSeq(strings.ToLower(norm.NFKC.String(text)), func(r rune) bool { return !unicode.IsLetter(r) }) {
		if !seen[word] {
			words, seen[word] = append(words, word), true
		}
	}
	return words
}

func hasAll(words, wanted []string) bool {
	return !slices.ContainsFunc(wanted, func(word string) bool { return !slices.Contains(words, word) })
}

func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

// labelIn returns the last words of the last line of a text, if they are words.
func labelIn(before string) string {
	words := strings.Fields(before[strings.LastIndexByte(before, '\n')+1:])
	label := strings.Trim(strings.Join(words[max(0, len(words)-labelWords):], " "), " :=,;")
	if !hasLetter(label) {
		return ""
	}
	return label
}

// digestOf tells one report from another, and from its own revision, whatever the file is called.
// It ignores the order of the words, which a later release may read differently.
func digestOf(d *extract.Document) string {
	var words []string
	for i := range d.Blocks {
		words = append(words, strings.Fields(d.Blocks[i].Text.Content)...)
		if table := d.Blocks[i].Table; table != nil {
			for c := range table.Cells {
				words = append(words, strings.Fields(table.Cells[c].Text.Content)...)
			}
		}
	}
	if len(words) == 0 { // scans that were not read would all be one report
		return ""
	}
	slices.Sort(words)
	sum := sha256.Sum256([]byte(strings.Join(words, " ")))
	return fmt.Sprintf("%x", sum[:8])
}
