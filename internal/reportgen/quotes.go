package reportgen

import (
	"math"

	"rfaudit/internal/reportgen/render"
)

const terms = "The results relate only to the sample as received. Antenna data and tune-up figures were " +
	"supplied by the applicant, who is responsible for their accuracy; the laboratory has not confirmed them. " +
	"The decision rule is simple acceptance, so measurement uncertainty is not added to the results. " +
	"The laboratory works to ISO/IEC 17025:2017 and keeps its records for 6 years. This report may be copied " +
	"only in full, and objections to it must reach the laboratory within 30 days. It does not imply approval " +
	"of the product by any agency, and it lapses when the hardware, the antenna or the firmware is changed."

// passage is what a report says about a method. Each part holds alternatives parted by bars.
type passage struct{ title, basis, formula, conclusion string }

func passageFor(m Method) passage {
	const (
		exclusionTitle = "SAR test exclusion|Standalone SAR exclusion|Portable device evaluation"
		kdb            = "The device is assessed under KDB 447498 D01 v06, section 4.3.1.|This evaluation follows FCC KDB 447498 D01 General RF Exposure Guidance v06."
		stepA          = "Between 100 MHz and 6 GHz, and up to 50 mm from the body, no SAR test is needed when (P / d) × √f ≤ 3.0 for 1-g SAR, or ≤ 7.5 for 10-g extremity SAR. P is the highest power in mW with tune-up, d the separation in mm and f the frequency in GHz."
		excluded       = "SAR testing is not required.|The device qualifies for the SAR test exclusion."
		exempt         = "The device is exempt from routine RF exposure evaluation.|No further exposure evaluation is needed."
		complies       = "The device complies with the exposure limits.|The exposure stays below the limit."
		mpe            = "Mobile devices are evaluated under 47 CFR 2.1091 against the MPE limits of 47 CFR 1.1310.|The limits of FCC §1.1310 apply, with the prediction method of OET Bulletin 65."
		farField       = "S = P × G / (4 × π × R²), where P is the power into the antenna, G its numeric gain and R the distance.|In the far field the power density is S = EIRP / (4πR²), with R the distance from the antenna."
	)
	return map[Method]passage{
		StepA:          {exclusionTitle, kdb, stepA + "|" + stepA + " The guidance rounds power and distance to whole mW and mm, and the result to one decimal place.", excluded},
		StepAThreshold: {exclusionTitle, kdb, "Step a) is solved for power: the threshold in mW is N × d / √f, with d in mm, f in GHz, and N = 3.0 for 1-g or 7.5 for 10-g SAR.", excluded},
		StepB:          {exclusionTitle, kdb, "Beyond 50 mm, step b) starts from the power that step a) allows at 50 mm. It adds (d - 50) × f(MHz)/150 mW up to 1500 MHz, and (d - 50) × 10 mW above.", excluded},
		StepC:          {exclusionTitle, kdb, "Below 100 MHz and within 50 mm, step c) multiplies the threshold for 100 MHz and 50 mm by [1 + log(100/f(MHz))] and halves it.", excluded},
		EstimatedSAR:   {"SAR exclusion and simultaneous transmission", kdb, stepA + " For simultaneous transmission that value is divided by 7.5 (1-g) or 18.75 (10-g) to estimate the SAR in W/kg.", excluded},
		Pth:            {"SAR-based exemption|FCC exemption", "The exemption of 47 CFR 1.1307(b)(3)(i)(B) is applied.|The device is assessed under KDB 447498 D04 and §1.1307(b)(3)(i)(B).", "The greater of conducted power and ERP must not exceed Pth = ERP20cm × (d/20)^x, where x = -log10(60/(ERP20cm × √f)), d is in cm and f in GHz. ERP20cm is 2040 × f mW below 1.5 GHz and 3060 mW from there to 6 GHz.", exempt},
		ERPThreshold:   {"MPE-based exemption|FCC exemption", "The exemption of 47 CFR 1.1307(b)(3)(i)(C) is applied.", "At a distance R of at least λ/2π, the threshold ERP in watts is 0.0128 × R² × f from 300 to 1500 MHz and 19.2 × R² above, with R in metres and f in MHz.", exempt},
		OneMilliwatt:   {"1 mW exemption|Blanket exemption", "Under 47 CFR 1.1307(b)(3)(i)(A), a source of no more than 1 mW is exempt at any distance.", "The antenna has no connector, so the EIRP is found from the radiated field strength and the antenna gain is then taken off.", exempt},
		MPE:            {"Maximum permissible exposure|FCC MPE evaluation|MPE calculation", mpe, farField, complies},
		SafeDistance:   {"Compliance distance|Minimum safe distance", mpe, "The limit S is reached at the distance R = √(P × G / (4 × π × S)).", complies},
		ISEDSAR:        {"ISED SAR exemption|Canada: exemption from SAR evaluation", "RSS-102 Issue 5, section 2.5.1 applies.", "The higher of conducted power and e.i.r.p. is compared with Table 1, interpolated linearly between its frequencies.", exempt},
		ISEDEIRP:       {"ISED exemption|Canada: exemption from RF exposure evaluation", "RSS-102 Issue 5, section 2.5.2 applies.", "From 300 MHz to 6 GHz a device is exempt when its time-averaged e.i.r.p. is at most 0.0131 × f^0.6834 W, with f in MHz.", exempt},
		ISEDDensity:    {"ISED RF exposure evaluation|Canada: reference levels", "The general public reference level of RSS-102 Issue 5, Table 4 is 0.02619 × f^0.6834 W/m² from 300 to 6000 MHz.", farField, complies},
		EULowPower:     {"Low-power exclusion|EN 62479 assessment", "The equipment is assessed to EN 62479:2010.|EN 50663:2017 and EN 62479:2010 are applied.", "Equipment whose average radiated power stays below Pmax for the general public, head and trunk, meets the basic restrictions without a test.", complies},
		EUField:        {"EN 62311 assessment|Human exposure to electromagnetic fields", "The field is assessed to EN 62311 against the reference levels of Council Recommendation 1999/519/EC.", "In the far field E = √(30 × P × G) / r, with P in W, G the numeric gain and r in m.", complies},
	}[m]
}

