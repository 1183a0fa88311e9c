package rules

import "math"

// DipoleGain is the gain of a half-wave dipole: dBi = dBd + DipoleGain.
const DipoleGain DB = 2.15

// ERP returns the effective radiated power, referred to a dipole, for an isotropic one.
func ERP(eirp Milliwatts) Milliwatts { return eirp.Plus(-DipoleGain) }

// EIRPFromField returns (E·d)²/30, the power that gives field e at distance d in free space.
func EIRPFromField(e VoltsPerMetre, d Millimetres) Milliwatts {
	volts := float64(e) * d.Metres()
	return Milliwatts(volts * volts / 30 * 1000)
}

// GSMDuty returns the duty cycle of a GSM radio that sends in so many of a frame's eight slots.
func GSMDuty(slots int) (float64, bool) {
	if slots < 1 || slots > 8 {
		return 0, false
	}
	return float64(slots) / 8, true
}

// CorrelatedGain returns the directional gain of antennas that send correlated signals,
// 10·log[(Σ 10^(Gi/20))²/N] (KDB 662911 D01). It is 0 without antennas.
func CorrelatedGain(gains ...DB) DB {
	if len(gains) == 0 {
		return 0
	}
	amplitude := 0.0
	for _, g := range gains {
		amplitude += math.Sqrt(g.Ratio())
	}
	return Decibels(amplitude * amplitude / float64(len(gains)))
}

// UncorrelatedGain returns the directional gain of antennas that send uncorrelated signals,
// 10·log[Σ 10^(Gi/10)/N] (KDB 662911 D01). It is 0 without antennas.
func UncorrelatedGain(gains ...DB) DB {
	if len(gains) == 0 {
		return 0
	}
	sum := 0.0
	for _, g := range gains {
		sum += g.Ratio()
	}
	return Decibels(sum / float64(len(gains)))
}

// MultiplexedGain returns the directional gain of equal antennas that carry several
// spatial streams, G + 10·log(N/Nss) (KDB 662911 D01).
func MultiplexedGain(gain DB, antennas, streams int) (DB, bool) {
	if streams < 1 || streams > antennas {
		return 0, false
	}
	return gain + Decibels(float64(antennas)/float64(streams)), true
}
