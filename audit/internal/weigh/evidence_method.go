package weigh

import (
	"math/bits"

	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	ev "rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// hasWords tells whether the number's label has the words of the relation, and whether that wants any.
func (v *view) hasWords() (has, wants bool) {
	r := v.relation
	return v.Cues.Has(r.Wants) || v.Topics.Has(r.Named), r.Wants != 0 || r.Named != 0
}

func (v *view) isUncited(r *relation.Relation) bool {
	return r.Topic != 0 && !(v.sheet.Topics | v.survey.methods).Has(r.Topic)
}

func (v *view) isOfUncitedRegime(r *relation.Relation) bool {
	named, own := v.sheet.Cited().Regimes(), ws.CueOf(r.Regime)
	return own != 0 && !named.Has(own) && (named != 0 || own != m.SaysFCC)
}

// stepEvidence is on a relation, whatever its inputs.
var stepEvidence = ev.Declare(
	ev.Flag("method.uncited", -4, "the report neither cites the formula's method nor works it elsewhere", func(v *view) bool { return v.isUncited(v.relation) }),
	ev.Measure("method.rare", -1.2, "few labs work the formula (per grade)", func(v *view) float64 { return float64(v.relation.Doubt) }),
	ev.Flag("method.other-table", -10, "the formula belongs in another kind of table", func(v *view) bool {
		return v.relation.Kind != v.sheet.KindOf(v.Entry) && v.relation.Written == nil
	}),
	ev.Flag("method.unnamed", -2.5, "the label lacks them, or has those of another region", func(v *view) bool {
		has, wants := v.hasWords()
		isOther := v.Topics.Has(m.Regions|m.OnHalf) && v.relation.Output == v.Role() && v.Role() != m.Area && v.sheet.Topics.Has(m.OnAperture|m.OnCharger)
		return !has && (wants && !v.unprinted || isOther)
	}),
	ev.Flag("step.backward", -2, "a formula is worked backward", func(v *view) bool { return v.relation.Backward }),
	ev.Given(func(v *view) bool { return !v.unprinted },
		ev.Flag("method.here", 1, "the label or the section cites it", func(v *view) bool {
			return (v.Topics | v.Section.Topics).Has(v.relation.Topic)
		}),
		ev.Flag("method.for-target", -6, "the formula normalises a measurement, and the number is its target", func(v *view) bool {
			return v.relation.Kind == m.Verification && v.relation.Output == m.SAR && v.Cues.Has(m.SaysTarget)
		}),
		ev.Flag("method.named", 1.5, "the label has the formula's words", func(v *view) bool {
			has, _ := v.hasWords()
			return has
		}),
		ev.Flag("method.named-elsewhere", 2, "but the report says that it estimates SAR", func(v *view) bool {
			has, _ := v.hasWords()
			return !has && v.relation.Wants == m.SaysEstimated && v.sheet.Cues.Has(m.SaysEstimated) && v.InTable() && !v.Cues.Has(m.SaysMeasured|m.SaysReported)
		}),
		ev.Flag("method.as-written", -1, "the working is the report's own equation, and no known formula", func(v *view) bool { return v.relation.Written != nil }),
	),
	ev.Given(func(v *view) bool { return v.unprinted },
		ev.Flag("method.unnamed-step", -0.7, "nothing in the label hints at the unprinted step", func(v *view) bool {
			has, wants := v.hasWords()
			return wants && !has
		}),
		ev.Base[*view]("step.unprinted", -1, "a step is left unprinted"),
		ev.Flag("step.unprinted-limit", -1.5, "the step is a threshold", func(v *view) bool { return v.relation.Output == m.PowerLimit }),
		ev.Flag("step.printed-otherwise", -1.5, "though the row prints such a value", func(v *view) bool { return v.inRow.Is(v.relation.Output) }),
	),
)

// namesOtherRegime tells whether some words name regulators, but not the relation's.
func (v *view) namesOtherRegime(c m.Citation) bool {
	named, own := c.Regimes(), ws.CueOf(v.relation.Regime)
	return own != 0 && named != 0 && !named.Has(own)
}

// exceptions returns the words for what is unusual about the relation's tier and mass, and those against it.
func (v *view) exceptions() (unusual, against m.Cue) {
	unusual, against = 0, m.SaysOccupational|m.SaysExtremity
	if v.relation.Tier == rules.Occupational {
		unusual, against = m.SaysOccupational, against^m.SaysOccupational|m.SaysGeneral
	}
	if v.relation.Mass == rules.Extremity {
		unusual, against = unusual|m.SaysExtremity, against^m.SaysExtremity|m.SaysBody
	}
	return unusual, against
}

// regimeEvidence is on whose limit a relation yields.
var regimeEvidence = ev.Declare(
	ev.Flag("regime.against-label", -6, "the label names another regulator", func(v *view) bool { return v.namesOtherRegime(v.Label()) }),
	ev.Flag("regime.against-section", -2, "the section names another regulator", func(v *view) bool { return v.namesOtherRegime(v.Section) }),
	ev.Flag("regime.uncited", -7, "the report does not name this regulator, and it is not the FCC by default", func(v *view) bool { return v.isOfUncitedRegime(v.relation) }),
	ev.Flag("regime.other-unit", -2, "the regulator publishes its limit in another unit", func(v *view) bool {
		return v.Unit.Dimension() == m.OfDensity && (v.Unit == m.WattPerM2) == (v.relation.Regime == rules.FCC)
	}),
	ev.Flag("regime.other-issue", -5, "the report cites the other issue of RSS-102", func(v *view) bool {
		issue, method := v.sheet.Topics&(m.OnIssue5|m.OnIssue6), v.relation.Method
		return issue == m.OnIssue5 && method == rules.ISEDSARExemption6 || issue == m.OnIssue6 && method == rules.ISEDSARExemption5
	}),
	ev.Flag("tier.unusual", -2, "the limit is for workers or limbs, and the label does not say so", func(v *view) bool {
		unusual, _ := v.exceptions()
		return unusual&^v.Cues != 0
	}),
	ev.Measure("tier.uncited", -4, "nor does the report (each)", func(v *view) float64 {
		unusual, _ := v.exceptions()
		if v.sheet.Topics.Has(m.OnWornOnLimb) {
			unusual &^= m.SaysExtremity
		}
		return float64(bits.OnesCount64(uint64(unusual &^ v.Cues &^ v.sheet.Cues)))
	}),
	ev.Flag("tier.against-label", -4, "the label names the other tier or mass", func(v *view) bool {
		unusual, against := v.exceptions()
		usual := (m.SaysGeneral | m.SaysBody) &^ against
		return v.Cues.Has(against) && !v.Cues.Has(unusual|usual)
	}),
)
