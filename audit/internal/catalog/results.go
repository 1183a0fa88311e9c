package catalog

// results are the rules on the numbers that a report holds to a limit.
var results = []Rule{{
	ID: ExclusionValue, Title: "SAR test exclusion value", Category: Arithmetic, Severity: Error,
	Explanation: `The value that is compared with 3.0 (7.5 for extremities) must follow from the power, the
		distance and the frequency. A distance under 5 mm counts as 5 mm. The guidance rounds the power to whole
		mW and the distance to whole mm first; a value worked without that rounding is accepted too.`,
	Formula: "P (mW) / d (mm) × √f (GHz)", Citation: "KDB 447498 D01 v06, 4.3.1 a)",
	Example: `SAR test exclusion
(2.51 mW / 5 mm) × √2.48 GHz = {} ≤ 3.0`,
	Wrong: "1.24", Right: "0.79",
}, {
	ID: EstimatedSAR, Title: "Estimated SAR", Category: Arithmetic, Severity: Error,
	Explanation: `An antenna that is excluded from testing enters a simultaneous sum with an estimated SAR. Up to
		50 mm that is its exclusion value divided by 7.5 (1-g) or 18.75 (10-g). Further away it is 0.4 W/kg
		(1-g) or 1.0 W/kg (10-g).`,
	Formula: "SAR (W/kg) = P (mW) / d (mm) × √f (GHz) / 7.5", Citation: "KDB 447498 D01 v06, 4.3.2 b)",
	Example: `SAR test exclusion

| Frequency (MHz) | Power (mW) | Distance (mm) | Estimated 1-g SAR (W/kg) |
| --------------- | ---------- | ------------- | ------------------------ |
| 2480            | 3.98       | 5             | {}                    |`,
	Wrong: "0.067", Right: "0.167",
}, {
	ID: ReportedSAR, Title: "Reported SAR and its scaling factor", Category: Arithmetic, Severity: Error,
	Explanation: `The reported SAR is the measured SAR scaled from the power in the test to the tune-up maximum.
		Further scaling for the duty cycle or for power drift is accepted where the table gives those.`,
	Formula: "reported = measured × 10^((tune-up maximum − measured power) / 10)", Citation: "KDB 447498 D01 v06, 4.1",
	Example: `RF exposure evaluation

| Power (dBm) | Tune-up (dBm) | Measured SAR (W/kg) | Reported SAR (W/kg) |
| ----------- | ------------- | ------------------- | ------------------- |
| 22.70       | 23.00         | 0.412               | 0.441               |
| 22.50       | 23.00         | 0.655               | {}               |`,
	Wrong: "0.695", Right: "0.735",
}, {
	ID: PowerDensity, Title: "Power density", Category: Arithmetic, Severity: Error,
	Explanation: `The far-field power density must follow from the power, the antenna gain and the distance,
		which is 20 cm unless stated. π as 3.14 and the form with 377 Ω are accepted, as is a factor of 2.56 or
		4 in a report that speaks of reflections.`,
	Formula: "S (mW/cm²) = P (mW) × G / (4π × R (cm)²)", Citation: "OET Bulletin 65, equations 3 to 7",
	Example: `RF exposure evaluation
Output power: 100 mW
Antenna gain: 3 dBi
Distance: 20 cm
Power density: {} mW/cm²`,
	Wrong: "0.0597", Right: "0.0397",
}, {
	ID: ElectricField, Title: "Electric and magnetic field", Category: Arithmetic, Severity: Error,
	Explanation: `A calculated field strength must follow from the EIRP and the distance. A measured field is
		an input; its conversion from µT, the total of its three axes and a probe's correction are recomputed.`,
	Formula: "E (V/m) = √(30 × EIRP (W)) / d (m); H (A/m) = E / 377 Ω", Citation: "EN 62311, far-field formula",
	Example: `RF exposure assessment to EN 62311

| Power (W) | Gain (dBi) | Distance (m) | E-field (V/m) |
| --------- | ---------- | ------------ | ------------- |
| 0.040     | 3.01       | 0.2          | {}         |`,
	Wrong: "12.00", Right: "7.746",
}, {
	ID: SafeDistance, Title: "Safe distance", Category: Arithmetic, Severity: Error,
	Explanation: `The distance at which the exposure equals its limit must follow from the EIRP and that limit.
		A round figure such as 20 cm is taken as a distance that was chosen, and is not recomputed.`,
	Formula: "R (cm) = √(EIRP (mW) / (4π × limit (mW/cm²)))", Citation: "OET Bulletin 65, equation 4",
	Example: `RF exposure evaluation to 47 CFR 1.1310
Frequency: 2437 MHz
EIRP: 2000 mW
Power density limit: 1.0 mW/cm²
Safe distance: {} cm`,
	Wrong: "15.92", Right: "12.62",
}, {
	ID: Margin, Title: "Margin and highest allowed gain", Category: Arithmetic, Severity: Error,
	Explanation: `A margin must follow from the result and its limit, in dB with either sign, as a factor or as
		a difference. The highest allowed antenna gain must follow from the power, the distance and the limit,
		or from the power and a limit on EIRP or ERP.`,
	Formula: "margin (dB) = 10 log(limit / result); gain (dBi) = 10 log(4πR² × limit / P), or EIRP limit − P", Citation: "OET Bulletin 65, equation 3",
	Example: `RF exposure evaluation at 20 cm

| Frequency (MHz) | EIRP (mW) | S (mW/cm²) | Limit (mW/cm²) | Margin (dB) |
| --------------- | --------- | ---------- | -------------- | ----------- |
| 2437            | 250       | 0.0497     | 1.0            | 13.03       |
| 5500            | 400       | 0.0796     | 1.0            | {}       |`,
	Wrong: "12.99", Right: "10.99",
}, {
	ID: ExposureRatio, Title: "Ratio of a result to its limit", Category: Arithmetic, Severity: Error,
	Explanation: `A ratio, plain or in per cent, is the result divided by the limit at that source's own
		frequency. A ratio of field strengths may be squared.`,
	Formula: "result / limit", Citation: "47 CFR 1.1307(b)(3)(ii)(B)",
	Example: `RF exposure evaluation at 20 cm

| Frequency (MHz) | EIRP (mW) | S (mW/cm²) | Limit (mW/cm²) | Ratio  |
| --------------- | --------- | ---------- | -------------- | ------ |
| 824             | 500       | 0.0995     | 0.549          | 0.1812 |
| 699             | 400       | 0.0796     | 0.466          | {} |`,
	Wrong: "0.0796", Right: "0.1708",
}, {
	ID: SimultaneousSum, Title: "Sum for simultaneous transmission", Category: Arithmetic, Severity: Error,
	Explanation: `The total for sources that transmit together must be the sum of their ratios, or of their SAR
		values, and must be held to the right limit: 1 for ratios.`,
	Formula: "Σ (result / limit) ≤ 1; Σ SAR ≤ 1.6 W/kg", Citation: "47 CFR 1.1307(b)(3)(ii); KDB 447498 D01 v06, 4.3.2",
	Example: `RF exposure evaluation

| Position | WWAN SAR (W/kg) | WLAN SAR (W/kg) | Sum (W/kg) |
| -------- | --------------- | --------------- | ---------- |
| Front    | 0.82            | 0.31            | 1.13       |
| Back     | 0.95            | 0.44            | {}       |`,
	Wrong: "1.29", Right: "1.39",
}, {
	ID: SPLSR, Title: "SAR to peak location separation ratio", Category: Arithmetic, Severity: Error,
	Explanation: `Where the SAR of two antennas adds up to more than the limit, this ratio decides whether they
		must be tested together. It must follow from the sum and from the distance between the two SAR peaks.`,
	Formula: "(SAR1 + SAR2)^1.5 / R (mm) ≤ 0.04", Citation: "KDB 447498 D01 v06, 4.3.2 c)",
	Example: `RF exposure evaluation

| Position | WWAN SAR (W/kg) | WLAN SAR (W/kg) | Sum (W/kg) | Distance (mm) | SPLSR |
| -------- | --------------- | --------------- | ---------- | ------------- | ----- |
| Front    | 1.10            | 0.62            | 1.72       | 80.5          | 0.028 |
| Back     | 1.21            | 0.64            | 1.85       | 74.0          | {} |`,
	Wrong: "0.025", Right: "0.034",
}, {
	ID: Equation, Title: "Worked equation", Category: Arithmetic, Severity: Error,
	Explanation: `An equation with its numbers put in must give the result that is printed after it, even when it
		is no formula that rfaudit knows. Before it is called wrong, it is tried with the damage undone that
		conversion to text does, such as 20² flattened to 202.`,
	Example: `RF exposure evaluation
Correction for the enclosure: 1.25 × 3.2 × 0.85 = {}`,
	Wrong: "3.90", Right: "3.40",
}}
