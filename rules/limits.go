package rules

// DensityLimit returns the limit on power density: 47 CFR 1.1310(e)(1) from 0.3 MHz,
// RSS-102 from 10 MHz, or 1999/519/EC from 10 MHz and for the general public only.
func DensityLimit(r Regime, t Tier, f Megahertz) (MilliwattsPerCm2, bool) {
	limit, ok := limitAt[MilliwattsPerCm2](levelsFor(r, t).density, f)
	if r != FCC {
		limit.Value /= 10 // published in W/m²
	}
	return limit.Value, ok
}

// EFieldLimit returns the limit on electric field strength, where the table has one.
// The FCC's figures under 300 kHz are those used for wireless chargers (KDB 680106 D01).
func EFieldLimit(r Regime, t Tier, f Megahertz) (Limit[VoltsPerMetre], bool) {
	return limitAt[VoltsPerMetre](levelsFor(r, t).electric, f)
}

// HFieldLimit returns the limit on magnetic field strength, as EFieldLimit does.
func HFieldLimit(r Regime, t Tier, f Megahertz) (Limit[AmpsPerMetre], bool) {
	return limitAt[AmpsPerMetre](levelsFor(r, t).magnetic, f)
}

// levels is a table of limits in its published units. A column it lacks is empty.
type levels struct{ density, electric, magnetic curve }

func levelsFor(r Regime, t Tier) *levels {
	switch {
	case r == FCC && t == General:
		return &fccGeneral
	case r == FCC && t == Occupational:
		return &fccOccupational
	case r == ISED && t == General:
		return &isedGeneral
	case r == ISED && t == Occupational:
		return &isedOccupational
	case r == EU && t == General:
		return &euGeneral
	default:
		return &levels{}
	}
}

var fccGeneral = levels{
	density: curve{from: 0.3, pieces: []piece{
		{to: 1.34, factor: 100},
		{to: 30, factor: 180, exponent: -2},
		{to: 300, factor: 0.2},
		{to: 1500, factor: 1.0 / 1500, exponent: 1},
		{to: 100e3, factor: 1},
	}},
	electric: curve{pieces: []piece{
		{to: 0.1, factor: 83, unconfirmed: true},
		{to: 0.3, factor: 614, unconfirmed: true},
		{to: 1.34, factor: 614},
		{to: 30, factor: 824, exponent: -1},
		{to: 300, factor: 27.5},
	}},
	magnetic: curve{pieces: []piece{
		{to: 0.1, factor: 90, unconfirmed: true},
		{to: 0.3, factor: 1.63, unconfirmed: true},
		{to: 1.34, factor: 1.63},
		{to: 30, factor: 2.19, exponent: -1},
		{to: 300, factor: 0.073},
	}},
}

var fccOccupational = levels{
	density: curve{from: 0.3, pieces: []piece{
		{to: 3, factor: 100},
		{to: 30, factor: 900, exponent: -2},
		{to: 300, factor: 1},
		{to: 1500, factor: 1.0 / 300, exponent: 1},
		{to: 100e3, factor: 5},
	}},
	electric: curve{from: 0.3, pieces: []piece{
		{to: 3, factor: 614},
		{to: 30, factor: 1842, exponent: -1},
		{to: 300, factor: 61.4},
	}},
	magnetic: curve{from: 0.3, pieces: []piece{
		{to: 3, factor: 1.63},
		{to: 30, factor: 4.89, exponent: -1},
		{to: 300, factor: 0.163},
	}},
}

// Under 10 MHz, where an instantaneous and an averaged limit overlap, this is the stricter.
var isedGeneral = levels{
	density: curve{from: 10, pieces: []piece{
		{to: 20, factor: 2},
		{to: 48, factor: 8.944, exponent: -0.5},
		{to: 300, factor: 1.291},
		{to: 6000, factor: 0.02619, exponent: 0.6834},
		{to: 150e3, factor: 10},
		{to: 300e3, factor: 6.67e-5, exponent: 1},
	}},
	electric: curve{from: 0.003, pieces: []piece{
		{to: 1.1, factor: 83, unconfirmed: true},
		{to: 10, factor: 87, exponent: -0.5, unconfirmed: true},
		{to: 20, factor: 27.46, unconfirmed: true},
		{to: 48, factor: 58.07, exponent: -0.25},
		{to: 300, factor: 22.06},
		{to: 6000, factor: 3.142, exponent: 0.3417},
		{to: 150e3, factor: 61.4, unconfirmed: true},
		{to: 300e3, factor: 0.158, exponent: 0.5, unconfirmed: true},
	}},
	magnetic: curve{from: 0.003, pieces: []piece{
		{to: 0.1, factor: 90, unconfirmed: true},
		{to: 10, factor: 0.73, exponent: -1, unconfirmed: true},
		{to: 20, factor: 0.0728, unconfirmed: true},
		{to: 48, factor: 0.1540, exponent: -0.25, unconfirmed: true},
		{to: 300, factor: 0.05852, unconfirmed: true},
		{to: 6000, factor: 0.008335, exponent: 0.3417, unconfirmed: true},
		{to: 150e3, factor: 0.163, unconfirmed: true},
		{to: 300e3, factor: 4.21e-4, exponent: 0.5, unconfirmed: true},
	}},
}

var isedOccupational = levels{
	density: curve{from: 10, pieces: []piece{
		{to: 20, factor: 10},
		{to: 48, factor: 44.72, exponent: -0.5},
		{to: 100, factor: 6.455},
		{to: 6000, factor: 0.6455, exponent: 0.5},
		{to: 150e3, factor: 50},
		{to: 300e3, factor: 3.33e-4, exponent: 1},
	}},
}

var euGeneral = levels{
	density: curve{from: 10, pieces: []piece{
		{to: 400, factor: 2},
		{to: 2000, factor: 1.0 / 200, exponent: 1},
		{to: 300e3, factor: 10},
	}},
	electric: curve{from: 0.003, pieces: []piece{
		{to: 1, factor: 87},
		{to: 10, factor: 87, exponent: -0.5},
		{to: 400, factor: 28},
		{to: 2000, factor: 1.375, exponent: 0.5},
		{to: 300e3, factor: 61},
	}},
	magnetic: curve{from: 0.003, pieces: []piece{
		{to: 0.15, factor: 5},
		{to: 10, factor: 0.73, exponent: -1},
		{to: 400, factor: 0.073},
		{to: 2000, factor: 0.0037, exponent: 0.5},
		{to: 300e3, factor: 0.16},
	}},
}
