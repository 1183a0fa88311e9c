package check

import (
	"fmt"
	"math"
	"slices"

	"rfaudit/audit/internal/catalog"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// worstCases reports a value that is called the highest and is not, and a result at the lenient end of its band.
func (r *Result) worstCases() {
	reported := map[column]*Finding{}
	r.each(ws.Verified, func(e *ws.Entry) {
		if e.IsRepeat() && e.Cues.Has(m.SaysMaximum) && (!e.Working.Link.Place.IsOwn() || !e.InTable() && e.Role() != m.Power) && e.Role().Is(m.AnyResult&^m.HighestGain&^m.Margin|m.Power) {
			r.calledHighest(e)
		}
		if f := lenientEdge(e); f != nil {
			r.once(reported, "edge", f)
		}
	})
}

func (r *Result) calledHighest(e *ws.Entry) {
	const reach, rounding = 400, 1.005
	source := e.Working.Entry
	if e.InTable() && !e.Subject.Total && e.Role() == m.Power || e.Role() == m.Power && e.Radio.Stated.High > 0 && e.Radio.Stated == source.Radio.Stated {
		return // the highest of one mode or channel
	}
	if !e.InTable() && slices.ContainsFunc(r.Beside(e), func(o *ws.Entry) bool { return o.Role() == m.SAR && o.Cues == e.Cues && max(o.ID-e.ID, e.ID-o.ID) == 1 }) {
		return // one of a list, which has a highest value for each band
	}
	greatest, rank := source, e.Radio.Match(&source.Radio).Rank()
	for id := max(0, source.ID-reach); id < min(len(r.Entries), source.ID+reach); id++ {
		o := r.At(id)
		isPeer := (o.Series == source.Series || o.Table == source.Table && o.Role().Is(m.EField|m.HField) && !e.InTable() && r.Topics.Has(m.OnCharger)) && o.Reading == source.Reading && o.State == source.State && o != e && !o.Subject.Total && (o.InTable() || o.IsDerived() && !o.IsRepeat() && o.ID < e.ID && o.Role() != m.Power)
		if isPeer && !r.isLeftToSPLSR(o) && e.Radio.Match(&o.Radio).Rank() >= rank && o.Base() > greatest.Base()*rounding && o.Value-e.Value > e.Step {
			greatest = o
		}
	}
	if greatest != source && !r.isSummedUp(greatest, e) {
		r.Report(&Finding{
			Rule: catalog.WorstCase, Severity: catalog.Warning, Entry: e, Conflicts: []*ws.Entry{greatest},
			Message: fmt.Sprintf("the highest %s is given as %s, but the report also has %s", e.Name(), e.Stated(), greatest.Stated()),
		})
	}
}

// isLeftToSPLSR tells whether a sum of SAR values is over the limit in a report that goes on to separate their peaks.
// Summaries give the highest of the other sums.
func (r *Result) isLeftToSPLSR(sum *ws.Entry) bool {
	isOver := sum.Role() == m.Sum && sum.Reading.Unit == m.WattPerKg && sum.Value > float64(rules.SARLimit(rules.FCC, rules.General, rules.Body))
	return isOver && slices.ContainsFunc(r.Entries, func(e ws.Entry) bool { return e.Role() == m.SPLSR && e.IsDerived() })
}

// isSummedUp tells whether a value is given as a highest one too, so that another is only the highest of its own case.
func (r *Result) isSummedUp(greatest, other *ws.Entry) bool {
	return slices.ContainsFunc(r.Entries, func(e ws.Entry) bool {
		if e.Role() != greatest.Role() || e.Table == greatest.Table || e.ID == greatest.ID || e.Origin().Role() == m.Sum && greatest.Role() != m.Sum {
			return false
		}
		isBeside := e.InTable() && e.Table == other.Table
		isHigherStill := e.Base() > greatest.Base() && (e.Series != other.Series || !e.InTable()) && e.Table != other.Table && (e.IsDerived() || !other.InTable())
		isOtherCase := isBeside && e.Record == other.Record && e.Base() > greatest.Base() // head and body, side by side
		return isOtherCase || (isBeside || e.Cues.Has(m.SaysMaximum) && !r.isBesideSum(&e)) && (math.Abs(e.Base()-greatest.Base()) <= e.Step || isHigherStill)
	})
}

func (r *Result) isBesideSum(e *ws.Entry) bool {
	return e.InTable() && slices.ContainsFunc(r.Row(e.Record), func(o *ws.Entry) bool { return o.Role() == m.Sum && o.IsDerived() })
}

// lenientEdge returns a note if a result or limit is worked at one end of its row's band, and is worse at the other.
func lenientEdge(e *ws.Entry) *Finding {
	t := e.Working
	i := slices.IndexFunc(t.Args, func(arg *ws.Term) bool {
		return arg.Reading.Role == m.Frequency && arg.Entry != nil && arg.Entry.Low != arg.Entry.Value && arg.Link.Place == ws.InRow
	})
	if i < 0 || !e.Role().Is(m.AnyLimit|m.ExclusionValue) {
		return nil
	}
	band := t.Args[i]
	for _, edge := range [...]float64{band.Entry.Low, band.Entry.Value} {
		other := t.With(band, ws.ToBase(band.Reading, edge))
		if (other < t.Value) == e.Role().Is(m.AnyLimit) && !e.Reproduces(e.Reading, other) && other == other && other != t.Value {
			f := &Finding{Rule: catalog.WorstCase, Severity: catalog.Note, Entry: e, Recomputed: e.AsPrinted(e.Reading, other), HasValue: true, Cause: "band-edge"}
			f.CauseText = "the other edge of the band was used"
			f.Message = fmt.Sprintf("%s %s holds at %s, but at the edge of the band it is %s", e.Name(), e.Stated(), ws.Short(band.Value, m.Megahertz), e.Like(f.Recomputed))
			return f
		}
	}
	return nil
}
