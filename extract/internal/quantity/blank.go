package quantity

import (
	"slices"
	"strings"

	m "rfaudit/internal/measure"
)

// fillBlanks lets a blank cell stand for the value above or below it, as
// it does where a format cannot merge cells.
func (t *tableReader) fillBlanks() {
	for column := range t.columns {
		isFull := t.isFull(column)
		for _, direction := range [...]int{1, -1} {
			var last *cell
			for n := range t.rows - t.firstRecord {
				row := t.firstRecord + n
				if direction < 0 {
					row = t.rows - 1 - n
				}
				record := &t.content.Records[t.first+row]
				switch c := t.at(row, column); {
				case c.kind == numbers:
					last = c
				case c.kind != blank:
					last = nil
				case last != nil && len(record.Members) > 0 && (!isFull || !t.isOfOtherRadio(last, record)):
					record.Members = appendMembers(record.Members, last, m.Likely)
				}
			}
		}
	}
}

// noteLacks tells each record what it has a dash for, or a blank in a column that is otherwise filled.
func (t *tableReader) noteLacks() {
	for column := range t.columns {
		var role m.Role
		for row := t.firstRecord; row < t.rows && role == 0; row++ {
			if c := t.at(row, column); c.kind == numbers && c.from < c.to && len(t.content.Quantities[c.from].Readings) > 0 {
				role = t.content.Quantities[c.from].Readings[0].Role
			}
		}
		isFull := t.isFull(column)
		for row := t.firstRecord; row < t.rows; row++ {
			if kind := t.at(row, column).kind; kind == dash || kind == blank && isFull {
				t.content.Records[t.first+row].Lacks |= role
			}
		}
	}
}

// isFull tells whether two rows in three have a value of their own in a column.
func (t *tableReader) isFull(column int) bool {
	return 3*t.valuesIn(column) >= 2*(t.rows-t.firstRecord)
}

func (t *tableReader) valuesIn(column int) (count int) {
	for row := t.firstRecord; row < t.rows; row++ {
		if t.at(row, column).kind == numbers {
			count++
		}
	}
	return count
}

func (t *tableReader) isOfOtherRadio(c *cell, record *m.Record) bool {
	if c.from == c.to {
		return false
	}
	own, other := t.content.Quantities[record.Members[0].Quantity].Subject, t.content.Quantities[c.from].Subject
	return own.Radios != 0 && other.Radios != 0 && own.Radios&other.Radios == 0
}

// noteMissingResults finds the rows that have a spreadsheet's error for a result, or
// that are said to pass although their only cell for a result is empty.
func (t *tableReader) noteMissingResults() {
	var results []int
	isSparse := false
	for column := range t.columns {
		if cues := t.headings[column].cues; cues.Has(m.SaysResult|m.SaysDensity|m.SaysMPE|m.SaysRatio) && !cues.Has(m.SaysLimit|m.SaysSum|m.SaysSimultaneous) && t.valuesIn(column) > 0 {
			results, isSparse = append(results, column), isSparse || 2*t.valuesIn(column) <= t.rows-t.firstRecord
		}
	}
	for row := t.firstRecord; row < t.rows; row++ {
		record := &t.content.Records[t.first+row]
		if len(record.Members) < 2 {
			continue
		}
		isEmpty := len(results) > 0 && !isSparse && len(record.Claims) > 0 && record.Claims[0].Passes && !slices.ContainsFunc(results, func(column int) bool {
			return t.at(row, column).kind > dash
		})
		if isEmpty || t.hasSpreadsheetError(row) {
			t.content.Missing = append(t.content.Missing, record.Members[0].Quantity)
		}
	}
}

func (t *tableReader) hasSpreadsheetError(row int) bool {
	for column := range t.columns {
		if c := t.at(row, column); c.Cell != nil && strings.HasPrefix(c.Text.Content, "#") {
			if slices.Contains([]string{"#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!"}, c.Text.Content) || strings.HasPrefix(c.Text.Content, "###") {
				return true
			}
		}
	}
	return false
}
