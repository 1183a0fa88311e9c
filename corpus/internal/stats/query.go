package stats

import (
	"context"
	"database/sql"
	"errors"

	"rfaudit/corpus/internal/source"
)

// firstMarked is the schema version that began to tell what a result rests on.
const firstMarked = 3

// unmarked stands in for what an earlier version lacks, since a summary never changes a database.
const unmarked = `
	corrections (report_id) AS (SELECT NULL WHERE 0),
	transmitters AS NOT MATERIALIZED (SELECT *, NULL AS citation, NULL AS uncertain, NULL AS corrected FROM main.transmitters),
	findings AS NOT MATERIALIZED (SELECT *, NULL AS corrected FROM main.findings),`

// views start every query. A scan that has not finished may have left reports that no file has.
const views = `
	live AS NOT MATERIALIZED (SELECT * FROM reports WHERE EXISTS (SELECT 1 FROM files WHERE report_id = id)),
	checked AS NOT MATERIALIZED (SELECT * FROM live WHERE verified + mismatched > 0 OR status = 'findings'),
	mistakes AS NOT MATERIALIZED (SELECT * FROM findings WHERE severity IN ('error', 'warning') AND waiver IS NULL)
	`

// firstFile names the report with the id r.id.
const firstFile = `(SELECT path || iif(member = '', '', '` + source.Separator + `' || member)
	FROM files WHERE report_id = r.id ORDER BY path, entry LIMIT 1)`

const reference = firstFile + `, coalesce(r.fcc_id, ''), coalesce(r.report_number, ''), coalesce(r.lab, ''), coalesce(r.date, '')`

// querier runs queries until one fails.
type querier struct {
	tx   *sql.Tx
	with string // the clause that starts each
	top  int
	err  error
}

// Query summarises the database. Each ranking is cut to its top rows, or not at all if top is 0.
func Query(ctx context.Context, tx *sql.Tx, top int) (*Summary, error) {
	var version int
	if err := tx.QueryRowContext(ctx, `PRAGMA user_version`).Scan(&version); err != nil {
		return nil, err
	}
	q := &querier{tx: tx, with: `WITH` + views, top: top}
	if version < firstMarked {
		q.with = `WITH` + unmarked + views
	}
	s := &Summary{}
	q.err = q.counts(ctx, s)
	s.Failures = q.failures(ctx)
	s.ByRule = q.ratesOfFindings(ctx, `rule`, s.Counts.Checked)
	s.ByCause = q.ratesOfFindings(ctx, `coalesce(cause, '')`, s.Counts.Checked)
	// A lab writes its name in capitals or not, and "Co., Ltd." in every way.
	const labKey = `lower(replace(replace(replace(lab, ' ', ''), '.', ''), ',', ''))`
	s.ByLab = q.ratesOfReports(ctx, `max(lab)`, labKey, `count(*) DESC, 1`, top)
	s.ByYear = q.ratesOfReports(ctx, `substr(date, 1, 4)`, `substr(date, 1, 4)`, `date IS NULL, 1`, 0).Rows
	s.Margins = q.margins(ctx)
	s.Unchecked = q.reasons(ctx, `SELECT id, coalesce(reason, '') AS reason FROM live JOIN checks c ON report_id = id
		WHERE unchecked > 0 AND c.status = 'unchecked'`)
	s.Gaps = q.reasons(ctx, `SELECT id, reason FROM live JOIN gaps ON report_id = id`)
	s.Unreadable = q.reasons(ctx, `SELECT id, coalesce(error, '') AS reason FROM live WHERE status = 'unreadable'`)
	return s, q.err
}

func (q *querier) counts(ctx context.Context, s *Summary) error {
	c := &s.Counts
	return q.tx.QueryRowContext(ctx, q.with+`SELECT
		coalesce((SELECT finished IS NOT NULL FROM scans ORDER BY id DESC LIMIT 1), 0),
		(SELECT count(*) FROM files), (SELECT count(*) FROM files) - count(*),
		count(*) FILTER (WHERE status IN ('no-calculations', 'no-document')),
		count(*) FILTER (WHERE status = 'unreadable'), count(*) FILTER (WHERE status = 'clean'),
		count(*) FILTER (WHERE status = 'findings'), count(*) FILTER (WHERE status = 'incomplete'),
		(SELECT count(*) FROM checked), count(*) FILTER (WHERE id IN (SELECT report_id FROM corrections)),
		coalesce(sum(verified), 0), coalesce(sum(mismatched), 0),
		coalesce(sum(unchecked), 0), coalesce(sum(skipped_pages), 0) FROM live`).Scan(
		&s.Finished, &c.Files, &c.Duplicates, &c.NotReports, &c.Unreadable, &c.Clean, &c.Findings, &c.Incomplete,
		&c.Checked, &c.Corrected, &c.VerifiedValues, &c.MismatchedValues, &c.UncheckedValues, &c.SkippedPages)
}

