package catalog

// measurements are the rules on dishes, and on the checks with which a SAR lab vouches for its system.
var measurements = []Rule{{
	ID: Aperture, Title: "Regions around a dish", Category: Arithmetic, Severity: Error,
	Explanation: `The wavelength, area and efficiency of a dish, the extent of its near and far fields, and the
		power density in each region must follow from its diameter, frequency, gain and feed power. The density in
		the transition region rests on a formula that is not confirmed, so a mismatch there is a warning.`,
	Formula:  "near field 16ηP/(πD²) up to D²/4λ; far field PG/(4πR²) from 0.6 D²/λ; surface 4P/A; ground P/A",
	Citation: "OET Bulletin 65, section 2",
	Example: `RF exposure study of an earth station dish, OET Bulletin 65
Diameter: 2.4 m
Frequency: 14250 MHz
Power at the feed: 16 W
Aperture area: 4.524 m²
Power density at the reflector surface: {} mW/cm²`,
	Wrong: "0.707", Right: "1.415",
}, {
	ID: TissueDeviation, Title: "Deviation of a tissue liquid from its target", Category: Arithmetic, Severity: Error,
	Explanation: `The deviation of the liquid's permittivity and conductivity must follow from the measured and
		the target values. Either sign is accepted.`,
	Formula: "(measured − target) / target", Citation: "KDB 865664 D01",
	Example: `SAR test report to KDB 865664

| Frequency (MHz) | Target permittivity | Measured permittivity | Deviation (%) |
| --------------- | ------------------- | --------------------- | ------------- |
| 835             | 41.50               | 42.33                 | 2.00          |
| 1900            | 40.00               | 39.12                 | -2.20         |
| 2450            | 39.20               | 40.61                 | {}          |`,
	Wrong: "1.41", Right: "3.60",
}, {
	ID: SystemCheck, Title: "System check on a reference dipole", Category: Arithmetic, Severity: Error,
	Explanation: `The SAR that was measured on a reference dipole is normalised to 1 W of input power, and its
		deviation from the dipole's target must follow from that.`,
	Formula: "normalised = SAR / P (W); deviation = (normalised − target) / target", Citation: "KDB 865664 D01",
	Example: `SAR test report to KDB 865664

| Dipole (MHz) | Input power (mW) | Measured SAR (W/kg) | Normalised SAR (W/kg) |
| ------------ | ---------------- | ------------------- | --------------------- |
| 835          | 250              | 2.43                | 9.72                  |
| 1900         | 250              | 9.87                | 39.48                 |
| 2450         | 250              | 13.21               | {}                 |`,
	Wrong: "58.24", Right: "52.84",
}, {
	ID: UncertaintyBudget, Title: "Uncertainty budget of a SAR measurement", Category: Arithmetic, Severity: Error,
	Explanation: `Each standard uncertainty must follow from its tolerance, divisor and sensitivity. The combined
		uncertainty is their root sum of squares, and the expanded one twice that. The budget of any other
		report has no part in its exposure calculation, and is not audited.`,
	Formula: "u = tolerance / divisor × sensitivity; combined = √(Σ u²); expanded = 2 × combined", Citation: "KDB 865664 D01",
	Example: `SAR test report to KDB 865664

| Source            | Tolerance (%) | Divisor | ci  | Standard uncertainty (%) |
| ----------------- | ------------- | ------- | --- | ------------------------ |
| Probe calibration | 6.55          | 1       | 1   | 6.55                     |
| Linearity         | 4.70          | √3      | 1   | 2.71                     |
| Phantom shell     | 6.10          | √3      | 1   | 3.52                     |
| Isotropy          | 9.60          | √3      | 0.7 | {}                     |`,
	Wrong: "4.62", Right: "3.88",
}}
