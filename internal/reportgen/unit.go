package reportgen

import (
	"math"
	"strconv"
)

// unit is spelt as the standards spell it. The empty unit is a plain number.
type unit string

const (
	plain       unit = ""
	percent     unit = "%"
	numeric     unit = "numeric" // a gain as a ratio
	dB          unit = "dB"
	dBi         unit = "dBi"
	dBm         unit = "dBm"
	dBMicrovolt unit = "dBµV/m"
	milliwatt   unit = "mW"
	watt        unit = "W"
	megahertz   unit = "MHz"
	gigahertz   unit = "GHz"
	mm          unit = "mm"
	cm          unit = "cm"
	metre       unit = "m"
	mWPerCm2    unit = "mW/cm²"
	wPerM2      unit = "W/m²"
	vPerM       unit = "V/m"
	wPerKg      unit = "W/kg"
)

// exponent is the power of ten that takes a number in u to mW, MHz, mm, mW/cm² or a plain number.
func (u unit) exponent() int {
	switch u {
	case watt, gigahertz, metre:
		return 3
	case cm:
		return 1
	case wPerM2:
		return -1
	case percent:
		return -2
	default:
		return 0
	}
}

func (u unit) logarithmic() bool { return u == dB || u == dBi || u == dBm || u == dBMicrovolt }

func convert(x float64, from, to unit) float64 {
	return x * math.Pow10(from.exponent()-to.exponent())
}

// roundTo rounds halves away from zero, as people and spreadsheets do.
func roundTo(x float64, decimals int) float64 {
	const nudge = 1e-7 // 1.005 is stored as a little less
	rounded := math.Round(x*math.Pow10(decimals)+math.Copysign(nudge, x)) / math.Pow10(decimals)
	if rounded == 0 {
		return 0 // never -0
	}
	return rounded
}

// number is a value with the precision at which it is printed.
type number struct {
	value    float64
	decimals int
}

// exactly returns x with as few decimals as show it in full.
func exactly(x float64) number {
	const most = 9
	n := number{value: roundTo(x, most)}
	for n.decimals < most && roundTo(x, n.decimals) != n.value {
		n.decimals++
	}
	return n
}

// precision is a number of decimals, which grows until that many significant digits show.
type precision struct{ decimals, significant int }

func (p precision) round(x float64) number {
	decimals := p.decimals
	if p.significant > 0 && x != 0 {
		decimals = max(decimals, p.significant-1-int(math.Floor(math.Log10(math.Abs(x)))))
	}
	return number{roundTo(x, decimals), decimals}
}

func (n number) in(from, to unit) number {
	decimals := max(0, n.decimals-from.exponent()+to.exponent())
	return number{roundTo(convert(n.value, from, to), decimals), decimals}
}

func (n number) lastDigit() float64 { return math.Pow10(-n.decimals) }

func (n number) String() string { return strconv.FormatFloat(n.value, 'f', n.decimals, 64) }

// scientific keeps the same significant digits, as in 1.17E-03.
func (n number) scientific() string {
	digits := len(strconv.FormatFloat(math.Abs(n.value)/n.lastDigit(), 'f', 0, 64))
	return strconv.FormatFloat(n.value, 'E', digits-1, 64)
}
