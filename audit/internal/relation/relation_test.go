package relation_test

import (
	"math"
	"regexp"
	"slices"
	"testing"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// given is an argument in base units: mW, MHz, mm, mW/cm², cm² and plain factors.
type given struct {
	role  m.Role
	value float64
}

func mhz(v float64) given   { return given{m.Frequency, v} }
func mm(v float64) given    { return given{m.Distance, v} }
func power(v float64) given { return given{m.Power, v} }
func eirp(v float64) given  { return given{m.EIRP, v} }
func gain(v float64) given  { return given{m.Gain, v} }
func sar(v float64) given   { return given{m.SAR, v} }

type filter func(*relation.Relation) bool

func by(method rules.Method, tier rules.Tier, mass rules.Mass) filter {
	return func(r *relation.Relation) bool { return r.Method == method && r.Tier == tier && r.Mass == mass }
}
func usual(method rules.Method) filter { return by(method, rules.General, rules.Body) }
func on(topic m.Topic) filter {
	return func(r *relation.Relation) bool { return (r.Topic | r.Named).Has(topic) }
}

// figure is a value that the first relation for such arguments must give, of those that hold and pass the filter.
type figure struct {
	name   string
	output m.Role
	only   filter
	args   []given
	want   float64
}

func (f figure) value() float64 {
	for _, r := range relation.For(f.output) {
		takes := (len(r.Inputs) == len(f.args)) != r.Gathers && (f.only == nil || f.only(r))
		var in []float64
		for i, arg := range f.args {
			takes, in = takes && arg.role.Is(r.Inputs[min(i, len(r.Inputs)-1)].Roles), append(in, arg.value)
		}
		if takes && !math.IsNaN(r.Eval(in)) {
			return r.Eval(in)
		}
	}
	return math.NaN()
}

// The figures are those of the regulations' own tables, which print whole mW.
func TestPublishedThresholds(t *testing.T) {
	for _, f := range []figure{
		{"KDB 447498 D01, Appendix A", m.PowerLimit, usual(rules.FCCSARExclusion), []given{mhz(2450), mm(5)}, 10},
		{"KDB 447498 D01, Appendix A", m.PowerLimit, usual(rules.FCCSARExclusion), []given{mhz(150), mm(25)}, 194},
		{"KDB 447498 D01, Appendix B", m.PowerLimit, usual(rules.FCCSARExclusion), []given{mhz(2450), mm(100)}, 596},
		{"KDB 447498 D01, Appendix C", m.PowerLimit, usual(rules.FCCSARExclusion), []given{mhz(10), mm(20)}, 474},
		{"KDB 447498 D04, Table B.2", m.PowerLimit, usual(rules.FCCPth), []given{mhz(2450), mm(5)}, 3},
		{"KDB 447498 D04, Table B.2", m.PowerLimit, usual(rules.FCCPth), []given{mhz(300), mm(50)}, 217},
		{"47 CFR 1.1307, Pth at 20 cm", m.PowerLimit, usual(rules.FCCPth), []given{mhz(2450), mm(200)}, 3060},
		{"47 CFR 1.1307, 19.2 R²", m.PowerLimit, usual(rules.FCCERP), []given{mhz(2450), mm(1000)}, 19200},
		{"47 CFR 1.1307, 1 mW", m.PowerLimit, usual(rules.FCCOneMilliwatt), nil, 1},
		{"RSS-102 Issue 5", m.PowerLimit, usual(rules.ISEDSARExemption5), []given{mhz(2450), mm(5)}, 4},
		{"RSS-102 Issue 5, limbs", m.PowerLimit, by(rules.ISEDSARExemption5, rules.General, rules.Extremity), []given{mhz(2450), mm(5)}, 10},
		{"RSS-102 Issue 6", m.PowerLimit, usual(rules.ISEDSARExemption6), []given{mhz(2450), mm(5)}, 3},
		{"RSS-102, e.i.r.p.", m.PowerLimit, usual(rules.ISEDEIRPExemption), []given{mhz(10000)}, 5000},
		{"EN 62479", m.PowerLimit, usual(rules.EULowPower), nil, 20},
	} {
		if got := f.value(); math.Round(got) != f.want {
			t.Errorf("%s at %v: got %g mW, want %g", f.name, f.args, got, f.want)
		}
	}
}

func TestFigures(t *testing.T) {
	dish, wave := given{m.Diameter, 1200}, given{m.Wavelength, 20}
	area := given{m.Area, 10000}
	for _, f := range []figure{
		{"FCC, f/1500", m.DensityLimit, usual(rules.FCCMPE), []given{mhz(900)}, 0.6},
		{"FCC, workers", m.DensityLimit, by(rules.FCCMPE, rules.Occupational, rules.Body), []given{mhz(2450)}, 5},
		{"FCC, electric", m.FieldLimit, usual(rules.FCCMPE), []given{mhz(100)}, 27.5},
		{"FCC, half of 1.63 A/m", m.MagneticLimit, usual(rules.FCCCharger), []given{mhz(0.5)}, 0.815},
		{"ISED, 0.02619 f^0.6834 W/m²", m.DensityLimit, usual(rules.ISEDReferenceLevel), []given{mhz(2450)}, 0.54237},
		{"EU, f/200 W/m²", m.DensityLimit, usual(rules.EUReferenceLevel), []given{mhz(900)}, 0.45},
		{"EU, electric", m.FieldLimit, usual(rules.EUReferenceLevel), []given{mhz(2450)}, 61},
		{"FCC, SAR", m.SARLimit, nil, nil, 1.6},
		{"EU, SAR", m.SARLimit, func(r *relation.Relation) bool { return r.Regime == rules.EU }, nil, 2},
		{"exclusion, limbs", m.ExclusionLimit, by(rules.FCCSARExclusion, rules.General, rules.Extremity), nil, 7.5},
		{"SPLSR", m.SPLSRLimit, nil, nil, 0.04},

		{"wavelength", m.Wavelength, nil, []given{mhz(1000)}, 299.792},
		{"λ/2π", m.NearField, nil, []given{mhz(300)}, 159.045},
		{"two slots of eight", m.Duty, nil, []given{{m.Slots, 2}}, 0.25},
		{"on time over period", m.Duty, nil, []given{{m.Time, 2}, {m.Time, 10}}, 0.2},
		{"correlated antennas, (1 + 2)² / 2", m.Gain, nil, []given{gain(1), gain(4)}, 4.5},
		{"tune-up", m.Power, nil, []given{power(10), {m.Tolerance, 1.26}}, 12.6},
		{"cable loss", m.Power, nil, []given{power(10), {m.Loss, 2}}, 5},
		{"EIRP", m.EIRP, nil, []given{power(100), gain(2)}, 200},
		{"ERP", m.ERP, nil, []given{eirp(164.06)}, 100},
		{"95.23 dBµV/m at 3 m is 0 dBm", m.EIRP, nil, []given{{m.FieldStrength, 0.057735}, {m.TestRange, 3000}}, 1},

		{"10 / 5 × √2.25", m.ExclusionValue, nil, []given{power(10), mm(5), mhz(2250)}, 3},
		{"no nearer than 5 mm", m.ExclusionValue, nil, []given{power(10), mm(2), mhz(2250)}, 3},
		{"estimate, 3 / 7.5", m.SAR, nil, []given{power(10), mm(5), mhz(2250)}, 0.4},
		{"estimate beyond 50 mm", m.SAR, nil, []given{mm(60)}, 0.4},
		{"scaling", m.ScaleFactor, nil, []given{power(125), power(100)}, 1.25},
		{"reported SAR", m.SAR, nil, []given{sar(0.8), {m.ScaleFactor, 1.25}}, 1},
		{"peaks", m.PeakSeparation, nil, []given{{m.Coordinate, 1}, {m.Coordinate, 2}, {m.Coordinate, 31}, {m.Coordinate, 42}}, 50},
		{"2.25^1.5 / 100", m.SPLSR, nil, []given{sar(1.25), sar(1), {m.PeakSeparation, 100}}, 0.03375},

		{"1 W at 20 cm", m.Density, nil, []given{eirp(1000), mm(200)}, 0.198944},
		{"with ground reflection", m.Density, on(m.OnReflection), []given{eirp(1000), mm(200)}, 0.509296},
		{"61.4 V/m is 1 mW/cm²", m.Density, nil, []given{{m.EField, 61.4}}, 1},
		{"√(30 × 1.2 W) / 2 m", m.EField, nil, []given{eirp(1200), mm(2000)}, 3},
		{"three axes", m.HField, nil, []given{{m.HField, 1}, {m.HField, 2}, {m.HField, 2}}, 3},
		{"safe distance", m.SafeDistance, nil, []given{eirp(1000), {m.DensityLimit, 1}}, 89.206},
		{"highest gain", m.HighestGain, nil, []given{power(1000), mm(200), {m.DensityLimit, 1}}, 5.02655},

		{"near field, D² / 4λ", m.Extent, on(m.OnNearRegion), []given{dish, wave}, 18000},
		{"far field, 0.6 D² / λ", m.Extent, on(m.OnFarRegion), []given{dish, wave}, 43200},
		{"gain of a dish", m.Gain, nil, []given{dish, wave, {m.Efficiency, 0.5}}, 17765.3},
		{"surface, 4P / A", m.Density, on(m.OnSurface), []given{power(5000), area}, 2},
		{"near field, 4ηP / A", m.Density, on(m.OnNearRegion), []given{power(5000), area, {m.Efficiency, 0.6}}, 1.2},

		{"ratio", m.Ratio, nil, []given{{m.Density, 0.15}, {m.DensityLimit, 0.6}}, 0.25},
		{"a field counts by its square", m.Ratio, nil, []given{{m.EField, 30.5}, {m.FieldLimit, 61}}, 0.25},
		{"margin", m.Margin, nil, []given{{m.Density, 0.15}, {m.DensityLimit, 0.6}}, 4},
		{"sum", m.Sum, nil, []given{{m.Ratio, 0.1}, {m.Ratio, 0.2}, {m.Ratio, 0.4}}, 0.7},
		{"deviation", m.Deviation, nil, []given{{m.Property, 38}, {m.Property, 40}}, -0.05},
		{"standard uncertainty", m.Uncertainty, nil, []given{{m.Uncertainty, 0.06}, {m.Coefficient, 2}, {m.Coefficient, 0.5}}, 0.015},
		{"combined uncertainty", m.Uncertainty, nil, []given{{m.Uncertainty, 0.03}, {m.Uncertainty, 0.04}}, 0.05},
	} {
		if got := f.value(); !(math.Abs(got/f.want-1) < 1e-4) {
			t.Errorf("%s: got %g, want %g", f.name, got, f.want)
		}
	}
}

func TestNoValueOutsideTheRange(t *testing.T) {
	for _, f := range []figure{
		{name: "exclusion above 6 GHz", output: m.PowerLimit, only: usual(rules.FCCSARExclusion), args: []given{mhz(7000), mm(5)}},
		{name: "Pth under 300 MHz", output: m.PowerLimit, only: usual(rules.FCCPth), args: []given{mhz(200), mm(5)}},
		{name: "the FCC's field limit above 300 MHz", output: m.FieldLimit, only: usual(rules.FCCMPE), args: []given{mhz(2450)}},
		{name: "on for longer than the period", output: m.Duty, args: []given{{m.Time, 10}, {m.Time, 2}}},
		{name: "two axes", output: m.HField, only: func(r *relation.Relation) bool { return r.Rule == catalog.ElectricField }, args: []given{{m.HField, 1}, {m.HField, 2}}},
	} {
		if got := f.value(); !math.IsNaN(got) {
			t.Errorf("%s: got %g", f.name, got)
		}
	}
}

// samples returns some arguments for a relation, near and far and in two bands.
func samples(r *relation.Relation) (all [][]float64) {
	for _, at := range [][2]float64{{2437, 13}, {835, 13}, {2437, 130}, {835, 130}, {13.56, 13}, {13.56, 13000}} {
		inputs := r.Inputs
		if r.Gathers {
			inputs = slices.Repeat(inputs, 3)
		}
		in := make([]float64, len(inputs))
		for i, input := range inputs {
			switch in[i] = 3.7 + 2.2*float64(i); {
			case input.Roles.Is(m.Frequency):
				in[i] = at[0]
			case input.Roles.Is(m.Distance):
				in[i] = at[1]
			}
		}
		all = append(all, in)
	}
	return all
}

func TestEverySlipDiffersFromItsFormulaAndItsVariants(t *testing.T) {
	for _, r := range relation.All() {
		for _, slip := range r.Slips {
			differs := func(in []float64) bool {
				isVariant := func(v relation.Variant) bool { return math.Abs(slip.Eval(in)/v.Eval(in)-1) < 0.02 }
				return math.Abs(slip.Eval(in)/r.Eval(in)-1) > 0.02 && !slices.ContainsFunc(r.Variants, isVariant)
			}
			if slip.Cause == "" || slip.Text == "" || !slices.ContainsFunc(samples(&r), differs) {
				t.Errorf("%s = %s: the slip %q has no words, or is no mistake", r.Output, r.Formula, slip.Cause)
			}
		}
	}
}

func TestTheCatalogueIsWellFormed(t *testing.T) {
	slot := regexp.MustCompile(`\{(\d):?\}`)
	all := relation.All()
	for i := range all {
		r := &all[i]
		if r.Order != i || r.Rule == "" || r.Formula == "" || !slices.Contains(relation.For(r.Output), r) || r.Gathers && len(r.Inputs) != 1 {
			t.Errorf("relation %d, %s = %s, is out of place or incomplete", i, r.Output, r.Formula)
		}
		templates := r.Formula + r.InDecibels
		for _, slip := range r.Slips {
			templates += slip.Formula
		}
		for _, found := range slot.FindAllStringSubmatch(templates, -1) {
			if int(found[1][0]-'0') >= len(r.Inputs) {
				t.Errorf("%s = %s has no input %s", r.Output, r.Formula, found[0])
			}
		}
	}
}
