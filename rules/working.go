package rules

import (
	"math"
	"strconv"
	"strings"
)

// figure prints a computed number to four significant digits, or in whole units if it has more.
func figure[T ~float64](x T) string { return digits(float64(x), 4) }

// given prints an input in full, short of the noise that a change of unit leaves.
func given[T ~float64](x T) string { return digits(float64(x), 8) }

func digits(x float64, significant int) string {
	size := math.Abs(x)
	if !(size >= 1e-6 && size < 1e12) {
		return strconv.FormatFloat(x, 'g', significant, 64)
	}
	decimals := significant - 1 - int(math.Floor(math.Log10(size)))
	if decimals <= 0 {
		return strconv.FormatFloat(x, 'f', 0, 64)
	}
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(x, 'f', decimals, 64), "0"), ".")
}

func relation(passes bool) string {
	if passes {
		return "≤"
	}
	return ">"
}

// formula shows the piece with f put in, ready for its result. A constant needs no showing.
func (p piece) formula(f Megahertz) string {
	switch {
	case p.exponent == 0:
		return ""
	case p.exponent == 1 && isWhole(1/p.factor):
		return given(f) + " / " + given(1/p.factor) + " = "
	default:
		return p.term(f) + " = "
	}
}

// term shows the piece with f put in, as a factor of a longer product.
func (p piece) term(f Megahertz) string {
	factor := given(p.factor)
	switch p.exponent {
	case 0:
		return factor
	case 1:
		return factor + " × " + given(f)
	case -2:
		return factor + " / " + given(f) + "²"
	case -0.5:
		return factor + " / √" + given(f)
	case 0.5:
		return factor + " × √" + given(f)
	default:
		return factor + " × " + given(f) + "^" + given(p.exponent)
	}
}

func isWhole(x float64) bool { return math.Abs(x-math.Round(x)) < slack }

// greaterPower returns the greater of the conducted and a radiated power, and shows the choice.
func greaterPower(s Source, name string, radiated Milliwatts) (text string, power Milliwatts) {
	conducted := s.AveragePower()
	text = "max(" + figure(conducted) + " mW conducted, " + figure(radiated) + " mW " + name + ") = "
	return text, max(conducted, radiated)
}
