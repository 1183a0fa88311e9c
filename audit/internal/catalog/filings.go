package catalog

// The rules on filings.
const (
	FilingPower     ID = "filing-power"
	FilingGain      ID = "filing-gain"
	FilingFrequency ID = "filing-frequency"
	FilingDistance  ID = "filing-distance"
	FilingRadio     ID = "filing-radio"
	FilingIdentity  ID = "filing-identity"
)

// FilingRule is a rule that takes two documents. The blank of its example is in the exhibit.
type FilingRule struct {
	Rule
	// Companion is the other document of the example.
	Companion string
}

const (
	exhibitHead = "RF exposure evaluation under 47 CFR 1.1310\n\n"
	exhibitRows = `| Mode | Frequency (MHz) | Power (dBm) | Gain (dBi) | Distance (cm) | Power density (mW/cm²) | Limit (mW/cm²) |
| ---- | --------------- | ----------- | ---------- | ------------- | ---------------------- | -------------- |
`
	exhibitRow = "| WLAN | 2437            | 17.00       | 3.00       | 20            | 0.0199                 | 1.0            |"
	reportHead = "Radio test report, FCC Part 15.247\n\n"
)

// FilingRules are in the order of the manual.
var FilingRules = []FilingRule{{Rule{
	ID: FilingPower, Title: "A power below the measured or granted one", Category: Input, Severity: Error,
	Explanation: `The highest power at which the exhibit assesses a radio is held against the highest that a test report
		measures or a grant lists for it. Conducted power is compared with conducted, and EIRP with the exhibit's power plus
		its gain. A peak against an average, or a GSM burst against a frame average, is left unchecked.`,
	Formula: "power in the exhibit ≥ measured or granted power", Citation: "KDB 447498 D01 v06, 4.1",
	Example: exhibitHead + exhibitRows + "| WLAN | 2437            | {}                 | 1.0            |",
	Wrong:   "14.00       | 3.00       | 20            | 0.0100", Right: "17.00       | 3.00       | 20            | 0.0199",
}, reportHead + "WLAN maximum conducted output power: 16.21 dBm"}, {Rule{
	ID: FilingGain, Title: "A gain below the antenna's", Category: Input, Severity: Error,
	Explanation: `The antenna gain in the exhibit is held against the highest that the antenna's data or a test report gives in
		the radio's band. It is a warning where a higher power makes up for it, or only the description has it. The antennas in
		a module's report, which bears another FCC ID, do not count.`,
	Formula: "gain in the exhibit ≥ gain of the antenna", Citation: "47 CFR 1.1307(b), 2.1091",
	Example: exhibitHead + exhibitRows + "| WLAN | 2437            | 17.00       | {}                 | 1.0            |",
	Wrong:   "0.00       | 20            | 0.0100", Right: "3.00       | 20            | 0.0199",
}, reportHead + "WLAN antenna gain: 3.00 dBi"}, {Rule{
	ID: FilingFrequency, Title: "A range that does not cover the tested one", Category: Input, Severity: Warning,
	Explanation: `A frequency range that the exhibit states must cover the one that is tested or granted for that radio.
		The edges of a band and the centres of its outer channels count as the same. An exhibit that works one channel and
		states no range is not held to one.`,
	Citation: "47 CFR 2.1033",
	Example:  exhibitHead + "WLAN operating frequency: 2412-{} MHz\n\n" + exhibitRows + exhibitRow, Wrong: "2462", Right: "2472",
}, reportHead + "WLAN operating frequency: 2412-2472 MHz"}, {Rule{
	ID: FilingDistance, Title: "A distance greater than the user is told to keep", Category: Input, Severity: Error,
	Explanation: `The distance at which exposure is assessed must not be greater than the separation that the manual or the
		grant asks for. Any separation below 5 mm counts as 5 mm.`,
	Formula: "distance in the exhibit ≤ separation in the manual or grant", Citation: "47 CFR 2.1091(b), 2.1093(b)",
	Example: exhibitHead + exhibitRows + "| WLAN | 2437            | 17.00       | 3.00       | {}                 | 1.0            |",
	Wrong:   "40            | 0.0050", Right: "20            | 0.0199",
}, "User manual\n\nKeep a minimum distance of 20 cm between the radiator and your body."}, {Rule{
	ID: FilingRadio, Title: "A radio that is tested but not assessed", Category: Input, Severity: Error,
	Explanation: `Every transmitter that a test report or a grant covers needs a result in the exhibit. A mention in the
		description of the product is no assessment. Bluetooth, Bluetooth LE and Wi-Fi share a band, and are told apart by name.
		A receiver needs no result.`,
	Citation: "47 CFR 1.1307(b)(1)",
	Example:  exhibitHead + exhibitRows + exhibitRow + "\n| {}            | 17.00       | 3.00       | 20            | 0.0199                 | 1.0            |",
	Wrong:    "WLAN | 2462", Right: "BLE  | 2480",
}, reportHead + "Product: BLE sensor\n\nBLE operating frequency: 2402-2480 MHz"}, {Rule{
	ID: FilingIdentity, Title: "Another FCC ID or model", Category: Input, Severity: Error,
	Explanation: `The exhibit must bear the FCC ID of the grant and the test reports. Where they agree with it, a report or grant
		with another ID is taken for a module's, and a letter or manual with another ID is a warning. Where no FCC ID ties the
		documents together, it is a warning if no test report names the exhibit's model.`,
	Citation: "47 CFR 2.925, 2.926",
	Example:  exhibitHead + "FCC ID: {}\n\n" + exhibitRows + exhibitRow, Wrong: "2ZZQX-HL21", Right: "2ZZQX-HL12",
}, reportHead + "FCC ID: 2ZZQX-HL12"}}
