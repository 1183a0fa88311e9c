// Package catalog names the rules and holds the one text that explains each.
package catalog

// ID identifies a rule. Users' waivers and scripts depend on these, so they never change.
type ID string

// The rules.
const (
	PowerConversion    ID = "power-conversion"
	GainConversion     ID = "gain-conversion"
	TuneUpSum          ID = "tune-up-sum"
	RadiatedPower      ID = "radiated-power"
	FieldStrength      ID = "field-strength"
	DutyCycle          ID = "duty-cycle"
	DirectionalGain    ID = "directional-gain"
	ExclusionValue     ID = "exclusion-value"
	EstimatedSAR       ID = "estimated-sar"
	ReportedSAR        ID = "reported-sar"
	PowerDensity       ID = "power-density"
	ElectricField      ID = "electric-field"
	SafeDistance       ID = "safe-distance"
	Margin             ID = "margin"
	ExposureRatio      ID = "exposure-ratio"
	SimultaneousSum    ID = "simultaneous-sum"
	SPLSR              ID = "splsr"
	Aperture           ID = "aperture"
	TissueDeviation    ID = "tissue-deviation"
	SystemCheck        ID = "system-check"
	UncertaintyBudget  ID = "uncertainty-budget"
	Equation           ID = "equation"
	RepeatedValue      ID = "repeated-value"
	LastDigit          ID = "last-digit"
	EarlyRounding      ID = "early-rounding"
	UnitLabel          ID = "unit-label"
	SwappedHeadings    ID = "swapped-headings"
	ExclusionThreshold ID = "exclusion-threshold"
	ExemptionThreshold ID = "exemption-threshold"
	ExposureLimit      ID = "exposure-limit"
	MethodRange        ID = "method-range"
	StaleInput         ID = "stale-input"
	InputsDisagree     ID = "inputs-disagree"
	ImpossibleInput    ID = "impossible-input"
	UnstatedInput      ID = "unstated-input"
	TuneUpTooLow       ID = "tune-up-below-measured"
	WrongPower         ID = "wrong-power"
	WorstCase          ID = "worst-case"
	BandFrequency      ID = "band-frequency"
	MissingSource      ID = "missing-source"
	Verdict            ID = "verdict"
)

// Severity ranks a finding, from least to most.
type Severity uint8

// The severities.
const (
	Note Severity = iota
	Warning
	Error
)

func (s Severity) String() string { return [...]string{"note", "warning", "error"}[s] }