// quotedTable is the regulation's table for a method, where it has one.
func quotedTable(m Method, occupational bool) (caption string, t render.Table) {
	switch m {
	case StepA, StepAThreshold, EstimatedSAR:
		return "Approximate 1-g exclusion thresholds in mW (Appendix A):", gridOfLimits([]float64{450, 835, 1900, 2450, 5800},
			func(_ int, mhz, away float64) float64 { return math.Round(3 * away / math.Sqrt(mhz/1000)) })
	case ISEDSAR:
		rows := canadianRows()
		var frequencies []float64
		for _, r := range rows {
			frequencies = append(frequencies, r.mhz)
		}
		return "Exemption limits in mW (from Table 1):", gridOfLimits(frequencies,
			func(i int, _, away float64) float64 { return rows[i].milliwatts[int(away/5)-1] })
	case MPE, SafeDistance:
		return mpeTable(occupational)
	case ERPThreshold:
		return "Thresholds for a single source:", wordTable(
			[]string{"Source frequency (MHz)", "Threshold ERP (W)"}, []string{"1.34-30", "3450 R²/f²"},
			[]string{"30-300", "3.83 R²"}, []string{"300-1500", "0.0128 R² f"}, []string{"1500-100000", "19.2 R²"})
	case EUField:
		return "Reference levels for the general public:", wordTable(
			[]string{"Frequency range", "E (V/m)", "H (A/m)", "S (W/m²)"}, []string{"10-400 MHz", "28", "0.073", "2"},
			[]string{"400-2000 MHz", "1.375 √f", "0.0037 √f", "f/200"}, []string{"2-300 GHz", "61", "0.16", "10"})
	default:
		return "", render.Table{}
	}
}

func mpeTable(occupational bool) (caption string, t render.Table) {
	header := []string{"Frequency range (MHz)", "Electric field (V/m)", "Magnetic field (A/m)", "Power density (mW/cm²)", "Averaging time (min)"}
	if occupational {
		return "Limits for occupational/controlled exposure:", wordTable(header,
			[]string{"3.0-30", "1842/f", "4.89/f", "900/f²", "6"}, []string{"30-300", "61.4", "0.163", "1.0", "6"},
			[]string{"300-1500", "-", "-", "f/300", "6"}, []string{"1500-100000", "-", "-", "5", "6"})
	}
	return "Limits for general population/uncontrolled exposure:", wordTable(header,
		[]string{"1.34-30", "824/f", "2.19/f", "180/f²", "30"}, []string{"30-300", "27.5", "0.073", "0.2", "30"},
		[]string{"300-1500", "-", "-", "f/1500", "30"}, []string{"1500-100000", "-", "-", "1.0", "30"})
}

// gridOfLimits tabulates a limit by frequency, and by distance from 5 to 25 mm.
func gridOfLimits(frequencies []float64, limit func(row int, mhz, away float64) float64) render.Table {
	rows := [][]string{{"MHz", "5 mm", "10 mm", "15 mm", "20 mm", "25 mm"}}
	for i, mhz := range frequencies {
		row := []string{exactly(mhz).String()}
		for away := 5.0; away <= 25; away += 5 {
			row = append(row, exactly(limit(i, mhz, away)).String())
		}
		rows = append(rows, row)
	}
	return wordTable(rows...)
}

// clutterTable is a table full of numbers that have nothing to do with exposure.
func (w *writer) clutterTable() {
	switch w.IntN(3) {
	case 0:
		w.add(render.Heading, render.Plain("Revision record"))
		w.table(wordTable([]string{"Revision", "Date", "Change"}, []string{w.digits("1.0"), w.facts.Date, "First issue"}))
	case 1:
		w.add(render.Heading, render.Plain("Measurement uncertainty"))
		w.table(wordTable([]string{"Quantity", "Uncertainty (k = 2)"}, []string{"RF level", w.digits("±0.62 dB")},
			[]string{"Temperature", w.digits("±0.8 °C")}, []string{"Supply voltage", w.digits("±1.5 %")}))
	default:
		w.add(render.Heading, render.Plain("Laboratory conditions"))
		w.table(wordTable([]string{"Temperature (°C)", "Humidity (%)", "Air pressure (kPa)"},
			[]string{w.digits(exactly(w.between(20, 26, 0.1)).String()), exactly(w.between(35, 60, 1)).String(), w.digits("101.2")}))
	}
}
