package catalog

// conclusions are the rules on what a report makes of its results.
var conclusions = []Rule{{
	ID: Verdict, Title: "A pass that does not follow", Category: Conclusion, Severity: Error,
	Explanation: `Each transmitter is evaluated afresh from its inputs, as the regulation prescribes. This rule
		reports a claimed pass that fails although no single number is wrong, also where only the prescribed
		rounding decides it: 9.55 mW counts as 10 mW. Where a wrong number is to blame, that number's finding
		says so instead. A row that is marked as failing and passes is a note.`,
	Formula: "result ≤ limit", Citation: "KDB 447498 D01 v06, 4.3.1; 47 CFR 1.1307(b)(3), 1.1310",
	Example: `SAR test exclusion

| Frequency (MHz) | Power (mW) | Distance (mm) | Result | Limit | Verdict |
| --------------- | ---------- | ------------- | ------ | ----- | ------- |
| 2480            | 12.0       | 5             | 3.78   | 3.0   | {}    |`,
	Wrong: "Pass", Right: "Fail",
}}
