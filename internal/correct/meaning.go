package correct

import (
	"slices"
	"strings"

	m "rfaudit/internal/measure"
)

// unrelated is what a number is said to be when it has no part in the calculation.
const unrelated = "unrelated"

// Meaning is one thing that a reviewer may say a number is.
type Meaning struct {
	Title string
	role  m.Role
	cues  m.Cue
	units []m.Unit // the usual one first
}

var (
	levels    = []m.Unit{m.DBm, m.Milliwatt, m.Watt, m.DBW, m.Microwatt}
	lengths   = []m.Unit{m.Millimetre, m.Centimetre, m.Metre, m.Inch, m.Foot}
	densities = []m.Unit{m.MilliwattPerCm2, m.WattPerM2, m.MicrowattPerCm2, m.MilliwattPerM2}
	magnetic  = []m.Unit{m.AmpPerM, m.Microtesla}
	sars      = []m.Unit{m.WattPerKg, m.MilliwattPerKg}
	shares    = []m.Unit{m.None, m.Percent}
	plain     = []m.Unit{m.None}
)

// Meanings lists inputs, then results, each with its limit.
var Meanings = []Meaning{
	{Title: "unrelated"},
	{"frequency", m.Frequency, m.SaysFrequency, []m.Unit{m.Megahertz, m.Gigahertz, m.Kilohertz}},
	{"conducted power", m.Power, m.SaysPower, levels},
	{"EIRP", m.EIRP, m.SaysEIRP, levels},
	{"ERP", m.ERP, m.SaysERP, levels},
	{"tune-up tolerance", m.Tolerance, m.SaysTolerance, []m.Unit{m.DB, m.Percent}},
	{"antenna gain", m.Gain, m.SaysGain, []m.Unit{m.DBi, m.DBd, m.Numeric}},
	{"cable loss", m.Loss, m.SaysLoss, []m.Unit{m.DB}},
	{"power drift", m.Drift, m.SaysDrift, []m.Unit{m.DB, m.Percent}},
	{"duty cycle", m.Duty, m.SaysDuty, []m.Unit{m.Percent, m.None, m.DB}},
	{"separation distance", m.Distance, m.SaysDistance, lengths},
	{"measured field strength", m.FieldStrength, m.SaysField, []m.Unit{m.DBMicrovoltPerM, m.VoltPerM, m.MillivoltPerM, m.MicrovoltPerM}},
	{"measuring distance", m.TestRange, m.SaysDistance, []m.Unit{m.Metre, m.Centimetre}},
	{"dish diameter", m.Diameter, 0, lengths},
	{"SAR exclusion value", m.ExclusionValue, m.SaysResult, plain},
	{"SAR exclusion limit", m.ExclusionLimit, m.SaysLimit, plain},
	{"power threshold", m.PowerLimit, m.SaysPower | m.SaysLimit, []m.Unit{m.Milliwatt, m.Watt, m.DBm}},
	{"power density", m.Density, m.SaysDensity, densities},
	{"power density limit", m.DensityLimit, m.SaysDensity | m.SaysLimit, densities},
	{"safe distance", m.SafeDistance, m.SaysDistance | m.SaysSafe, lengths},
	{"λ/2π", m.NearField, m.SaysNearField, lengths},
	{"electric field", m.EField, m.SaysField, []m.Unit{m.VoltPerM}},
	{"electric field limit", m.FieldLimit, m.SaysField | m.SaysLimit, []m.Unit{m.VoltPerM}},
	{"magnetic field", m.HField, m.SaysField, magnetic},
	{"magnetic field limit", m.MagneticLimit, m.SaysField | m.SaysLimit, magnetic},
	{"SAR", m.SAR, m.SaysSAR, sars},
	{"SAR limit", m.SARLimit, m.SaysSAR | m.SaysLimit, sars},
	{"scaling factor", m.ScaleFactor, m.SaysFactor, plain},
	{"ratio to the limit", m.Ratio, m.SaysRatio, shares},
	{"sum", m.Sum, m.SaysSum, slices.Concat(shares, sars, densities)},
	{"limit on a sum of ratios", m.RatioLimit, m.SaysLimit, shares},
	{"margin", m.Margin, m.SaysMargin, []m.Unit{m.DB}},
}

// Name is what an entry calls the meaning. It is the name that a check gives the quantity.
func (g Meaning) Name() string {
	if g.role == 0 {
		return unrelated
	}
	return g.role.String()
}

// Units names the units that the meaning may have, the usual one first.
func (g Meaning) Units() []string {
	names := make([]string, len(g.units))
	for i, unit := range g.units {
		names[i] = unitName(unit)
	}
	return names
}

func meaningOf(name string) (Meaning, bool) {
	if i := slices.IndexFunc(Meanings, func(g Meaning) bool { return g.Name() == name }); i >= 0 {
		return Meanings[i], true
	}
	return Meaning{}, false
}

// Numeric names the unit of a plain number.
const Numeric = "numeric"

func unitName(unit m.Unit) string {
	if unit.String() == "" {
		return Numeric
	}
	return unit.String()
}

// typable spells a unit with the keys of any keyboard.
var typable = strings.NewReplacer("µ", "u", "μ", "u", "²", "2", "^", "")

func (g Meaning) unitNamed(name string) (m.Unit, bool) {
	for _, unit := range g.units {
		if strings.EqualFold(typable.Replace(name), typable.Replace(unitName(unit))) {
			return unit, true
		}
	}
	return m.None, false
}

func (g Meaning) phrase(unit string) string {
	switch {
	case g.role == 0:
		return "unrelated to the calculation"
	case unit == "" || len(g.units) < 2:
		return g.Title
	case unit == Numeric:
		return g.Title + ", numeric"
	}
	return g.Title + " in " + unit
}

// misleading are the cues, beside those that name a quantity, that would argue with a correction.
const misleading = m.SaysAllowed | m.SaysSafe | m.SaysPmax | m.SaysNumeric | m.SaysUncertainty | m.SaysFormula

// impose makes the meaning a quantity's only reading. Without a unit it takes the printed one, or else the usual one.
func (g Meaning) impose(q *m.Quantity, unitName string) {
	if g.role == 0 {
		q.Readings = nil
		return
	}
	unit, isNamed := g.unitNamed(unitName)
	if !isNamed {
		if unit = q.Unit; !slices.Contains(g.units, unit) {
			unit = g.units[0]
		}
	}
	hints := m.Corrected | q.Hints&m.Negative
	if hints.Has(m.Negative) && unit.IsLog() { // the sign was dropped for a quantity that could have none
		q.Value, q.Low, hints = -q.Value, -q.Low, m.Corrected
	}
	kept := q.Cues &^ (m.Heads | misleading)
	if g.role.Is(m.AnyPower) {
		kept |= q.Cues & m.SaysTuneUp
	}
	q.Readings, q.Unit, q.Hints = []m.Reading{{Role: g.role, Unit: unit, Doubt: m.Sure}}, unit, hints
	q.Cues, q.Topics = kept|g.cues, q.Topics&(m.OnWavelength-1)
	q.Bare, q.Quoted, q.Background, q.Assigned = false, false, false, true
}
