package bind

import (
	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// suits tells whether a relation can yield the target itself, and how doubtful its label makes that.
func (q *query) suits(rel *relation.Relation) (m.Doubt, bool) {
	if !q.about(rel).concerned {
		return 0, false
	}
	if rel.Rule == catalog.DirectionalGain && !q.Target.Cues.Has(m.SaysDirectional|m.SaysSum) && !q.Target.Bare && q.Equation == nil &&
		(q.Target.Step >= 0.1 || !q.Target.InTable() && !rel.Gathers) {
		return 0, false
	}
	isStart := q.Target.Cues.Has(m.SaysTarget|m.SaysMeasured) && !q.Target.Cues.Has(m.SaysMaximum|m.SaysSum|m.SaysAverage) && q.Target.Unit.IsLog()
	if isStart && rel.Output == m.Power && !rel.Backward && q.Equation == nil {
		return 0, false // it is what others are worked from
	}
	if rel.Rule == catalog.TuneUpSum && q.Target.InTable() && !q.Target.Cues.Has(m.SaysMeasured) && !q.Target.Unit.IsLog() {
		return m.Sure, true
	}
	if rel.Wants != 0 && !q.Target.Cues.Has(rel.Wants) && q.Equation == nil {
		return m.Possible, rel.Wants != m.SaysLoss || q.Target.InTable() || q.Target.Step < 0.1
	}
	return m.Sure, true
}

// methods are the topics that name a way of showing compliance by a threshold.
const methods = m.OnSARExclusion | m.OnPth | m.OnERPThreshold | m.OnOneMilliwatt | m.OnISED | m.OnLowPower

// concerns tells whether a relation has to do with this report and this label at all, and how doubtfully.
func (q *query) concerns(rel *relation.Relation) (m.Doubt, bool) {
	doubt, cues := rel.Doubt, q.Target.Cues
	if rel.Topic != 0 && !q.g.Topics.Has(rel.Topic) {
		if rel.Topic == m.OnReflection || rel.Topic == m.OnDirectionalGain && !cues.Has(m.SaysDirectional) {
			return 0, false
		}
		if doubt = m.Possible; q.g.Topics.Has(methods) && rel.Topic != m.OnOneMilliwatt && q.Equation == nil {
			doubt = m.Remote // the report names its methods, and this is not one of them
		}
	}
	isOtherMethod := q.g.Topics.Has(m.OnSARExclusion|m.OnPth) || !q.g.Topics.Has(m.OnMPE|m.OnEU|m.OnISED)
	if rel.Output.Is(m.Density|m.DensityLimit) && isOtherMethod && q.Target.Unit == m.None && !q.hasDensities && !cues.Has(m.SaysDensity|m.SaysMPE) {
		doubt = m.Remote
	}
	if rel.Method != "" {
		regime, ok := q.regimeDoubt(rel.Method)
		if doubt = max(doubt, regime); !ok {
			return 0, false
		}
	}
	tier, ok := q.choiceDoubt(rel.Tier == rules.Occupational, m.SaysGeneral, m.SaysOccupational)
	if rel.Output.Is(m.DensityLimit|m.FieldLimit|m.MagneticLimit|m.SARLimit) || rel.Method == rules.EULowPower {
		if doubt = max(doubt, tier); !ok {
			return 0, false
		}
	}
	if rel.Mass == rules.Extremity || cues.Has(m.SaysExtremity) && rel.Output.Is(m.ExclusionLimit) {
		mass, ok := q.choiceDoubt(rel.Mass == rules.Extremity, m.SaysBody, m.SaysExtremity)
		if doubt = max(doubt, mass); !ok && q.Target.InTable() {
			return 0, false
		}
	}
	return doubt, true
}

// choiceDoubt weighs the usual or the rarer of two cases, such as the two tiers, against the label.
func (q *query) choiceDoubt(isRare bool, usual, rare m.Cue) (m.Doubt, bool) {
	switch says := q.Target.Cues & (usual | rare); {
	case says == usual:
		if isRare {
			return m.Possible, false
		}
	case says == rare:
		if !isRare {
			return m.Possible, true // the stricter limit is never a mistake
		}
	case says == 0 && isRare && rare == m.SaysExtremity && q.onLimbs && q.Target.Role() == m.SAR:
		return m.Likely, true
	case says == 0 && isRare:
		return m.Possible, q.g.Cues.Has(rare) || rare == m.SaysExtremity && q.g.Topics.Has(m.OnWornOnLimb)
	}
	return m.Sure, true
}

func (q *query) regimeDoubt(method rules.Method) (m.Doubt, bool) {
	topics := q.g.Topics
	var cue m.Cue
	var cited bool
	switch method.Regime() {
	case rules.FCC:
		cue, cited = m.SaysFCC, q.g.Cues.Has(m.SaysFCC) || topics.Has(m.OnSARExclusion|m.OnPth) || !topics.Has(m.OnISED|m.OnEU|m.OnLowPower)
	case rules.ISED:
		cue, cited = m.SaysISED, topics.Has(m.OnISED)
	case rules.EU:
		cue, cited = m.SaysEU, topics.Has(m.OnEU|m.OnLowPower)
	}
	says := q.Target.Cues & (m.SaysFCC | m.SaysISED | m.SaysEU)
	issue := topics & (m.OnIssue5 | m.OnIssue6)
	switch {
	case says != 0 && !says.Has(cue):
		return m.Remote, !q.Target.InTable()
	case method == rules.ISEDSARExemption5 && issue == m.OnIssue6, method == rules.ISEDSARExemption6 && issue == m.OnIssue5:
		return 0, false
	case cited || says != 0:
		return m.Sure, true
	}
	return m.Remote, cue == m.SaysFCC || !q.g.Cues.Has(m.SaysFCC) || q.g.Cues.Has(cue)
}