func (q *querier) failures(ctx context.Context) []Failure {
	return collect(ctx, q, 0, `SELECT `+reference+`, coalesce(rule, ''), coalesce(message, ''), coalesce(location, ''),
			corrected IS 1 OR EXISTS (SELECT 1 FROM transmitters t WHERE t.report_id = id AND t.corrected AND NOT passes), 0
		FROM live r LEFT JOIN findings ON report_id = id
			AND position = (SELECT min(position) FROM findings WHERE report_id = id AND changes_verdict)
		WHERE conclusion = 'does-not-stand' ORDER BY 1`,
		func(f *Failure) []any { return append(f.fields(), &f.Rule, &f.Message, &f.Location, &f.Corrected) }).Rows
}

func (q *querier) ratesOfFindings(ctx context.Context, name string, checked int) []Rate {
	rates := collect(ctx, q, 0, `SELECT `+name+` AS name, count(*), count(DISTINCT id), 0
		FROM mistakes JOIN checked ON id = report_id GROUP BY name ORDER BY name = '', 3 DESC, name`,
		func(r *Rate) []any { r.Of = checked; return []any{&r.Name, &r.Mistakes, &r.Reports} }).Rows
	setShares(rates)
	return rates
}

func (q *querier) ratesOfReports(ctx context.Context, name, group, order string, top int) Top[Rate] {
	rates := collect(ctx, q, top, `SELECT coalesce(`+name+`, ''), coalesce(sum(n), 0), count(n), count(*), count(*) OVER ()
		FROM checked LEFT JOIN (SELECT report_id, count(*) AS n FROM mistakes GROUP BY report_id) ON report_id = id
		GROUP BY `+group+` ORDER BY `+order,
		func(r *Rate) []any { return []any{&r.Name, &r.Mistakes, &r.Reports, &r.Of} })
	setShares(rates.Rows)
	return rates
}

func setShares(rates []Rate) {
	for i := range rates {
		rates[i].Share = float64(rates[i].Reports) / float64(rates[i].Of)
	}
}

// margins leaves out the reports that are listed as failures. Beside min(), SQLite takes
// the other columns from the row that holds the minimum.
func (q *querier) margins(ctx context.Context) Top[Margin] {
	return collect(ctx, q, q.top, `SELECT `+reference+`, name, method, value, limit_value, unit, thinnest,
			coalesce(citation, ''), uncertain IS 1, corrected IS 1, count(*) OVER ()
		FROM live r JOIN (SELECT *, min(margin_db) AS thinnest FROM transmitters
			WHERE passes AND margin_db + value + limit_value IS NOT NULL GROUP BY report_id) ON report_id = id
		WHERE conclusion <> 'does-not-stand' ORDER BY thinnest, 1`,
		func(m *Margin) []any {
			return append(m.fields(), &m.Transmitter, &m.Method, &m.Value, &m.Limit, &m.Unit, &m.MarginDB, &m.Citation, &m.Uncertain, &m.Corrected)
		})
}

// reasons ranks the rows of a query that gives a report's id and a reason.
func (q *querier) reasons(ctx context.Context, rows string) Top[Reason] {
	return collect(ctx, q, q.top, `SELECT reason, sum(n), count(*), min(`+firstFile+`), count(*) OVER ()
		FROM (SELECT id, reason, count(*) AS n FROM (`+rows+`) GROUP BY id, reason) r
		GROUP BY reason ORDER BY 2 DESC, reason`,
		func(r *Reason) []any { return []any{&r.Reason, &r.Count, &r.Files, &r.Example} })
}

func (r *Reference) fields() []any { return []any{&r.File, &r.FCCID, &r.ReportNumber, &r.Lab, &r.Date} }

// collect runs a query whose columns are the fields of a row, and then the Total.
func collect[T any](ctx context.Context, q *querier, top int, query string, fields func(*T) []any) Top[T] {
	list := Top[T]{Rows: []T{}}
	if q.err != nil {
		return list
	}
	if top <= 0 {
		top = -1 // SQLite's word for no limit
	}
	rows, err := q.tx.QueryContext(ctx, q.with+query+` LIMIT ?`, top)
	if q.err = err; err != nil {
		return list
	}
	defer func() { _ = rows.Close() }() // Err reports a failure
	for err == nil && rows.Next() {
		var row T
		err = rows.Scan(append(fields(&row), &list.Total)...)
		list.Rows = append(list.Rows, row)
	}
	q.err = errors.Join(err, rows.Err())
	return list
}
