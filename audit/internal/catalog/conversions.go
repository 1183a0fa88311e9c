package catalog

// conversions are the rules on the way from a measurement to the power that a formula takes.
var conversions = []Rule{{
	ID: PowerConversion, Title: "Power in dBm, mW and W", Category: Arithmetic, Severity: Error,
	Explanation: `A power that is printed in two units must be the same power in both. The figure in mW may
		come from the tune-up maximum instead of the measured value beside it, and may be rounded to whole mW.`,
	Formula: "mW = 10^(dBm / 10); 1 W = 30 dBm",
	Example: `RF exposure evaluation
Maximum output power: 7.00 dBm = {} mW`,
	Wrong: "5.62", Right: "5.01",
}, {
	ID: GainConversion, Title: "Antenna gain in dBi, dBd and as a factor", Category: Arithmetic, Severity: Error,
	Explanation: `A gain that is printed in two forms must be the same gain in both. The usual slip is to copy
		the figure in dBi as the numeric gain.`,
	Formula: "numeric = 10^(dBi / 10); dBi = dBd + 2.15",
	Example: `RF exposure evaluation
Antenna gain: 3.5 dBi
Numeric gain: {}`,
	Wrong: "3.50", Right: "2.24",
}, {
	ID: TuneUpSum, Title: "Tune-up maximum", Category: Arithmetic, Severity: Error,
	Explanation: `The tune-up maximum is the target power plus its tolerance, or the top of the declared range:
		8 ± 1 dBm means 9 dBm. Declared figures are exact, so rounding excuses no difference.`,
	Formula: "maximum (dBm) = target (dBm) + tolerance (dB)", Citation: "KDB 447498 D01 v06, 4.3.1",
	Example: `RF exposure evaluation

| Mode | Tune-up power (dBm) | Max. tune-up power (dBm) |
| ---- | ------------------- | ------------------------ |
| BLE  | 3 ± 1               | 4.0                      |
| WLAN | 14 ± 1.5            | {}                     |`,
	Wrong: "14.5", Right: "15.5",
}, {
	ID: RadiatedPower, Title: "EIRP and ERP", Category: Arithmetic, Severity: Error,
	Explanation: `The EIRP is the conducted power plus the antenna gain, less any cable loss that the report
		states. The ERP is 2.15 dB lower. A negative gain may be taken as 0 dBi, which is conservative.`,
	Formula: "EIRP (dBm) = P (dBm) + G (dBi) − loss (dB); ERP = EIRP − 2.15 dB", Citation: "47 CFR 1.1307(b)(2)",
	Example: `RF exposure evaluation

| Mode | Power (dBm) | Gain (dBi) | EIRP (dBm) |
| ---- | ----------- | ---------- | ---------- |
| BLE  | 6.20        | 2.40       | 8.60       |
| WLAN | 17.30       | 2.40       | {}      |`,
	Wrong: "18.70", Right: "19.70",
}, {
	ID: FieldStrength, Title: "EIRP from a measured field strength", Category: Arithmetic, Severity: Error,
	Explanation: `A power that was worked out from a radiated measurement must follow from the field strength
		and the test distance, which is 3 m unless stated. The constants 104.7, 104.77 and 104.8 are all
		accepted, as are 95.2 and 95.3 at 3 m, and an allowance for the ground plane: 6 dB up to 30 MHz, and 4.7 dB up to 1 GHz.`,
	Formula: "EIRP (dBm) = E (dBµV/m) + 20 log d (m) − 104.77; EIRP (W) = (E × d)² / 30",
	Example: `RF exposure evaluation

| Field strength at 3 m (dBµV/m) | EIRP (dBm) |
| ------------------------------ | ---------- |
| 88.40                          | {}     |`,
	Wrong: "-16.37", Right: "-6.83",
}, {
	ID: DutyCycle, Title: "Duty cycle and time-averaged power", Category: Arithmetic, Severity: Error,
	Explanation: `A time-averaged power is the burst power times the duty cycle. For GSM the duty cycle is the
		number of slots in 8. A report may list a duty cycle and not apply it, which is conservative.
		A field strength is averaged by the square root of the duty cycle.`,
	Formula: "average (mW) = peak (mW) × D; average (dBm) = peak (dBm) + 10 log D", Citation: "47 CFR 2.1091(d)(2), 2.1093(d)(4)",
	Example: `RF exposure evaluation

| Mode | Peak power (mW) | Duty cycle (%) | Average power (mW) |
| ---- | --------------- | -------------- | ------------------ |
| FSK  | 125.9           | 25             | 31.48              |
| LoRa | 158.5           | 40             | {}              |`,
	Wrong: "39.63", Right: "63.40",
}, {
	ID: DirectionalGain, Title: "Directional gain of several antennas", Category: Arithmetic, Severity: Error,
	Explanation: `The directional gain of a MIMO transmitter must follow from the gains of its antennas, by the
		formula for correlated signals or by the one for uncorrelated signals.`,
	Formula: "correlated: 10 log[(Σ 10^(G/20))² / N]; uncorrelated: 10 log[Σ 10^(G/10) / N]", Citation: "KDB 662911 D01",
	Example: `RF exposure evaluation

| Band    | Ant 1 gain (dBi) | Ant 2 gain (dBi) | Directional gain (dBi) |
| ------- | ---------------- | ---------------- | ---------------------- |
| 2.4 GHz | 2.10             | 3.30             | 5.73                   |
| 5.2 GHz | 3.80             | 4.60             | 7.22                   |
| 5.8 GHz | 4.20             | 5.00             | {}                   |`,
	Wrong: "6.62", Right: "7.62",
}}
