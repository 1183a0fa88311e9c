package output

import (
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/phrase"
)

// InputValue gives "power 25.12 mW".
func InputValue(in *audit.Input) string {
	const digits = 7 // enough for any frequency
	if in.Quantity == "frequency" {
		return joinFilled(" ", in.Quantity, Significant(in.Value, digits), in.Unit)
	}
	return joinFilled(" ", quantityName(in.Quantity), Significant(in.Value, 4), in.Unit)
}

// SourceValue gives a printed number with its unit.
func SourceValue(s *audit.Source) string { return withUnit(exact(s.Stated), s.Unit) }

// Assumed stands where an input is made of no printed number.
const Assumed = "assumed"

// origin gives "from 13 dBm (page 2), 1 dB (page 2)".
func origin(in *audit.Input) string {
	if in.Supplied {
		return "supplied by a reviewer"
	}
	if len(in.From) == 0 {
		return Assumed
	}
	sources := make([]string, len(in.From))
	for i := range in.From {
		sources[i] = placed(SourceValue(&in.From[i]), in.From[i].Location)
	}
	return "from " + strings.Join(sources, ", ")
}

// inputLines gives a line for each input of a transmitter, and one for limits that are not the usual ones.
func inputLines(t *audit.Transmitter) []string {
	var lines []string
	for i := range t.Inputs {
		lines = append(lines, InputValue(&t.Inputs[i])+", "+origin(&t.Inputs[i]))
	}
	return append(lines, filled(Conditions(t))...)
}

// Conditions names the limits where they are not those for the head and body of the public.
func Conditions(t *audit.Transmitter) string {
	return prefixed("limits for ", joinFilled(" and ", onlyIf(t.Occupational, "occupational exposure"), onlyIf(t.Extremity, "extremities")))
}

// headline gives "Wi-Fi (fcc-mpe): passes, margin +3.0 dB".
func headline(t *audit.Transmitter) string {
	return joinFilled("; ", t.Name+" ("+phrase.Method(t)+"): "+phrase.Outcome(t)+", margin "+margin(t), phrase.Corrected(t.Corrected))
}
