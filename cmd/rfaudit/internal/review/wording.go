package review

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"rfaudit/extract"
)

// count gives "1 error" or "2 errors".
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// number keeps four significant digits, and every digit before the decimal point.
func number(x float64) string {
	if size := math.Abs(x); size >= 1000 && size < 1e9 {
		return strings.TrimSuffix(strconv.FormatFloat(x, 'f', 1, 64), ".0")
	}
	return strconv.FormatFloat(x, 'g', 4, 64)
}

// place names a location for a reader who has no editor to jump to "28:23".
func place(l extract.Location) string {
	if l.Line > 0 {
		return fmt.Sprintf("line %d", l.Line)
	}
	return l.String()
}

// words turns an identifier such as "exclusion-value" into "Exclusion value".
func words(id string) string {
	parts := strings.Split(id, "-")
	for i, part := range parts {
		switch part {
		case "sar", "mpe", "erp", "eirp", "splsr", "fcc", "ised", "eu", "kdb", "rss", "en":
			parts[i] = strings.ToUpper(part)
		}
	}
	return sentenceCase(strings.Join(parts, " "))
}

func sentenceCase(s string) string {
	if s != "" && s[0] >= 'a' && s[0] <= 'z' {
		return strings.ToUpper(s[:1]) + s[1:]
	}
	return s
}
