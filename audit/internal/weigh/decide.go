package weigh

import (
	"math"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
)

// The chances from which a number is verified, accused, or listed as unchecked.
const (
	probable = 0.5
	clearly  = 0.75
	possible = 0.35
)

// novelty is by what share more often a working is not understood in a new layout than in those that were fitted on.
// It counts against an accusation, since a false one is the worse fault.
const novelty = 1

// farBehind is by how much the likeliest working of an unchecked number may trail, and still be shown.
const farBehind evidence.Bits = 6

// decide gives an entry the outcome that follows from the best way of each kind.
func decide(e *ws.Entry, ways []Way) {
	var best [kinds]*Way
	var chance [kinds]float64
	total := 0.0
	for i := range ways {
		if way := &ways[i]; best[way.Kind] == nil {
			best[way.Kind], chance[way.Kind] = way, math.Exp2(float64(way.Score-ways[0].Score))
			total += chance[way.Kind]
		}
	}
	for k := range chance {
		chance[k] /= total
	}
	// A number that fits only under another unit than its own is a mistake too: the two leave just which one in doubt.
	if fit := best[Fits]; fit != nil && fit.Reading.Doubt == m.Remote && best[Wrong] != nil {
		both := chance[Fits] + chance[Wrong]
		if chance[Fits], chance[Wrong] = both, 0; best[Wrong].Score > fit.Score {
			chance[Fits], chance[Wrong] = 0, both
		}
	}
	chosen := &ways[0]
	switch open := chance[Wrong] + chance[NotUnderstood]; {
	case chance[Fits] >= probable:
		e.State, e.Chance, chosen = ws.Verified, chance[Fits], best[Fits]
	case chance[Wrong] >= clearly*(1+novelty*chance[NotUnderstood]):
		e.State, e.Chance, chosen = ws.Mismatch, chance[Wrong], best[Wrong]
	case open >= possible:
		e.State, e.Chance, chosen = ws.Unchecked, open, best[NotUnderstood]
		if likeliest := slices.IndexFunc(ways, func(way Way) bool {
			return way.Term != nil && (way.Reading.Role == chosen.Reading.Role || way.Score >= chosen.Score && way.Reading.Doubt <= chosen.Reading.Doubt)
		}); likeliest >= 0 && ways[likeliest].Score > chosen.Score-farBehind {
			chosen = &ways[likeliest]
		}
	case chance[Input] >= chance[Unrelated]:
		e.State, e.Chance, chosen = ws.Input, chance[Input]+chance[Unrelated], best[Input]
	default:
		e.State, e.Chance, chosen = ws.Unrelated, chance[Input]+chance[Unrelated], best[Unrelated]
	}
	e.Reading, e.Fit, e.Slip, e.Suspect = chosen.Reading, chosen.Fit, chosen.Slip, ways[0].Kind == Wrong
	e.Settle(chosen.Term)
}
