package xlsx

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
)

// notation tells with which digits a number is written.
type notation struct {
	isGeneral, isScientific bool
	hasPoint                bool
	wholeDigits             int
	decimals, fixedDecimals int // the most, and those that are written even if they are zeros
	percents, thousands     int // each multiplies by 100, or divides by 1,000
}

// write writes a finite number without grouping its digits, since "2,402" could be a decimal.
func (n notation) write(x float64) string {
	scaled := x * math.Pow10(2*n.percents-3*n.thousands)
	switch {
	case math.IsInf(scaled, 0) || math.IsNaN(scaled):
		return general(x)
	case n.isGeneral:
		return general(scaled)
	case n.isScientific:
		return n.scientific(scaled)
	}
	return n.round(decimal(scaled))
}

// decimal returns a number as Excel takes it, to 15 digits. So 1.005 is a half that rounds up, and not 1.00499….
func decimal(x float64) (mantissa string, exponent int) {
	mantissa, power, _ := strings.Cut(strconv.FormatFloat(x, 'e', 14, 64), "e")
	exponent, _ = strconv.Atoi(power) // as just written
	return mantissa, exponent
}

func (n notation) round(mantissa string, exponent int) string {
	exact, _ := new(big.Rat).SetString(mantissa + "e" + strconv.Itoa(exponent))
	text := exact.FloatString(n.decimals)
	if strings.Trim(text, "-0.") == "" {
		text = strings.TrimPrefix(text, "-")
	}
	fixed := len(text) - (n.decimals - n.fixedDecimals)
	return strings.TrimSuffix(text[:fixed]+strings.TrimRight(text[fixed:], "0"), ".")
}

// scientific writes an exponent that is a multiple of the digits before the point, as in "##0.0E+0".
func (n notation) scientific(x float64) string {
	mantissa, exponent := decimal(x)
	step := max(n.wholeDigits, 1)
	shift := (exponent%step + step) % step
	digits := n.round(mantissa, shift)
	if whole, _, _ := strings.Cut(strings.TrimPrefix(digits, "-"), "."); len(whole) > step { // 9.996 was rounded to 10.00
		shift -= step
		digits = n.round(mantissa, shift)
	}
	return fmt.Sprintf("%sE%+03d", digits, exponent-shift)
}

// general writes a number with the 11 characters that Excel's General format shows in a wide column.
func general(x float64) string {
	const width = 11
	whole := strconv.FormatFloat(x, 'f', -1, 64)
	switch size := math.Abs(x); {
	case len(strings.TrimPrefix(whole, "-")) <= width:
		return whole
	case size >= 1e9:
		return strconv.FormatFloat(x, 'G', 15, 64)
	case size < 1e-4:
		return notation{decimals: len("23457")}.scientific(x)
	default:
		return notation{decimals: width - len(strconv.Itoa(int(size))+".")}.round(decimal(x))
	}
}
