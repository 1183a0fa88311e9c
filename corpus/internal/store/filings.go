package store

import "rfaudit/audit"

// Folder is one on disk or in an archive. Its Digest stands for all that its result depends on.
type Folder struct {
	Path, Member string
	Digest       Digest
}

// FilingOutcome is what is stored about a filing, in brief.
type FilingOutcome struct {
	IsCompared bool
	// Contradictions counts the errors and warnings that are not waived.
	Contradictions int
}

// HasFiling tells whether the result for a folder is stored and up to date.
func (w *Writer) HasFiling(folder Folder) bool {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.begin()
	return w.row(`SELECT 1 FROM filings WHERE path = ? AND member = ? AND sha256 = ?`,
		[]any{validName(folder.Path), validName(folder.Member), folder.Digest[:]}, new(int))
}

// PutFiling records a folder with its result, or with nil for the one that is already stored.
func (w *Writer) PutFiling(folder Folder, f *audit.Filing) (o FilingOutcome, err error) {
	const named = `path = ? AND member = ?`
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.begin()
	path, member := validName(folder.Path), validName(folder.Member)
	if f != nil {
		w.deleteFilings(named, path, member)
		var id int64
		w.row(`INSERT INTO filings VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING id`,
			[]any{path, member, folder.Digest[:], w.scan, optional(f.Problem), f.Count(audit.Verified), f.Count(audit.Mismatch), f.Count(audit.Unchecked)}, &id)
		putDetails(w, "filing_documents", id, f.Documents, documentColumns)
		putDetails(w, "filing_checks", id, f.Checks, filingCheckColumns)
		putDetails(w, "filing_findings", id, f.Findings, filingFindingColumns)
	}
	w.exec(`UPDATE filings SET scan_id = ? WHERE `+named, w.scan, path, member)
	w.row(`SELECT problem IS NULL, (SELECT count(*) FROM filing_findings WHERE filing_id = id AND waiver IS NULL AND severity <> 'note')
		FROM filings WHERE `+named, []any{path, member}, &o.IsCompared, &o.Contradictions)
	return o, w.err
}

// ForgetFilings removes those in and under roots that this scan did not meet, except in and under the spared paths.
func (w *Writer) ForgetFilings(roots, spared []string) error {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.begin()
	for _, path := range spared {
		w.exec(`UPDATE filings SET scan_id = ?1 WHERE `+inOrUnder, w.tree(path)...)
	}
	for _, path := range roots {
		w.deleteFilings(inOrUnder, w.tree(path)...)
	}
	return w.err
}

func (w *Writer) deleteFilings(condition string, args ...any) {
	for _, table := range []string{"filing_documents", "filing_checks", "filing_findings"} {
		w.exec(`DELETE FROM `+table+` WHERE filing_id IN (SELECT id FROM filings WHERE `+condition+`)`, args...)
	}
	w.exec(`DELETE FROM filings WHERE `+condition, args...)
}

func documentColumns(values []any, d *audit.FilingDocument) []any {
	return append(values, validName(d.File), d.Kind, optional(d.FCCID), optional(d.Error))
}

func filingCheckColumns(values []any, c *audit.FilingCheck) []any {
	values = append(values, string(c.Status), c.Quantity, optional(c.Radio), optional(c.Reason))
	return append(statementColumns(statementColumns(values, &c.Statement), c.Source), c.Corrected)
}

func filingFindingColumns(values []any, f *audit.FilingFinding) []any {
	values = append(values, f.Rule, string(f.Severity), text(f.Message), f.ChangesVerdict, optional(f.Waiver), text(f.Text), validName(f.File), place(f.Location))
	return append(statementColumns(values, &f.Source), f.Corrected)
}

func statementColumns(values []any, s *audit.Statement) []any {
	if s == nil {
		return append(values, nil, nil, nil)
	}
	return append(values, text(s.Text), validName(s.File), place(s.Location))
}
