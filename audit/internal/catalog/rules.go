package catalog

// Category is the kind of mistake that a rule finds.
type Category string

// The categories.
const (
	Arithmetic Category = "arithmetic"
	Rounding   Category = "rounding"
	Unit       Category = "unit"
	Threshold  Category = "threshold"
	Input      Category = "input"
	Conclusion Category = "verdict"
)

// Category returns the kind of mistake that the rule finds.
func (id ID) Category() Category {
	switch id {
	case LastDigit, EarlyRounding:
		return Rounding
	case UnitLabel, SwappedHeadings:
		return Unit
	case ExclusionThreshold, ExemptionThreshold, ExposureLimit, MethodRange:
		return Threshold
	case StaleInput, TuneUpTooLow, WrongPower, WorstCase, BandFrequency, MissingSource, RepeatedValue:
		return Input
	case Verdict:
		return Conclusion
	default:
		return Arithmetic
	}
}
