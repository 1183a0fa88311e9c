package weigh

import (
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
)

// Explain words the best of the observed number's ways, and the best of another kind.
func (w *Weigher) Explain(ways []Way) []evidence.Reading {
	chosen := []*Way{&ways[0]}
	if i := slices.IndexFunc(ways, func(way Way) bool { return way.Kind != ways[0].Kind }); i >= 0 {
		chosen = append(chosen, &ways[i])
	}
	readings := make([]evidence.Reading, len(chosen))
	for i, way := range chosen {
		readings[i] = w.tally.Weights.Reading(describe(w.now.Entry, way), w.Itemise(way))
	}
	return readings
}

func describe(e *ws.Entry, way *Way) string {
	if way.Kind == Unrelated {
		return way.Kind.String()
	}
	text := ws.RoleName(way.Reading.Role)
	if unit := way.Reading.Unit.String(); unit != "" {
		text += " in " + unit
	}
	if text += ", " + way.Kind.String(); way.Term != nil {
		text += ": " + way.Term.Formula(way.Reading.Unit) + " = " + ws.Number(e.AsPrinted(way.Reading, way.Term.Value), 4)
	}
	if way.Slip != nil {
		text += "; " + way.Slip.Text
	}
	return text
}
