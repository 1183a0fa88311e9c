package pdf

import "slices"

// What heads a transmitter's power, its field strength and its antenna's gain in a test report.
var (
	measurementWords = []string{
		"outputpower", "conductedpower", "averagepower", "peakpower", "transmitpower", "transmitterpower", "radiatedpower", "rfpower",
		"power(dbm", "power[dbm", "e.i.r.p", "fundamental", "antennagain",
	}
	measurementUnits = []string{"dBi", "EIRP", "ERP"}
)

// givesMeasurements reports whether the last of some pages, whose text was the latest to be
// searched, names a power or a gain, or may go on with the table of a page that does.
func (t *topicFinder) givesMeasurements(pages []page) bool {
	p := &pages[len(pages)-1]
	p.namesPower = t.hasAny(measurementWords) || slices.ContainsFunc(measurementUnits, func(unit string) bool { return hasWord(t.printed, unit) })
	if p.namesPower || len(pages) == 1 {
		return p.namesPower
	}
	before := &pages[len(pages)-2]
	return before.namesPower || before.measurements && sharedColumns(before.columns, p.columns) >= tableColumns
}
