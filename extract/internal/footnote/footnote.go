// Package footnote takes footnote marks off the numbers that carry them, where "2.47¹" would read as a power.
package footnote

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"rfaudit/extract/internal/doc"
)

// label is what a mark may be: "1", "a", "*", "1)", "[1]" or "Note 1".
const label = `(?:(?i:note) ?)?\[?(?:\d\d?|[a-h]|[*†‡§#]+)[\])]?`

// marked matches a number and a superscript that may be a mark, or a list of marks.
var marked = regexp.MustCompile(`(\d+(?:[.,]\d+)?)( ?\^(?:(\d\d?|[a-h])\b|\((` + label + `(?:, ?` + label + `)*)\)))`)

// DropMarks removes the marks behind numbers from paragraphs and cells.
func DropMarks(blocks []doc.Block) {
	for i := range blocks {
		drop(&blocks[i].Text, false)
		if table := blocks[i].Table; table != nil {
			for j := range table.Cells {
				drop(&table.Cells[j].Text, true)
			}
		}
	}
}

func drop(text *doc.Text, isCell bool) {
	content := text.Content
	if !hasRaisedAfterNumber(content) {
		return
	}
	for _, at := range slices.Backward(marked.FindAllStringSubmatchIndex(content, -1)) {
		from, to := at[4], at[5]
		if at[8] >= 0 && strings.HasSuffix(content[:to], "))") && isWithinBrackets(content[:from]) {
			to-- // the second bracket closes the one around the number
		}
		s := script{before: content[:at[2]], base: content[at[2]:at[3]], after: content[to:]}
		if s.raised = strings.Trim(content[from:to], " ^()"); s.isMark(isCell) {
			text.Cut(from, to)
		}
	}
}

func hasRaisedAfterNumber(content string) bool {
	for before, after, found := strings.Cut(content, "^"); found; before, after, found = strings.Cut(after, "^") {
		if before = strings.TrimSuffix(before, " "); before != "" && unicode.IsDigit(rune(before[len(before)-1])) {
			return true
		}
	}
	return false
}

func isWithinBrackets(before string) bool {
	return strings.Count(before, "(") > strings.Count(before, ")")
}

// script is a superscript behind a number, in its text.
type script struct{ before, base, raised, after string }

func (s script) isMark(isCell bool) bool {
	switch isAlone := isCell && strings.Trim(s.before, "+-±<>≤≥ ") == "" && isUnit(s.after); {
	case s.goesOn():
		return false
	case strings.ContainsAny(s.raised, "*†‡§#[Nn"):
		return true
	case s.base == "10" || s.base == "2":
		return isAlone && (s.raised == "1" || s.raised[0] >= 'a')
	case s.raised == "1":
		return true // as a power, it would change nothing
	default:
		return isAlone
	}
}

// isUnit reports whether what follows a number is nothing or one plain word.
func isUnit(after string) bool {
	return !strings.ContainsFunc(strings.TrimPrefix(after, " "), func(r rune) bool { return !unicode.IsLetter(r) || r == 'π' })
}

// goesOn reports whether the superscript is the start of a longer exponent, such as "^1.5" or "^1/2".
func (s script) goesOn() bool {
	return len(s.after) > 1 && strings.IndexByte(".,/", s.after[0]) >= 0 && s.after[1] >= '0' && s.after[1] <= '9'
}
