package reportgen

import (
	"fmt"
	"slices"
)

// Method is a way of showing compliance.
type Method string

// The methods.
const (
	StepA          Method = "step-a"           // KDB 447498 D01 4.3.1 a), as an exclusion value
	StepAThreshold Method = "step-a-threshold" // the same as a threshold in mW
	StepB          Method = "step-b"
	StepC          Method = "step-c"
	EstimatedSAR   Method = "estimated-sar"
	Pth            Method = "pth"
	ERPThreshold   Method = "erp-threshold"
	OneMilliwatt   Method = "one-milliwatt" // from a field strength
	MPE            Method = "mpe"
	SafeDistance   Method = "safe-distance"
	ISEDSAR        Method = "ised-sar"
	ISEDEIRP       Method = "ised-eirp"
	ISEDDensity    Method = "ised-density"
	EULowPower     Method = "eu-low-power"
	EUField        Method = "eu-field"
)

// Methods lists every method.
func Methods() []Method {
	return []Method{
		StepA, StepAThreshold, StepB, StepC, EstimatedSAR, Pth, ERPThreshold, OneMilliwatt,
		MPE, SafeDistance, ISEDSAR, ISEDEIRP, ISEDDensity, EULowPower, EUField,
	}
}

// TuneUp is how the maker declares the highest power.
type TuneUp int

// The ways of declaring it.
const (
	MaximumOnly           TuneUp = iota // one figure that includes the tolerance
	MeasuredAndMaximum                  // a measurement beside a declared maximum
	TargetAndTolerance                  // 8 ± 1 dBm, beside a measurement
	MeasuredPlusTolerance               // the tolerance is added to the measurement
)

// Facts are what is true of a device, however it is written up.
type Facts struct {
	Maker, Product, Model, FCCID string
	Lab, ReportNumber, Date      string

	Methods      []Method // one section each
	Radios       []Radio
	DistanceMM   float64
	TuneUp       TuneUp
	Extremity    bool // worn on a limb: the 10-g figures apply
	Occupational bool
	Simultaneous bool // all radios transmit together
	WholeBand    bool // each radio is evaluated once, at the worse edge of its band
}

// Radio is one transmitter. Either all radios of a device have a duty cycle or none has; so too with cable loss.
type Radio struct {
	Name                   string
	LowMHz, HighMHz        float64
	Channels, Weaker       []Channel // the weaker channels are listed, but not evaluated
	TargetDBm, ToleranceDB float64
	GainDBi, CableLossDB   float64
	DutyPercent            float64
}

// Channel is one row of the evaluation.
type Channel struct {
	Mode string
	MHz  float64
	// OffsetDB is the measured power less the radio's target.
	OffsetDB float64
}

// RandomFacts describes a device that passes. Without methods it picks them, the common ones more often.
func RandomFacts(seed uint64, methods ...Method) Facts {
	d := newDice(seed, factsStream)
	if len(methods) == 0 {
		methods = randomMethods(d)
	}
	f := randomIdentity(d)
	f.Methods = methods
	only := func(these ...Method) bool {
		return !slices.ContainsFunc(methods, func(m Method) bool { return !slices.Contains(these, m) })
	}
	f.DistanceMM = randomDistance(d, methods[len(methods)-1])
	f.TuneUp = pick(d, MaximumOnly, MeasuredAndMaximum, TargetAndTolerance, TargetAndTolerance, MeasuredPlusTolerance)
	f.Extremity = only(StepA, StepAThreshold, EstimatedSAR) && d.percent(15)
	f.Occupational = only(MPE, SafeDistance) && d.percent(10)
	f.WholeBand = only(StepA, StepAThreshold, EstimatedSAR, MPE, SafeDistance, ISEDEIRP, ISEDDensity) && d.percent(20)

	radios := pick(d, 1, 1, 2, 2, 3)
	if only(EstimatedSAR) {
		radios = max(radios, 2)
	}
	f.Radios = randomRadios(d, &f, radios)
	f.Simultaneous = len(f.Radios) > 1 && (only(EstimatedSAR) || only(MPE, ISEDDensity, Pth, ERPThreshold) && d.percent(60))
	if only(MPE, SafeDistance, ISEDDensity, ISEDEIRP, EUField, StepA) && d.percent(15) {
		f.eachRadio(func(r *Radio) { r.DutyPercent = pick(d, 10, 12.5, 25, 40, 50, 62, 77, 85) })
	}
	if only(MPE, SafeDistance, ISEDEIRP) && d.percent(10) {
		f.eachRadio(func(r *Radio) { r.CableLossDB = d.between(0.3, 2, 0.1) })
	}
	f.turnDownUntilPassing()
	return f
}

func (f *Facts) eachRadio(change func(*Radio)) {
	for i := range f.Radios {
		change(&f.Radios[i])
	}
}

// turnDownUntilPassing leaves enough margin for the device to pass under any habit of rounding.
func (f *Facts) turnDownUntilPassing() {
	const share = 0.7
	for {
		hot := newSheet(*f, Habits{PowerDecimals: 6, ResultDecimals: 6, LimitDecimals: 6}).radiosAbove(share)
		if len(hot) == 0 {
			return
		}
		for _, i := range hot {
			f.Radios[i].TargetDBm -= 2
		}
	}
}

func randomMethods(d dice) []Method {
	switch {
	case d.percent(10):
		return pick(d, []Method{MPE, ISEDDensity}, []Method{MPE, ISEDEIRP}, []Method{StepA, ISEDSAR})
	case d.percent(35):
		return []Method{pick(d, StepA, StepA, MPE, MPE, Pth)}
	default:
		return []Method{pick(d, Methods()...)}
	}
}

func randomDistance(d dice, m Method) float64 {
	switch m {
	case StepA, StepAThreshold, EstimatedSAR, ISEDSAR, StepC:
		return pick(d, 5., 5, 5, 5, 10, 15, 20, 25)
	case StepB:
		return d.between(55, 150, 5)
	case Pth:
		return pick(d, 5., 5, 5, 10, 15, 25, 50, 200)
	case ISEDEIRP:
		return pick(d, 250., 300, 500)
	default:
		return pick(d, 200., 200, 200, 200, 250, 300, 400, 1000)
	}
}

func randomIdentity(d dice) Facts {
	model := fmt.Sprintf("%c%c-%d", 'A'+d.IntN(26), 'A'+d.IntN(26), 100+d.IntN(900))
	year := 2022 + d.IntN(3)
	return Facts{
		Maker:        pick(d, "Quillwave", "Fernhollow", "Orrery Lane", "Tidewren", "Marrowgate") + pick(d, " Devices Ltd.", " Electronics Co.", " Systems Inc."),
		Product:      pick(d, "Sensor hub", "Wireless controller", "Asset tracker", "Smart thermostat", "Data logger", "Barcode reader"),
		Model:        model,
		FCCID:        fmt.Sprintf("2ZZ%c%c-%s", 'A'+d.IntN(26), 'A'+d.IntN(26), model[:2]+model[3:]),
		Lab:          pick(d, "Larkspur Vale", "Greywether", "Northquay", "Pellucid Ridge") + pick(d, " Test Laboratory", " Compliance Services", " Testing Co., Ltd."),
		ReportNumber: fmt.Sprintf("TR%d-%08d", year%100, d.IntN(100_000_000)),
		Date:         fmt.Sprintf("%d-%02d-%02d", year, 1+d.IntN(11), 1+d.IntN(28)),
	}
}
