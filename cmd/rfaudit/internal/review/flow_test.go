package review

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"rfaudit/audit"
)

// sketch writes each row as "text(rows×columns)|...", with marks in brackets.
func sketch(rows [][]flowCell) (lines []string) {
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, c := range row {
			for _, p := range c.Pieces {
				if p.Mark != nil {
					p.Text = "[" + p.Text + "]"
				}
				cells[i] += p.Text
			}
			if c.RowSpan*c.ColumnSpan > 1 {
				cells[i] += fmt.Sprintf("(%d×%d)", c.RowSpan, c.ColumnSpan)
			}
		}
		lines = append(lines, strings.Join(cells, "|"))
	}
	return lines
}

func TestMergedAndEmptyCells(t *testing.T) {
	f := newFixture(t, "a.html", []byte(`<html><table>
		<tr><td rowspan=2>Mode<td colspan=2>Power<td rowspan=2>Result
		<tr><td>dBm<td>mW
		<tr><td rowspan=3>BLE<td>3<td>2.00<td>0.62
		<tr><td><td>2.51<td>0.78
		<tr><td>5<td>3.16<td>1.54 &lt; 3
		</table></html>`))
	f.check(audit.Verified, "0.62", "2.00")
	f.check(audit.Mismatch, "1.54", "3.16")
	f.finding(audit.Error, "1.54", "wrong")
	v := f.view(nil)
	headings := []string{"Mode(2×1)|Power(1×2)|Result(2×1)", "dBm|mW"}

	whole := slices.Concat(headings, []string{"BLE(3×1)|3|[2.00]|[0.62]", "|2.51|0.78", "5|[3.16]|[1.54] < 3"})
	if diff := cmp.Diff(whole, sketch(v.Flow[0].Blocks[0].Rows)); diff != "" {
		t.Errorf("the table:\n%s", diff)
	}
	quoted := slices.Concat(headings, []string{"BLE|5|[3.16]|[1.54] < 3"})
	if diff := cmp.Diff(quoted, sketch(v.Findings[0].Rows)); diff != "" {
		t.Errorf("the row beside the finding:\n%s", diff)
	}
}

func TestTextFarFromCalculationsIsFolded(t *testing.T) {
	filler := func(n int) string { return strings.Repeat(strings.Repeat("Words. ", 20)+"\n\n", n) }
	f := newFixture(t, "a.txt", []byte(filler(3)+"Value 0.63\n\n"+filler(20)+"Value 0.78\n\n"+filler(2000)))
	f.check(audit.Verified, "0.63")
	f.check(audit.Verified, "0.78")
	var got []string
	for _, s := range f.view(nil).Flow {
		got = append(got, fmt.Sprintf("%d of %d, folded %t", len(s.Blocks), s.Count, s.Folded))
	}
	want := []string{"1 of 1, folded false", "5 of 5, folded false", "16 of 16, folded true", "5 of 5, folded false", "0 of 1998, folded true"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
