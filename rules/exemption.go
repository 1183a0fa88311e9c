package rules

import "math"

// BlanketExemption is the power that is exempt at any distance (47 CFR 1.1307(b)(3)(i)(A)).
const BlanketExemption Milliwatts = 1

// ExtremityFactor raises Pth and the RSS-102 exemption limits for limb-worn devices.
// It is the ratio of the SAR limits; its use in this way is unconfirmed.
const ExtremityFactor = 2.5

// ERP20 returns Pth at 20 cm. It holds from 300 MHz to 6 GHz.
func ERP20(f Megahertz) (Milliwatts, bool) {
	if !(f >= 300 && f <= maxSARFrequency) {
		return 0, false
	}
	return Milliwatts(min(2040*f.GHz(), 3060)), true
}

// PthExponent returns x = −log(60/(ERP20·√f(GHz))). It holds from 300 MHz to 6 GHz.
func PthExponent(f Megahertz) (float64, bool) {
	erp20, ok := ERP20(f)
	if !ok {
		return 0, false
	}
	return -math.Log10(60 / (float64(erp20) * math.Sqrt(f.GHz()))), true
}

// Pth returns the SAR-based exemption threshold for the greater of power and ERP
// (47 CFR 1.1307(b)(3)(i)(B)). It holds from 300 MHz to 6 GHz and from 5 to 400 mm.
func Pth(f Megahertz, d Millimetres) (Milliwatts, bool) {
	erp20, ok := ERP20(f)
	if !ok || !(d >= MinDistance && d <= 400) {
		return 0, false
	}
	x, _ := PthExponent(f)
	return erp20 * Milliwatts(math.Pow(float64(min(d/MobileDistance, 1)), x)), true
}

// NearFieldRadius returns λ/2π, the least distance at which ERPThreshold may be used.
func NearFieldRadius(f Megahertz) Millimetres {
	const lightSpeed = 299792.458 // mm·MHz
	return Millimetres(lightSpeed / float64(f) / (2 * math.Pi))
}

// erpThresholds is in W at 1 m.
var erpThresholds = curve{from: 0.3, pieces: []piece{
	{to: 1.34, factor: 1920},
	{to: 30, factor: 3450, exponent: -2},
	{to: 300, factor: 3.83},
	{to: 1500, factor: 0.0128, exponent: 1},
	{to: 100e3, factor: 19.2},
}}

// ERPThreshold returns the MPE-based exemption threshold (47 CFR 1.1307(b)(3)(i)(C)).
// It holds from 0.3 MHz to 100 GHz. The figure is given at any distance, so that a report's
// arithmetic can be followed, but it exempts a source only from NearFieldRadius outward.
func ERPThreshold(f Megahertz, d Millimetres) (Milliwatts, bool) {
	p, ok := erpThresholds.at(f)
	return Milliwatts(p.value(f) * d.Metres() * d.Metres() * 1000), ok
}
