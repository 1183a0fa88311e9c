package rules

import "math"

// Dish is a circular aperture antenna (OET Bulletin 65, section 2).
type Dish struct {
	Diameter  Millimetres
	Frequency Megahertz
}

// Wavelength returns the wavelength in free space.
func Wavelength(f Megahertz) Millimetres { return 2 * math.Pi * NearFieldRadius(f) }

// Efficiency returns the aperture efficiency that gives the dish a gain: Gλ²/(π²D²).
func (d Dish) Efficiency(gain DB) float64 {
	return gain.Ratio() * math.Pow(float64(Wavelength(d.Frequency)/(math.Pi*d.Diameter)), 2)
}

// NearFieldEnd returns how far the near field reaches: D²/4λ.
func (d Dish) NearFieldEnd() Millimetres {
	return d.Diameter * d.Diameter / (4 * Wavelength(d.Frequency))
}

// FarFieldStart returns where the far field begins: 0.6 D²/λ.
func (d Dish) FarFieldStart() Millimetres { return 2.4 * d.NearFieldEnd() }

// SurfaceDensity returns the highest density on the reflector: 4P/A.
func (d Dish) SurfaceDensity(feed Milliwatts) MilliwattsPerCm2 {
	return MilliwattsPerCm2(16 * float64(feed) / (math.Pi * math.Pow(d.Diameter.Centimetres(), 2)))
}

// Density returns the highest density on the axis at a distance: 16ηP/(πD²) in the near field,
// falling as 1/R through the transition region, and PG/(4πR²) in the far field.
func (d Dish) Density(feed Milliwatts, gain DB, distance Millimetres) MilliwattsPerCm2 {
	if distance >= d.FarFieldStart() {
		return PowerDensity(feed.Plus(gain), distance)
	}
	falloff := float64(d.NearFieldEnd() / max(distance, d.NearFieldEnd()))
	return d.SurfaceDensity(feed) * MilliwattsPerCm2(d.Efficiency(gain)*falloff)
}
