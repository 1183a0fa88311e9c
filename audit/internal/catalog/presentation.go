package catalog

// presentation holds the rules on numbers that were worked rightly, but rounded or labelled wrongly.
var presentation = []Rule{{
	ID: LastDigit, Title: "Last digit cut off or rounded the wrong way", Category: Rounding, Severity: Warning,
	Explanation: `A printed number stands for half a unit of its last digit each way. This one misses what its
		inputs allow, but by less than one unit of that digit or less than 1 %. A limit that was rounded down,
		or a safe distance that was rounded up, is only a note.`,
	Example: `SAR test exclusion
(4 mW / 5 mm) × √2.48 GHz = {} ≤ 3.0`,
	Wrong: "1.25", Right: "1.26",
}, {
	ID: EarlyRounding, Title: "Intermediate rounded early", Category: Rounding, Severity: Note,
	Explanation: `The result follows only with a shortcut: a square root or constant rounded before use, a
		result rounded twice, or a conservative reading of the rule. Its last digits differ from the exact
		ones, which seldom matters.`,
	Example: `SAR test exclusion

| Frequency (MHz) | Power (mW) | Distance (mm) | Result | Limit |
| --------------- | ---------- | ------------- | ------ | ----- |
| 2480            | 7.943      | 5             | {}  | 3.0   |`,
	Wrong: "2.494", Right: "2.502",
}, {
	ID: UnitLabel, Title: "Wrong unit on a right number", Category: Unit, Severity: Warning,
	Explanation: `The number follows from its inputs, but in another unit than the one printed. That is a warning
		where the label changes the meaning, as W/m² for mW/cm² does, and a note where it cannot mislead, as W/kg
		on an exclusion value. It is reported once for a column.`,
	Formula: "1 mW/cm² = 10 W/m²; 1 W = 1000 mW",
	Example: `RF exposure evaluation

| Mode | Power (dBm) | Power ({}) |
| ---- | ----------- | ---------- |
| BLE  | 6.20        | 4.169      |
| WLAN | 17.30       | 53.703     |`,
	Wrong: "W", Right: "mW",
}, {
	ID: SwappedHeadings, Title: "Result and limit under each other's heading", Category: Unit, Severity: Warning,
	Explanation: `The numbers of two columns are right only if their headings change places. Read as printed, the
		table shows a result above its limit.`,
	Example: `RF exposure evaluation to 47 CFR 1.1310, at 20 cm

| Frequency (MHz) | EIRP (mW) | {} |
| --------------- | --------- | -------------- | -------------- |
| 824             | 500       | 0.0995         | 0.549          |
| 699             | 400       | 0.0796         | 0.466          |`,
	Wrong: "Limit (mW/cm²) | S (mW/cm²)    ", Right: "S (mW/cm²)     | Limit (mW/cm²)",
}}
