package audit_test

import (
	"context"
	"fmt"

	"rfaudit/audit"
	"rfaudit/extract"
)

func ExampleBytes() {
	text := `SAR test exclusion

| Frequency (MHz) | Power (dBm) | Power (mW) | Distance (mm) | Result | Limit |
|---|---|---|---|---|---|
| 2402 | 4.0 | 2.512 | 5 | 0.779 | 3.0 |
| 2480 | 4.0 | 2.512 | 5 | 1.246 | 3.0 |`

	report := audit.Bytes(context.Background(), "report.md", []byte(text), extract.Options{})
	fmt.Println("status:", report.Status)
	for _, f := range report.Findings {
		fmt.Printf("%s: %s [%s], cause: %s\n", f.Location, f.Severity, f.Rule, f.Cause)
		fmt.Printf("stated %.3f, recomputed %.3f\n", *f.Stated, *f.Recomputed)
	}
	fmt.Println("conclusion:", report.Conclusion)
	// Output:
	// status: findings
	// 6:28: error [exclusion-value], cause: root-left-out
	// stated 1.246, recomputed 0.791
	// conclusion: stands
}
