package catalog

// inputs are the rules on whether the right numbers went into the formulas.
var inputs = []Rule{{
	ID: StaleInput, Title: "Equation worked from another value than the one stated", Category: Input, Severity: Error,
	Explanation: `The arithmetic may be right, but a number in it is not the one that the report states for the
		device, as happens when a template is reused. For a frequency or a distance this is a warning. A power
		that was raised a little is conservative, and a note.`,
	Example: `SAR test exclusion
Maximum output power: 3.98 mW
({} ≤ 3.0`,
	Wrong: "2.51 mW / 5 mm) × √2.48 GHz = 0.79", Right: "3.98 mW / 5 mm) × √2.48 GHz = 1.25",
}, {
	ID: RepeatedValue, Title: "Value repeated with other digits", Category: Input, Severity: Error,
	Explanation: `A result that is given again, in a summary or in another unit, must be the same result. Either
		place may hold the wrong one.`,
	Example: `RF exposure evaluation
EIRP: 250 mW
Distance: 20 cm
Power density: 0.0497 mW/cm² ({} W/m²)`,
	Wrong: "0.947", Right: "0.497",
}, {
	ID: InputsDisagree, Title: "Input stated twice with two values", Category: Input, Severity: Warning,
	Explanation: `The calculation takes a lower gain or power than the report gives for the same radio elsewhere, as
		happens when the antenna is changed and the calculation is not. For a power this is an error. A higher
		value is conservative, and at most a note.`,
	Example: `RF exposure evaluation at 20 cm

| Radio | Antenna | Gain (dBi) |
| ----- | ------- | ---------- |
| WLAN  | dipole  | {}        |

| Radio | Frequency (MHz) | Power (mW) | Gain (dBi) | S (mW/cm²) |
| ----- | --------------- | ---------- | ---------- | ---------- |
| WLAN  | 2437            | 125.9      | 2.4        | 0.0435     |`,
	Wrong: "5.1", Right: "2.4",
}, {
	ID: ImpossibleInput, Title: "Value that cannot be", Category: Input, Severity: Error,
	Explanation: `A power in watts, a power density or a SAR is negative, or a duty cycle is above 100 %. Most often a
		level in dB has been entered where the template takes watts.`,
	Example: `RF exposure evaluation at 20 cm
Frequency: 2437 MHz
Output power: {} mW`,
	Wrong: "-3.2", Right: "0.48",
}, {
	ID: UnstatedInput, Title: "Input that the report should have stated", Category: Input, Severity: Note,
	Explanation: `A result can be worked only with a frequency, distance or gain that the report does not print: the
		ends of the band that it names, the 5 mm or 20 cm that its method takes for granted, or 0 dBi.`,
	Example: `RF exposure evaluation to 47 CFR 1.1310{}
Frequency: 2437 MHz
EIRP: 250 mW
Power density: 0.0497 mW/cm²`,
	Wrong: ".", Right: " at 20 cm.",
}, {
	ID: TuneUpTooLow, Title: "Tune-up maximum below the measured power", Category: Input, Severity: Error,
	Explanation: `The evaluation must cover the highest power that any unit may have. A declared maximum below
		what the lab measured on its sample cannot be that, so all that is worked from it is too low.`,
	Formula: "target + tolerance ≥ measured power", Citation: "KDB 447498 D01 v06, 4.1 and 4.3.1",
	Example: `RF exposure evaluation

| Mode | Measured power (dBm) | Tune-up power (dBm) |
| ---- | -------------------- | ------------------- |
| BLE  | 4.62                 | {} ± 1               |`,
	Wrong: "3", Right: "4",
}, {
	ID: WrongPower, Title: "The lower of two powers used", Category: Input, Severity: Error,
	Explanation: `The FCC's Pth is compared with the greater of conducted power and ERP, and the RSS-102 table
		with the greater of conducted power and e.i.r.p.; to take the lower is an error. It is a warning to work
		a result from the measured power when the row has a higher tune-up maximum, or an exclusion value from a
		radiated power below the conducted one.`,
	Formula: "max(P, ERP) ≤ Pth", Citation: "47 CFR 1.1307(b)(3)(i)(B); RSS-102 Issue 5, 2.5.1",
	Example: `RF exposure: SAR-based exemption of 47 CFR 1.1307(b)(3)

| Frequency (MHz) | Distance (mm) | Power (mW) | Gain (dBi) | ERP (mW) | Pth (mW) | Ratio |
| --------------- | ------------- | ---------- | ---------- | -------- | -------- | ----- |
| 2480            | 5             | 2.00       | 0.0        | 1.22     | 2.72     | {} |`,
	Wrong: "0.449", Right: "0.735",
}, {
	ID: WorstCase, Title: "Not the worst case", Category: Input, Severity: Warning,
	Explanation: `The power that is carried from a table into the formula, or the result that the conclusion
		calls the highest, is lower than another in the same column for the same radio and band.`,
	Citation: "KDB 447498 D01 v06, 4.3.1",
	Example: `SAR test exclusion

| Frequency (MHz) | Power (mW) | Distance (mm) | Result | Limit |
| --------------- | ---------- | ------------- | ------ | ----- |
| 2402            | 3.98       | 5             | 1.234  | 3.0   |
| 2480            | 2.51       | 5             | 0.791  | 3.0   |

The maximum result is {}.`,
	Wrong: "0.791", Right: "1.234",
}, {
	ID: BandFrequency, Title: "Frequency outside the named band", Category: Input, Severity: Warning,
	Explanation: `A row is named for one band and has a frequency at which that band does not transmit, often
		one left over from the row above. The limit and the result may then be those of the wrong frequency.`,
	Example: `RF exposure evaluation at 20 cm

| Band        | Frequency (MHz) | EIRP (mW) | S (mW/cm²) |
| ----------- | --------------- | --------- | ---------- |
| LTE Band 2  | 1850            | 400       | 0.0796     |
| LTE Band 12 | {}            | 250       | 0.0497     |`,
	Wrong: "1850", Right: " 699",
}, {
	ID: MissingSource, Title: "Source left out of a sum", Category: Input, Severity: Warning,
	Explanation: `The report says that some radios transmit at the same time and evaluates each, but one of them
		is in none of its sums.`,
	Formula: "Σ (result / limit) ≤ 1, over all sources that transmit together", Citation: "47 CFR 1.1307(b)(3)(ii)(B)",
	Example: `RF exposure evaluation at 20 cm

| Radio | Frequency (MHz) | EIRP (mW) | S (mW/cm²) | Limit (mW/cm²) | Ratio  |
| ----- | --------------- | --------- | ---------- | -------------- | ------ |
| LTE   | 824             | 500       | 0.0995     | 0.549          | 0.1812 |
| WLAN  | 2437            | 250       | 0.0497     | 1.0            | 0.0497 |
| BLE   | 2440            | 60        | 0.0119     | 1.0            | 0.0119 |

LTE, WLAN and BLE can transmit simultaneously.
Sum of the ratios: 0.0995/0.549 + 0.0497/1.0 {}`,
	Wrong: "= 0.2309", Right: "+ 0.0119/1.0 = 0.2428",
}}
