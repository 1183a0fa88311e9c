package corpus

import (
	"context"
	"database/sql"
	"fmt"

	"rfaudit/corpus/internal/stats"
	"rfaudit/corpus/internal/store"
)

type (
	// Summary is what a scan database says as a whole. It marshals to the documented JSON.
	Summary = stats.Summary
	// Counts are the totals of a Summary.
	Counts = stats.Counts
	// Reference tells which report a row of a Summary is about.
	Reference = stats.Reference
	// Failure is a report whose conclusion does not stand.
	Failure = stats.Failure
	// Rate tells how many of a group of reports have mistakes.
	Rate = stats.Rate
	// Margin is the transmitter of a report that passes most narrowly.
	Margin = stats.Margin
	// Reason tells how much went unchecked for one reason.
	Reason = stats.Reason
	// Top holds the first rows of a ranking.
	Top[T any] = stats.Top[T]
)

// Summarize draws statistics from a database that [Scan] has written or is still writing.
// Each ranking is cut to its top rows, or not at all if top is 0.
func Summarize(ctx context.Context, database string, top int) (*Summary, error) {
	var summary *Summary
	err := store.Read(ctx, database, func(tx *sql.Tx) (err error) {
		summary, err = stats.Query(ctx, tx, top)
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", database, err)
	}
	return summary, nil
}
