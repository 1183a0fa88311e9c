package measure

import "math"

// Dimension is what a unit measures. Each has a base unit, in which all arithmetic is done.
type Dimension uint8

// The dimensions, with their base units.
const (
	Scalar     Dimension = iota // a plain factor; also per cent and dB
	OfPower                     // mW
	OfGain                      // numeric, over isotropic
	OfRate                      // MHz
	OfLength                    // mm
	OfDensity                   // mW/cm²
	OfField                     // V/m
	OfMagnetic                  // A/m
	OfSAR                       // W/kg
	OfTime                      // ms
	OfArea                      // cm²
	Unrelated                   // volts, kilograms and the like
)

// Unit is a unit as reports print it.
type Unit uint8

// The units.
const (
	None Unit = iota
	Percent
	DB
	DBm
	DBW
	Nanowatt
	Microwatt
	Milliwatt
	Watt
	Kilowatt
	DBi
	DBd
	Numeric
	Hertz
	Kilohertz
	Megahertz
	Gigahertz
	Millimetre
	Centimetre
	Metre
	Inch
	Foot
	MicrowattPerCm2
	MilliwattPerCm2
	MilliwattPerM2
	WattPerM2
	DBMicrovoltPerM
	MicrovoltPerM
	MillivoltPerM
	VoltPerM
	DBMicroampPerM
	AmpPerM
	Microtesla
	MilliwattPerKg
	WattPerKg
	Microsecond
	Millisecond
	Second
	SquareCentimetre
	SquareMetre
	Other
)

var units = [...]struct {
	name      string
	dimension Dimension
	scale     float64 // base units in one of this unit, or at 0 dB
	decade    float64 // dB for a factor of ten; 0 for a linear unit
}{
	None: {"", Scalar, 1, 0}, Percent: {"%", Scalar, 0.01, 0}, DB: {"dB", Scalar, 1, 10},
	DBm: {"dBm", OfPower, 1, 10}, DBW: {"dBW", OfPower, 1e3, 10},
	Nanowatt: {"nW", OfPower, 1e-6, 0}, Microwatt: {"µW", OfPower, 1e-3, 0},
	Milliwatt: {"mW", OfPower, 1, 0}, Watt: {"W", OfPower, 1e3, 0}, Kilowatt: {"kW", OfPower, 1e6, 0},
	DBi: {"dBi", OfGain, 1, 10}, DBd: {"dBd", OfGain, 1.6405897731995394, 10}, Numeric: {"", OfGain, 1, 0},
	Hertz: {"Hz", OfRate, 1e-6, 0}, Kilohertz: {"kHz", OfRate, 1e-3, 0},
	Megahertz: {"MHz", OfRate, 1, 0}, Gigahertz: {"GHz", OfRate, 1e3, 0},
	Millimetre: {"mm", OfLength, 1, 0}, Centimetre: {"cm", OfLength, 10, 0}, Metre: {"m", OfLength, 1e3, 0},
	Inch: {"in", OfLength, 25.4, 0}, Foot: {"ft", OfLength, 304.8, 0},
	MicrowattPerCm2: {"µW/cm²", OfDensity, 1e-3, 0}, MilliwattPerCm2: {"mW/cm²", OfDensity, 1, 0},
	MilliwattPerM2: {"mW/m²", OfDensity, 1e-4, 0}, WattPerM2: {"W/m²", OfDensity, 0.1, 0},
	DBMicrovoltPerM: {"dBµV/m", OfField, 1e-6, 20}, MicrovoltPerM: {"µV/m", OfField, 1e-6, 0},
	MillivoltPerM: {"mV/m", OfField, 1e-3, 0}, VoltPerM: {"V/m", OfField, 1, 0},
	DBMicroampPerM: {"dBµA/m", OfMagnetic, 1e-6, 20}, AmpPerM: {"A/m", OfMagnetic, 1, 0}, Microtesla: {"µT", OfMagnetic, 1 / (0.4 * math.Pi), 0},
	MilliwattPerKg: {"mW/kg", OfSAR, 1e-3, 0}, WattPerKg: {"W/kg", OfSAR, 1, 0},
	Microsecond: {"µs", OfTime, 1e-3, 0}, Millisecond: {"ms", OfTime, 1, 0}, Second: {"s", OfTime, 1e3, 0},
	SquareCentimetre: {"cm²", OfArea, 1, 0}, SquareMetre: {"m²", OfArea, 1e4, 0},
	Other: {"", Unrelated, 1, 0},
}

func (u Unit) String() string { return units[u].name }

// Dimension returns what u measures.
func (u Unit) Dimension() Dimension { return units[u].dimension }

// IsLog tells whether u counts decibels.
func (u Unit) IsLog() bool { return units[u].decade != 0 }

// ToBase converts a value in u to the dimension's base unit.
func (u Unit) ToBase(v float64) float64 {
	if u.IsLog() {
		v = math.Exp(v * math.Ln10 / units[u].decade)
	}
	return v * units[u].scale
}

// FromBase converts a value in the dimension's base unit to u.
func (u Unit) FromBase(v float64) float64 {
	v /= units[u].scale
	if u.IsLog() {
		return units[u].decade * math.Log10(v)
	}
	return v
}
