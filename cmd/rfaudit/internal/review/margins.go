package review

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/output"
)

const (
	// Every bar has the same scale, so that two reports can be compared at a glance.
	scaleFromDB = -10.0
	scaleToDB   = 30.0
	// thinMarginDB is about the tolerance of a power measurement.
	thinMarginDB = 1.0
	// shortestBar keeps a margin of nothing visible, in percent of the scale.
	shortestBar = 0.8
	// openMargins is how many bars show before those that pass are folded.
	openMargins = 6
)

// margins are the transmitters, failing, uncertain and thinnest first.
type margins struct {
	Open, Folded []marginBar
}

// marginBar reaches from the limit to the transmitter's margin, in percent of the scale.
type marginBar struct {
	*audit.Transmitter
	Tone       Tone
	Label      string
	Left, Wide float64
	Given      []inputView
}

// inputView is one input of a transmitter, and the printed numbers that it is made of.
type inputView struct {
	Text     string
	From     []reference
	Supplied bool
}

// Conditions names the limits where they are not the usual ones.
func (b marginBar) Conditions() string { return output.Conditions(b.Transmitter) }

// linkInputs lists each transmitter's inputs, and marks the numbers that they are made of.
func (m margins) linkInputs(marks *markSet) {
	for _, bars := range [][]marginBar{m.Open, m.Folded} {
		for i := range bars {
			for _, in := range bars[i].Inputs {
				view := inputView{Text: output.InputValue(&in), Supplied: in.Supplied}
				for _, source := range in.From {
					ref := referTo(marks.at(source.Location), "", source.Location)
					ref.Text = output.SourceValue(&source)
					view.From = append(view.From, ref)
				}
				bars[i].Given = append(bars[i].Given, view)
			}
		}
	}
}

func newMargins(transmitters []audit.Transmitter) margins {
	bars := make([]marginBar, len(transmitters))
	for i := range transmitters {
		bars[i] = newMarginBar(&transmitters[i])
	}
	slices.SortStableFunc(bars, func(a, b marginBar) int {
		return cmp.Or(urgency(b)-urgency(a), cmp.Compare(a.MarginDB, b.MarginDB))
	})
	open := openMargins
	for open < len(bars) && urgency(bars[open]) > 0 {
		open++
	}
	if open+1 >= len(bars) { // folding a single bar would save nothing
		open = len(bars)
	}
	return margins{bars[:open], bars[open:]}
}

func urgency(b marginBar) int {
	switch {
	case b.Uncertain:
		return 1
	case b.Passes:
		return 0
	}
	return 2
}

func newMarginBar(t *audit.Transmitter) marginBar {
	limit := onScale(0)
	bar := marginBar{Transmitter: t, Tone: Good, Left: limit, Wide: max(math.Abs(onScale(t.MarginDB)-limit), shortestBar)}
	bar.Label = fmt.Sprintf("%.1f dB margin", max(t.MarginDB, 0))
	switch {
	case !t.Passes:
		bar.Tone, bar.Left = Bad, limit-bar.Wide
		bar.Label = fmt.Sprintf("%.1f dB over", math.Abs(t.MarginDB))
	case t.MarginDB < thinMarginDB:
		bar.Tone = Caution
	}
	if t.Passes != (t.MarginDB >= 0) { // the prescribed rounding decides, not the exact figure
		bar.Wide, bar.Left, bar.Label = shortestBar, limit-shortestBar/2, "fails at the limit"
		if t.Passes {
			bar.Label = "passes at the limit"
		}
	}
	if t.Uncertain {
		bar.Tone, bar.Label = Unknown, fmt.Sprintf("uncertain: %+.1f dB", t.MarginDB)
	}
	return bar
}

func onScale(dB float64) float64 {
	share := (min(max(dB, scaleFromDB), scaleToDB) - scaleFromDB) / (scaleToDB - scaleFromDB)
	return math.Round(share*1000) / 10
}
