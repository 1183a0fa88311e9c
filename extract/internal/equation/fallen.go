package equation

import (
	"math"
	"strconv"
	"strings"
)

// flattenedValue returns 10⁶ for "106" and 20² for "202", or 0 where no exponent can have fallen.
func flattenedValue(numeral string) float64 {
	base, last := numeral[:len(numeral)-1], numeral[len(numeral)-1]
	if base == "10" && last >= '3' && last <= '9' {
		return math.Pow10(int(last - '0'))
	}
	value := Unsquared(numeral)
	return value * value
}

// Unsquared returns 20 for "202", or 0 for a numeral that can be no square whose exponent has fallen.
func Unsquared(numeral string) float64 {
	base, isSquare := strings.CutSuffix(numeral, "2")
	value, err := strconv.ParseFloat(strings.Replace(base, ",", ".", 1), 64)
	isRound := value == math.Round(value) && value >= 2 || value < 1 && len(base) <= len("0.25")
	if err != nil || !isSquare || !isRound {
		return 0
	}
	return value
}
