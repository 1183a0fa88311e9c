package weigh

import (
	"rfaudit/audit/internal/catalog"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// shapeOf hashes a way's reading, its steps and the columns of its inputs.
func shapeOf(e *ws.Entry, way *Way) uint64 {
	const prime = 1099511628211
	hash := uint64(way.Reading.Role.Index()<<8) | uint64(way.Reading.Unit)
	mix := func(n int) { hash = (hash ^ uint64(n)) * prime }
	// These take another formula beyond some distance, from one row to the next.
	if r := way.Term.Relation; r != nil && (r.Rule == catalog.EstimatedSAR && (r.Mass == rules.Body || e.Cues.Has(m.SaysExtremity)) || r.Output == m.SafeDistance && e.Section.Topics.Has(m.OnAperture)) {
		return hash
	}
	way.Term.Parts(func(t *ws.Term) {
		if t.Link.Match.Conflicts() {
			mix(-2)
		}
		switch source := t.Entry; {
		case t.IsAsWritten():
			mix(-1)
		case t.Relation != nil && (t.Relation.Mass == rules.Extremity && e.Cues.Has(m.SaysExtremity) || t.Relation.Tier == rules.Occupational && e.Cues.Has(m.SaysOccupational)):
			mix(t.Relation.Usual + 1) // its own row says so
		case t.Relation != nil:
			mix(t.Relation.Order + 1)
		case t.Role().Is(m.AnyPower) && (e.Cues.Has(m.SaysGreater) || way.Reading.Role == m.Ratio && t.Link.Place == ws.InRow): // each row takes its greater
			mix(499)
		case t.Role().Is(m.Duty | m.Loss | m.Tolerance | m.ScaleFactor): // a row may have a dash for it
			mix(500 + t.Role().Index())
		case source != nil && source.InTable() && e.InTable() && source.Table != e.Table && source.Role().Is(m.AnyPower|m.SAR): // each mode may have a table of its own
			mix(int(source.Cues) + int(t.Reading.Unit))
		case source != nil && source.InTable() && (e.InTable() || t.Link.Place.IsOwn()):
			mix(1000 + source.Series)
		case source != nil && !e.InTable():
			mix(1000 - source.ID<<10)
		default:
			mix(500 + t.Role().Index())
		}
	})
	return hash
}

// withSlip is the shape of the rows that make the same slip.
func withSlip(shape uint64, slip *ws.Slip) uint64 {
	for _, letter := range slip.ID {
		shape = shape*31 + uint64(letter)
	}
	return shape
}
