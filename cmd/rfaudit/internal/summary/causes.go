package summary

import (
	"cmp"
	"strings"
)

// causes words each slip for all reports at once. A finding's own text for it holds that report's numbers.
var causes = map[string]string{
	"20-log":               "20 log was used for 10 log",
	"added-in-db":          "powers were added in dB",
	"band-edge":            "the other edge of the band was used",
	"dbi-as-numeric":       "the gain in dBi was used as the numeric gain",
	"dbm-as-mw":            "the power in dBm was used as mW",
	"distance-not-squared": "the distance was not squared",
	"divided-by-root":      "divided by the square root, not multiplied",
	"duty-left-out":        "the duty cycle was left out",
	"eirp-as-erp":          "the EIRP was used as the ERP",
	"dbd-as-dbi":           "the gain in dBd was taken as dBi",
	"erp-as-eirp":          "the ERP was used as the EIRP",
	"factor-left-out":      "a scaling factor was left out",
	"four-left-out":        "the 4 of 4π was left out",
	"gain-left-out":        "the antenna gain was left out",
	"gain-subtracted":      "the antenna gain was applied with the wrong sign",
	"ground-plane":         "an allowance for a ground plane was taken off above 1 GHz",
	"half-surface":         "2P/A was used for the surface of a dish",
	"inverted":             "the limit was divided by the value",
	"last-digit":           "the last digit was cut off or rounded the wrong way",
	"lower-power":          "the lower of two powers was taken",
	"mhz-as-ghz":           "the frequency in MHz was used as GHz",
	"mm-as-cm":             "millimetres and centimetres were mixed up",
	"other-input":          "another of the report's values was used for an input",
	"other-limit":          "the limit of another case was used",
	"other-mass":           "1-g and 10-g SAR were mixed up",
	"other-row":            "the value of another row was used",
	"pi-left-out":          "π was left out",
	"power-of-ten":         "the decimal point slipped",
	"range-left-out":       "the measuring distance was left out",
	"root-left-out":        "the square root was left out",
	"sign":                 "the sign is wrong",
	"swapped-digits":       "two digits were swapped",
	"term-left-out":        "a term of a sum was left out",
	"tune-up-left-out":     "the tune-up tolerance was left out",
}

// causeInWords also copes with a cause that another release put into the database.
func causeInWords(id string) string {
	return cmp.Or(causes[id], strings.ReplaceAll(id, "-", " "))
}
