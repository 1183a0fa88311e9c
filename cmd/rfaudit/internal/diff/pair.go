package diff

import (
	"fmt"
	"strings"
	"unicode"

	"rfaudit/cmd/rfaudit/internal/place"
	"rfaudit/extract"
)

// none is the partner of what has none.
const none = -1

// pair returns, for each earlier item, the index of its revised counterpart. An item is a list of keys, the
// surest first. Each key in turn pairs what is still single, in reading order. An empty key pairs nothing.
func pair(earlier, revised [][]string) []int {
	partners, taken := make([]int, len(earlier)), make([]bool, len(revised))
	for i := range partners {
		partners[i] = none
	}
	if len(earlier) == 0 {
		return partners
	}
	for round := range earlier[0] {
		waiting := map[string][]int{}
		for j, keys := range revised {
			if !taken[j] && keys[round] != "" {
				waiting[keys[round]] = append(waiting[keys[round]], j)
			}
		}
		for i, keys := range earlier {
			if queue := waiting[keys[round]]; partners[i] == none && len(queue) > 0 {
				partners[i], taken[queue[0]], waiting[keys[round]] = queue[0], true, queue[1:]
			}
		}
	}
	return partners
}

// single returns the indices of the revised items that are nobody's partner.
func single(partners []int, revised int) []int {
	taken := map[int]bool{}
	for _, j := range partners {
		taken[j] = true
	}
	var rest []int
	for j := range revised {
		if !taken[j] {
			rest = append(rest, j)
		}
	}
	return rest
}

// keysAt gives the keys of what stands at a location. Only things of one kind are paired.
func (r revision) keysAt(l extract.Location, kind string) []string {
	p := r.names.Name(l)
	title := wordsOf(p.Section + "|" + p.Caption)
	spot := fmt.Sprint(kind, "|", p.Row, "|", p.Column, "|", wordsOf(p.Lead))
	printed := "|" + r.names.Printed(l)
	return []string{title + spot + printed, title + spot, spot + printed, spot, renamedRow(p, title+kind)}
}

// renamedRow finds a row again whose frequency, which is part of its name, was corrected.
func renamedRow(p place.Place, table string) string {
	if p.RowNumber == 0 {
		return ""
	}
	return fmt.Sprint(table, "|", p.RowNumber, "|", wordsOf(p.Row), "|", p.Column)
}

// wordsOf drops the numbers, which a revision changes: those of sections and tables, and those in a sentence.
func wordsOf(text string) string {
	return strings.ToLower(strings.Join(strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) }), " "))
}

func spanKey(s extract.Span) string { return fmt.Sprint(s) }
