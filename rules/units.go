// Package rules holds the RF exposure regulations of the FCC, ISED and the EU: their
// formulas, limits, tables and citations. It does no input or output.
//
// Evaluate judges one transmitter by one Method. The other functions are the single
// steps, for recomputing a number in a report. They round nothing unless they say so,
// and those with a range of validity return false outside it.
package rules

import "math"

// Megahertz is a frequency.
type Megahertz float64

// Millimetres is a distance.
type Millimetres float64

// Milliwatts is a power.
type Milliwatts float64

// DBm is a power level in decibels above 1 mW.
type DBm float64

// DB is a power ratio in decibels. An antenna gain is in dBi.
type DB float64

// MilliwattsPerCm2 is a power density.
type MilliwattsPerCm2 float64

// VoltsPerMetre is an electric field strength.
type VoltsPerMetre float64

// DBuVPerMetre is an electric field strength in decibels above 1 µV/m.
type DBuVPerMetre float64

// AmpsPerMetre is a magnetic field strength.
type AmpsPerMetre float64

// WattsPerKg is a specific absorption rate (SAR).
type WattsPerKg float64

// Tier is the population that a limit protects.
type Tier int

// The tiers. General is also called uncontrolled, and Occupational controlled.
const (
	General Tier = iota
	Occupational
)

// Mass is the tissue over which SAR is averaged.
type Mass int

// The averaging masses: Body is head and trunk (1 g; 10 g in the EU), Extremity is limbs (10 g).
const (
	Body Mass = iota
	Extremity
)

// Regime is a body of regulation.
type Regime string

// The regimes of the United States, Canada and the European Union.
const (
	FCC  Regime = "FCC"
	ISED Regime = "ISED"
	EU   Regime = "EU"
)

// Limit is a figure from a table that was only in part checked against its source.
type Limit[T ~float64] struct {
	Value T
	// Unconfirmed marks a figure in common use that no source at hand confirms.
	// It can vouch for a report's value, but cannot prove one wrong.
	Unconfirmed bool
}

// GHz returns f in gigahertz.
func (f Megahertz) GHz() float64 { return float64(f) / 1000 }

// Centimetres returns d in centimetres.
func (d Millimetres) Centimetres() float64 { return float64(d) / 10 }

// Metres returns d in metres.
func (d Millimetres) Metres() float64 { return float64(d) / 1000 }

// Watts returns p in watts.
func (p Milliwatts) Watts() float64 { return float64(p) / 1000 }

// DBm returns p as a level.
func (p Milliwatts) DBm() DBm { return DBm(Decibels(float64(p))) }

// Plus returns p after a gain, or after a loss where gain is negative.
func (p Milliwatts) Plus(gain DB) Milliwatts { return p * Milliwatts(gain.Ratio()) }

// Milliwatts returns the power at level l.
func (l DBm) Milliwatts() Milliwatts { return Milliwatts(DB(l).Ratio()) }

// Ratio returns g as a factor of power, such as the numeric gain of an antenna.
func (g DB) Ratio() float64 { return math.Pow(10, float64(g)/10) }

// Decibels returns a factor of power, such as a numeric gain or a duty cycle, in decibels.
func Decibels(ratio float64) DB { return DB(10 * math.Log10(ratio)) }

// WattsPerM2 returns s in W/m².
func (s MilliwattsPerCm2) WattsPerM2() float64 { return float64(s) * 10 }

// VoltsPerMetre returns the field strength at level l.
func (l DBuVPerMetre) VoltsPerMetre() VoltsPerMetre {
	return VoltsPerMetre(math.Pow(10, float64(l)/20) / 1e6)
}

// DBuVPerMetre returns e as a level.
func (e VoltsPerMetre) DBuVPerMetre() DBuVPerMetre {
	return DBuVPerMetre(20 * math.Log10(float64(e)*1e6))
}

// Microtesla returns the flux density of h in free space.
func (h AmpsPerMetre) Microtesla() float64 { return float64(h) * 0.4 * math.Pi }
