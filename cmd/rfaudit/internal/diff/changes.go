package diff

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/phrase"
	"rfaudit/extract"
)

// InputChange is a printed number that goes into a calculation or a transmitter, and differs in the revision.
type InputChange struct {
	Place    string // in the revision
	Old, New string // as printed
}

func compareInputs(before, after revision) []InputChange {
	earlier, earlierKeys := before.inputs()
	revised, revisedKeys := after.inputs()
	var changes []InputChange
	for i, j := range pair(earlierKeys, revisedKeys) {
		if j != none && earlier[i].Stated != revised[j].Stated {
			at := revised[j].Location
			changes = append(changes, InputChange{after.names.Name(at).String(), before.names.Printed(earlier[i].Location), after.names.Printed(at)})
		}
	}
	return changes
}

// inputs returns each printed input once, in reading order, and its keys.
func (r revision) inputs() (values []audit.Value, keys [][]string) {
	seen := map[extract.Span]bool{}
	add := func(v audit.Value) {
		if !seen[v.Location.Span] && r.names.Printed(v.Location) != "" {
			seen[v.Location.Span] = true
			values = append(values, v)
		}
	}
	for i := range r.Checks {
		for _, v := range r.Checks[i].Inputs {
			add(v)
		}
	}
	for i := range r.Transmitters {
		for _, in := range r.Transmitters[i].Inputs {
			for _, source := range in.From {
				add(audit.Value{Stated: source.Stated, Location: source.Location})
			}
		}
	}
	slices.SortFunc(values, func(a, b audit.Value) int {
		x, y := a.Location.Span, b.Location.Span
		return cmp.Or(x.Block-y.Block, x.Cell-y.Cell, x.Start-y.Start)
	})
	for _, v := range values {
		keys = append(keys, r.keysAt(v.Location, ""))
	}
	return values, keys
}

// MarginChange is a transmitter whose margin moved. Old or New is nil if only one revision has it.
type MarginChange struct {
	Old, New *audit.Transmitter
}

// Transmitter is the later state.
func (m MarginChange) Transmitter() *audit.Transmitter { return cmp.Or(m.New, m.Old) }

// Before puts the earlier margin into words.
func (m MarginChange) Before() string { return marginText(m.Old) }

// After puts the revised margin into words.
func (m MarginChange) After() string { return marginText(m.New) }

func marginText(t *audit.Transmitter) string {
	if t == nil {
		return "not evaluated"
	}
	return fmt.Sprintf("%+.1f dB, %s", t.MarginDB, phrase.Outcome(t))
}

func compareMargins(before, after []audit.Transmitter) []MarginChange {
	keys := func(transmitters []audit.Transmitter) (all [][]string) {
		for i := range transmitters {
			t := &transmitters[i]
			name := t.Name + "|" + t.Method
			all = append(all, []string{fmt.Sprint(name, t.FrequencyMHz, t.Value), fmt.Sprint(name, t.FrequencyMHz), name, fmt.Sprint(t.Method, t.FrequencyMHz)})
		}
		return all
	}
	var changes []MarginChange
	partners := pair(keys(before), keys(after))
	for i, j := range partners {
		switch {
		case j == none:
			changes = append(changes, MarginChange{Old: &before[i]})
		case moved(&before[i], &after[j]):
			changes = append(changes, MarginChange{&before[i], &after[j]})
		}
	}
	for _, j := range single(partners, len(after)) {
		changes = append(changes, MarginChange{New: &after[j]})
	}
	return changes
}

// moved passes over what does not show in a tenth of a decibel.
func moved(before, after *audit.Transmitter) bool {
	return phrase.Outcome(before) != phrase.Outcome(after) || math.Round(before.MarginDB*10) != math.Round(after.MarginDB*10)
}
