package rules

import "math"

// Factors on power density for a reflecting surface (OET Bulletin 65, equations 6 and 7).
const (
	GroundReflection = 2.56
	FullReflection   = 4.0
)

// freeSpaceImpedance is in ohms, rounded as in 47 CFR 1.1307(b)(2).
const freeSpaceImpedance = 377

// PowerDensity returns the far-field density EIRP/(4πR²) (OET Bulletin 65, equation 4).
func PowerDensity(eirp Milliwatts, d Millimetres) MilliwattsPerCm2 {
	return MilliwattsPerCm2(float64(eirp) / sphereCm2(d))
}

// EField returns the far-field strength √(30·EIRP)/d.
func EField(eirp Milliwatts, d Millimetres) VoltsPerMetre {
	return VoltsPerMetre(math.Sqrt(30*eirp.Watts()) / d.Metres())
}

// SafeDistance returns the distance at which the power density falls to limit.
func SafeDistance(eirp Milliwatts, limit MilliwattsPerCm2) Millimetres {
	return Millimetres(10 * math.Sqrt(float64(eirp)/(4*math.Pi*float64(limit))))
}

// HighestGain returns the antenna gain with which power p just reaches limit at distance d.
func HighestGain(p Milliwatts, d Millimetres, limit MilliwattsPerCm2) DB {
	return Margin(PowerDensity(p, d), limit)
}

// Margin returns 10·log(limit/value) for a quantity that grows in step with power.
// It is negative when the limit is exceeded.
func Margin[T ~float64](value, limit T) DB { return Decibels(float64(limit / value)) }

// Density returns the power density of a plane wave with field e.
func (e VoltsPerMetre) Density() MilliwattsPerCm2 {
	return MilliwattsPerCm2(e * e / freeSpaceImpedance / 10)
}

// Density returns the power density of a plane wave with field h.
func (h AmpsPerMetre) Density() MilliwattsPerCm2 {
	return MilliwattsPerCm2(h * h * freeSpaceImpedance / 10)
}

func sphereCm2(radius Millimetres) float64 {
	return 4 * math.Pi * radius.Centimetres() * radius.Centimetres()
}
