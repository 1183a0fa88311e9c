package align

import (
	"slices"
	"strconv"
	"strings"
)

// This file cuts the words above a table without alignment into the names of its columns.

const (
	maxNameWords = 7
	maxNameLines = 40
)

// holdsNames reports whether a line may be a piece of a header.
func holdsNames(l Line, index int) bool {
	first, last := l.Words[0].Text, l.Words[len(l.Words)-1].Text
	if _, values := countCells(l, index); len(values) > 0 || isLoneValue(l) || IsSectionNumber(first) || first == "Table" {
		return false
	}
	return !strings.HasSuffix(last, ":") && (!strings.HasSuffix(last, ".") || len(l.Words) < maxValueWords) &&
		!slices.ContainsFunc(l.Words, func(w Word) bool { return strings.Contains(w.Text, "=") })
}

// headerAbove returns the lines above lines[first] that hold one name for each value and, perhaps, one for the label.
func headerAbove(lines []Line, floor, first int, step float32, r countedRow) (top int, names [][]Piece) {
	top = first
	values, labelled := r.values, r.label.To > 0
	for i := first - 1; i >= max(floor, first-maxNameLines) && lines[i+1].Y-lines[i].Y <= step && holdsNames(lines[i], i); i-- {
		if names != nil && (top > i+1 || len(lines[i].Words) > 2) {
			break // only the short lines of the first name may follow
		}
		for _, loneWords := range []bool{false, true} {
			cut := cutNames(lines[:first], i, loneWords, labelled)
			over := cut
			if labelled && isLabelName(lastWord(lines, cut[0])) {
				over = cut[1:]
			}
			if len(over) == len(values) && areNames(lines, over, !IsValue(lastWord(lines, values[len(values)-1:]))) && suit(lines, over, values) {
				top, names = i, cut
				break
			}
		}
	}
	return top, names
}

// cutNames cuts the words from lines[from] on into names, each of which ends with its unit.
// With loneWords, a word such as "Result" ends a name too.
func cutNames(lines []Line, from int, loneWords, labelled bool) (names [][]Piece) {
	open := false
	for i := from; i < len(lines); i++ {
		if len(names) > 0 && !open && isRemark(lines[i].Words) {
			names[len(names)-1] = append(names[len(names)-1], Piece{i, 0, len(lines[i].Words)})
			continue
		}
		for j, w := range lines[i].Words {
			if !open {
				names = append(names, nil)
			}
			name := &names[len(names)-1]
			isShort := len(*name) <= 1
			isUnitWord := endsInBracket(w.Text) || len(lines[i].Words) == 1 && isUnit(w.Text) || strings.EqualFold(w.Text, "numeric")
			isWhole := loneWords && isLoneName(w.Text) && !namesThresholdOf(lines[i].Words[j:]) || labelled && len(names) == 1 && isLabelName(w.Text)
			ends := isUnitWord || isShort && isWhole
			*name, open = append(*name, Piece{i, j, j + 1}), !ends || !HasUnit(w.Text) && isFollowedByUnit(lines, i, j)
		}
	}
	return names
}

// areNames reports whether all read as the names of columns. A unit alone shows a
// header of several levels, whose words are out of order.
func areNames(lines []Line, names [][]Piece, endsInVerdict bool) bool {
	units := 0
	for i, name := range names {
		last := lastWord(lines, name)
		switch {
		case len(name) == 1 && i > 0 && isSecondUnit(lines, names[i-1], name[0]):
			units++
		case len(name) > maxNameWords || isUnit(lastWord(lines, name[:1])):
			return false
		case HasUnit(last), len(name) > 1 && last[0] == '(' && HasUnit(lastWord(lines, name[:len(name)-1])):
			units++
		case !endsInBracket(last) && !isLoneName(last) && (i < len(names)-1 || !endsInVerdict || len(name) > maxLabelWords):
			return false
		}
	}
	return 2*units >= len(names)
}

// isSecondUnit spots the "(mW)" of "Power (dBm) (mW)".
func isSecondUnit(lines []Line, before []Piece, p Piece) bool {
	return len(before) > 1 && before[len(before)-1].Line == p.Line && strings.Contains(lastWord(lines, before), "dB") && isUnit(lines[p.Line].Words[p.From].Text)
}

// suit reports whether no value is absurd under its name, as one is when the names are out of step.
func suit(lines []Line, names [][]Piece, values []Piece) bool {
	const highestLevel = 150 // dBm or dBi
	for i, name := range names {
		value, err := strconv.ParseFloat(lines[values[i].Line].Words[values[i].From].Text, 64)
		unit := strings.ToLower(lastWord(lines, name))
		if err == nil && (strings.Contains(unit, "db") && value > highestLevel || value < 0 && HasUnit(unit) && !strings.Contains(unit, "db")) {
			return false
		}
	}
	return true
}

// namesThresholdOf spots the first word of "Threshold ERP", which is no name by itself.
func namesThresholdOf(words []Word) bool {
	return len(words) > 1 && slices.Contains([]string{"erp", "eirp", "power", "value"}, strings.ToLower(words[1].Text))
}

// isRemark spots a line such as "(see note 2)", which belongs to the name above it.
func isRemark(words []Word) bool {
	return len(words) > 1 && words[0].Text[0] == '(' && slices.IndexFunc(words, func(w Word) bool { return endsInBracket(w.Text) }) == len(words)-1 &&
		!slices.ContainsFunc(words, func(w Word) bool { return HasUnit(w.Text) })
}

func endsInBracket(word string) bool { return strings.ContainsAny(word[len(word)-1:], ")]") }

func lastWord(lines []Line, name []Piece) string {
	last := name[len(name)-1]
	return lines[last.Line].Words[last.From].Text
}

func isFollowedByUnit(lines []Line, i, j int) bool {
	if j+1 < len(lines[i].Words) {
		return isUnit(lines[i].Words[j+1].Text)
	}
	return i+1 < len(lines) && isUnit(lines[i+1].Words[0].Text)
}

// isLabelName reports whether a word commonly names the column of labels.
func isLabelName(word string) bool {
	return slices.Contains([]string{"mode", "band", "modulation", "radio", "technology", "type"}, strings.ToLower(word))
}

// isLoneName reports whether a word commonly names a column of values that have no unit.
func isLoneName(word string) bool {
	return slices.Contains([]string{"channel", "result", "value", "limit", "threshold", "ratio"}, strings.ToLower(word))
}
