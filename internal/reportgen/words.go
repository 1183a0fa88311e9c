package reportgen

import (
	"strings"
	"unicode"
)

// synonyms gives the names under which labs print a role, parted by bars.
func synonyms(r role) string {
	return map[role]string{
		frequency:     "frequency|freq.|channel frequency|operating frequency|test frequency|TX frequency|centre frequency|carrier frequency",
		distance:      "distance|separation distance|min. distance|test separation|antenna-to-user distance|evaluation distance|separation|distance to body",
		measured:      "measured power|conducted power|output power|peak output power|measured conducted power|power reading|RF output",
		target:        "target power|tune-up target|nominal power|rated power",
		tolerance:     "tolerance|tune-up tolerance|production tolerance|power tolerance",
		maxPower:      "max. tune-up power|maximum tune-up|tune-up limit|max. power incl. tolerance|maximum power with tune-up|declared max. power|upper tune-up power|turn-up max. power",
		roundedPower:  "rounded power|power to nearest mW|power after rounding",
		duty:          "duty cycle|duty factor|TX duty|source-based duty cycle",
		averagePower:  "time-averaged power|average power|duty-corrected power|frame-averaged power",
		gain:          "antenna gain|ant. gain|gain|peak gain|max. antenna gain|gain of antenna",
		cableLoss:     "cable loss|feeder loss|line loss",
		eirp:          "EIRP|e.i.r.p.|max. EIRP|E.I.R.P|radiated power EIRP",
		erp:           "ERP|max. ERP|e.r.p.|effective radiated power",
		greaterPower:  "greater of both powers|higher power|worst-case power|power for comparison",
		fieldReading:  "field strength|max. field strength|measured field strength|fundamental emission|radiated level",
		testRange:     "measurement distance|measuring distance|test site distance",
		sourcePower:   "conducted power|power to antenna|available power|transmitter power",
		exclusion:     "calculated value|result|exclusion value|calculation result|SAR exclusion result|computed value|test exclusion ratio|calc. threshold value",
		exclusionMax:  "limit|threshold|numeric threshold|exclusion limit|SAR exclusion threshold|allowed value",
		powerLimit:    "limit|threshold|power threshold|exemption limit|threshold power|allowed power",
		estimate:      "estimated SAR|est. SAR|SAR estimate|estimated standalone SAR",
		density:       "power density|calculated power density|S|MPE|Pd|evaluation result|predicted density|exposure level",
		densityLimit:  "limit|MPE limit|power density limit|permitted density|S limit|requirement",
		safeDistance:  "safe distance|MPE distance|compliance distance|minimum safe distance|compliance boundary",
		electricField: "E-field|electric field strength|calculated E-field|E|predicted field",
		fieldLimit:    "limit|E-field limit|reference level",
		ratio:         "ratio|exposure ratio|share of limit|result/limit|fraction of limit",
		margin:        "margin|margin to limit|safety margin",
		sarSum:        "sum of SAR|total SAR|summed SAR|combined SAR",
		ratioSum:      "sum of ratios|total exposure ratio|total ratio|sum|combined ratio",
		sumLimit:      "limit|allowed total",
	}[r]
}

// symbol is the letter for a role in a formula, where one is in common use.
func (r role) symbol() string {
	return map[role]string{
		frequency: "f", distance: "d", maxPower: "P", averagePower: "Pavg", gain: "G", eirp: "EIRP", erp: "ERP",
		density: "S", densityLimit: "Slimit", safeDistance: "R", electricField: "E",
	}[r]
}

// heading is the top level of a three-level header.
func (r role) heading() string {
	switch r {
	case measured, target, tolerance, maxPower, roundedPower, duty, averagePower:
		return "transmitter"
	case gain, cableLoss, eirp, erp:
		return "antenna side"
	case frequency, distance, fieldReading, testRange:
		return "conditions"
	default:
		return "assessment"
	}
}

// wording holds a lab's choice of words. A choice, once made, holds for the whole report.
type wording struct {
	dice
	style     Style
	chosen    map[string]string
	titleCase bool
}

// choose picks one of the alternatives, which are parted by bars.
func (w *wording) choose(alternatives string) string {
	if _, ok := w.chosen[alternatives]; !ok {
		w.chosen[alternatives] = pick(w.dice, strings.Split(alternatives, "|")...)
	}
	return w.chosen[alternatives]
}

// name is what the report calls a role in a sentence.
func (w *wording) name(r role) string {
	if name, ok := w.chosen[string(r)]; ok {
		return name
	}
	name := pick(w.dice, strings.Split(synonyms(r), "|")...)
	if w.style.Typos && w.percent(35) {
		name = misspell(w.dice, name)
	}
	w.chosen[string(r)] = name
	return name
}

// label capitalises words for a header or the start of a line.
func (w *wording) label(s string) string {
	words := strings.Fields(s)
	for i, word := range words {
		if (i == 0 || w.titleCase && len(word) > 3) && !strings.HasPrefix(word, "e.") {
			words[i] = strings.ToUpper(word[:1]) + word[1:]
		}
	}
	return strings.Join(words, " ")
}

// misspell drops, doubles or swaps a letter inside the first long word.
func misspell(d dice, name string) string {
	const long = 7
	for word := range strings.FieldsSeq(name) {
		if len(word) < long || strings.ContainsFunc(word, func(r rune) bool { return !unicode.IsLower(r) }) {
			continue
		}
		i := 2 + d.IntN(len(word)-4)
		typo := pick(d, word[:i]+word[i+1:], word[:i+1]+word[i:], word[:i]+word[i+1:i+2]+word[i:i+1]+word[i+2:])
		return strings.Replace(name, word, typo, 1)
	}
	return name
}

func (w *wording) unit(u unit) string {
	switch u {
	case numeric:
		return w.choose("numeric|linear|numerical")
	case dBMicrovolt:
		return w.choose("dBµV/m|dBuV/m")
	case mWPerCm2, wPerM2:
		return strings.TrimSuffix(string(u), "²") + w.choose("²|²|2|^2")
	case milliwatt, dBm:
		return either(w.style.Typos, w.choose(string(u)+"|"+strings.ToLower(string(u))), string(u))
	default:
		return string(u)
	}
}

// bracketed sets a unit as it stands in a header.
func (w *wording) bracketed(u unit) string {
	if u == plain {
		return ""
	}
	return strings.Replace(w.choose("(u)|(u)|(u)|(u)|(u)|[u]|[u]|u"), "u", w.unit(u), 1)
}

// suffix sets a unit as it stands after a number.
func (w *wording) suffix(u unit) string {
	switch u {
	case plain:
		return ""
	case numeric:
		return " (" + w.unit(u) + ")"
	default:
		return w.choose(" | |") + w.unit(u)
	}
}

func (w *wording) digits(s string) string {
	if w.style.DecimalComma {
		return strings.ReplaceAll(s, ".", ",")
	}
	return s
}
