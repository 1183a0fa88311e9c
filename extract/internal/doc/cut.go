package doc

import "unicode/utf8"

// Cut removes bytes from a text whose places are not boxes, and keeps the places of those behind them.
func (t *Text) Cut(from, to int) {
	var runs []Run
	for i, run := range t.Runs {
		end := len(t.Content)
		if i+1 < len(t.Runs) {
			end = t.Runs[i+1].Start
		}
		if run.Start < from {
			runs = append(runs, run)
		}
		if end > to {
			start := max(run.Start, to)
			run.Column += utf8.RuneCountInString(t.Content[run.Start:start])
			run.Start = start - (to - from)
			runs = append(runs, run)
		}
	}
	t.Content, t.Runs = t.Content[:from]+t.Content[to:], runs
}
