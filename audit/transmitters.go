package audit

import (
	"math"

	"rfaudit/audit/internal/verdict"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

func (a assembler) transmitters(all []verdict.Assessment) []Transmitter {
	transmitters := make([]Transmitter, len(all))
	for i := range all {
		t := &all[i]
		transmitters[i] = Transmitter{
			Name: t.Name, Method: string(t.Method), FrequencyMHz: *tidy(float64(t.Source.Frequency)), Value: *tidy(t.Value), Limit: *tidy(t.Limit),
			Unit: t.Unit, MarginDB: math.Round(float64(t.Margin)*100) / 100, Passes: t.Passes, Uncertain: !t.Certain,
			Working: t.Working, Citation: t.Citation, Location: a.locate(t.Site.Span), Corrected: a.isCorrectedAssessment(t),
			Occupational: t.Source.Tier == rules.Occupational, Extremity: t.Source.Mass == rules.Extremity,
		}
		if len(t.Parts) == 1 {
			transmitters[i].Inputs = a.inputs(t.Parts[0], t.Source)
			if f := t.Parts[0].Frequency; t.Site.Role() == m.SAR && t.Method.JudgesMeasurement() && f.Doubtful && f.From == nil {
				transmitters[i].FrequencyMHz = 0 // none is stated, and the limit needs none
			}
		}
	}
	return transmitters
}

// inputs lists what went into an evaluation, in the units of "rfaudit calc".
func (a assembler) inputs(t *ws.Transmitter, s rules.Source) (inputs []Input) {
	add := func(role m.Role, value float64, unit m.Unit, given ws.Given) {
		if given.Value == 0 && given.From == nil && !given.Supplied || tidy(value) == nil {
			return
		}
		in := Input{Quantity: role.String(), Value: *tidy(value), Unit: unit.String()}
		in.Supplied = given.Supplied && given.Value == a.Supplied[role] // not where the report's own working does without it
		for _, e := range given.From {
			in.From = append(in.From, Source{e.Role().String(), e.Value, e.Best().Unit.String(), a.locate(e.Span)})
		}
		inputs = append(inputs, in)
	}
	add(m.Frequency, float64(s.Frequency), m.Megahertz, t.Frequency)
	add(m.Power, float64(s.Power), m.Milliwatt, t.Power)
	add(m.Gain, float64(s.Gain), m.DBi, t.Gain)
	add(m.Duty, 100*s.Duty, m.Percent, t.Duty)
	add(m.Distance, float64(s.Distance), m.Millimetre, t.Distance)
	add(m.Diameter, float64(s.Diameter), m.Millimetre, t.Diameter)
	add(t.Site.Role(), t.Measured.Value, map[m.Role]m.Unit{m.SAR: m.WattPerKg, m.EField: m.VoltPerM, m.HField: m.AmpPerM}[t.Site.Role()], t.Measured)
	add(m.ScaleFactor, s.Scaling, m.None, t.Scaling)
	return inputs
}
