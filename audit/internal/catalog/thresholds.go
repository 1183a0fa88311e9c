package catalog

// thresholds are the rules on the limit or method that a report applies to its device.
var thresholds = []Rule{{
	ID: ExclusionThreshold, Title: "SAR test exclusion threshold", Category: Threshold, Severity: Error,
	Explanation: `A threshold in mW must be the one for the device's frequency and distance: step a) up to 50 mm,
		step b) beyond, step c) below 100 MHz. The numeric threshold N is 3.0, or 7.5 for extremities. A cell of
		the published appendices is accepted, such as 10 mW where the formula gives 9.6.`,
	Formula: "step a): N × d (mm) / √f (GHz)", Citation: "KDB 447498 D01 v06, 4.3.1 and Appendices A to C",
	Example: `SAR test exclusion

| Frequency (MHz) | Distance (mm) | Power (mW) | Threshold (mW) |
| --------------- | ------------- | ---------- | -------------- |
| 2480            | 10            | 6.31       | 19.05          |
| 5800            | 10            | 5.01       | {}          |`,
	Wrong: "19.05", Right: "12.46",
}, {
	ID: ExemptionThreshold, Title: "Exemption threshold", Category: Threshold, Severity: Error,
	Explanation: `The power up to which a device is exempt must be the one for its frequency and distance. This
		covers the FCC's Pth and ERP thresholds, the RSS-102 tables and e.i.r.p. exemption, and Pmax of
		EN 62479. An RSS-102 table may be interpolated, or read at the nearest row or the stricter cell. A
		mismatch with a figure that was not confirmed against the regulation's own text is a warning.`,
	Formula:  "Pth = ERP20 × (d / 20 cm)^x, where x = −log(60 / (ERP20 × √f (GHz)))",
	Citation: "47 CFR 1.1307(b)(3)(i); RSS-102 Issue 5, 2.5, and Issue 6, 6.3; EN 62479, 4.2",
	Example: `RF exposure: SAR-based exemption of 47 CFR 1.1307(b)(3)

| Frequency (MHz) | Distance (cm) | Power (mW) | Gain (dBi) | Pth (mW) |
| --------------- | ------------- | ---------- | ---------- | -------- |
| 2402            | 0.5           | 1.58       | 1.0        | 2.79     |
| 2480            | 0.5           | 1.58       | 1.0        | {}     |`,
	Wrong: "3.72", Right: "2.72",
}, {
	ID: ExposureLimit, Title: "Limit on power density, field or SAR", Category: Threshold, Severity: Error,
	Explanation: `The limit must be the regulation's at the device's frequency. For a band, the limit at its
		lower edge is accepted, and so is the public limit where the occupational one would do.`,
	Formula:  "FCC, general public: f (MHz) / 1500 mW/cm² from 300 to 1500 MHz, and 1.0 mW/cm² above",
	Citation: "47 CFR 1.1310; RSS-102 Issue 5, Table 4; 1999/519/EC",
	Example: `RF exposure evaluation to 47 CFR 1.1310, at 20 cm

| Frequency (MHz) | EIRP (mW) | S (mW/cm²) | Limit (mW/cm²) |
| --------------- | --------- | ---------- | -------------- |
| 2437            | 250       | 0.0497     | 1.00           |
| 915             | 400       | 0.0796     | {}           |`,
	Wrong: "1.00", Right: "0.61",
}, {
	ID: MethodRange, Title: "Method used outside its range", Category: Threshold, Severity: Error,
	Explanation: `The exclusion value holds from 100 MHz to 6 GHz, and the ERP threshold only at a distance of at
		least λ/2π; outside those ranges they show nothing. Two lesser cases are notes: the exclusion value
		worked beyond 50 mm, and a power density worked within 20 cm, where a device is judged by SAR.`,
	Formula: "λ/2π (m) = 47.7 / f (MHz)", Citation: "KDB 447498 D01 v06, 4.3.1; 47 CFR 1.1307(b)(3)(i)(C), 2.1093(b)",
	Example: `SAR test exclusion
Frequency: 13.56 MHz
Distance: 5 mm
Power: 20 mW
{}`,
	Wrong: "(20 mW / 5 mm) × √0.01356 GHz = 0.47 ≤ 3.0", Right: "Threshold of step c): 443 mW",
}}
