package corpus_test

import (
	"archive/zip"
	"bytes"
	"database/sql"
	"os"
	"path/filepath"
	"testing"

	"rfaudit/audit"
	"rfaudit/corpus"
)

const sampleFiling = "../testdata/filing"

func zippedFiling() []byte {
	var buffer bytes.Buffer
	archive := zip.NewWriter(&buffer)
	check(archive.AddFS(os.DirFS(sampleFiling)))
	check(archive.Close())
	return buffer.Bytes()
}

func queryText(t *testing.T, database, query string) (answer string) {
	t.Helper()
	db := must(sql.Open("sqlite", database))
	defer func() { check(db.Close()) }()
	check(db.QueryRowContext(t.Context(), query).Scan(&answer))
	return answer
}

func TestAFilingInAnArchiveInMemory(t *testing.T) {
	f := corpus.AuditFilingBytes(t.Context(), []corpus.File{{Name: "hub.zip", Data: zippedFiling()}}, corpus.Options{})
	if len(f.Documents) != 5 || len(f.Findings) != 2 || f.Findings[0].Source.File != "hub.zip!wifi-report.pdf" {
		t.Errorf("got the documents %+v and the findings %+v", f.Documents, f.Findings)
	}
}

func TestAContradictedExhibitIsNotSaidToStand(t *testing.T) {
	for _, c := range []struct {
		own     audit.Conclusion
		finding audit.Finding
		want    audit.Conclusion
	}{
		{audit.Stands, audit.Finding{Severity: audit.Error, ChangesVerdict: true}, audit.DoesNotStand},
		{audit.Stands, audit.Finding{Severity: audit.Error}, audit.Undetermined},
		{audit.Stands, audit.Finding{Severity: audit.Error, Waiver: "agreed"}, audit.Stands},
		{audit.Stands, audit.Finding{Severity: audit.Note}, audit.Stands},
		{audit.DoesNotStand, audit.Finding{Severity: audit.Error}, audit.DoesNotStand},
	} {
		f := corpus.Filing{Filing: audit.Filing{Findings: []audit.FilingFinding{{Finding: c.finding}}}}
		if got := f.WithFindings(&corpus.Result{Report: audit.Report{Conclusion: c.own}}).Conclusion; got != c.want {
			t.Errorf("%s with %+v gives %s, want %s", c.own, c.finding, got, c.want)
		}
	}
}

func TestScanTakesEachFolderForAFiling(t *testing.T) {
	root, database, opts := t.TempDir(), newDatabase(t), corpus.ScanOptions{Filings: true}
	hub := filepath.Join(root, "hub")
	check(os.CopyFS(hub, os.DirFS(sampleFiling)))
	check(os.CopyFS(filepath.Join(hub, "grant copy"), os.DirFS(sampleFiling))) // sorts between the files of hub
	check(os.Remove(filepath.Join(hub, "grant copy", "exposure.pdf")))
	write(root, "hub.zip", string(zippedFiling()))
	if got := scan(t, database, opts, root); got.Filings != 2 || got.ContradictoryFilings != 2 || got.NotFilings != 1 {
		t.Errorf("got %+v", got)
	}
	const powers = `SELECT group_concat(stated || ' < ' || source_stated) FROM filing_findings WHERE rule = 'filing-power'`
	if got := queryText(t, database, powers); got != "14.0 dBm < 16.21 dBm,14.0 dBm < 16.21 dBm" {
		t.Errorf("stored %q", got)
	}

	opts.Adjust = func(r *audit.Report) { t.Errorf("%s was audited again", r.File) }
	if got := scan(t, database, opts, root); got.ContradictoryFilings != 2 {
		t.Errorf("unchanged, got %+v", got)
	}

	opts.Adjust = nil
	for _, name := range []string{"../hub.zip", "wifi-report.pdf", "ble-report.pdf", "grant.txt"} {
		check(os.Remove(filepath.Join(hub, name)))
	}
	if got := scan(t, database, opts, root); got.Filings != 1 || got.ContradictoryFilings != 0 {
		t.Errorf("changed, got %+v", got)
	}
	if got := queryText(t, database, `SELECT count(*) || ' ' || (SELECT count(*) FROM filing_findings) FROM filings`); got != "2 0" {
		t.Errorf("filings and findings left: %s", got)
	}
}

func TestAVersion1DatabaseIsMigratedByAScan(t *testing.T) {
	database := newDatabase(t)
	write(filepath.Dir(database), filepath.Base(database), string(must(os.ReadFile("testdata/version1.db"))))
	const version, findings = `PRAGMA user_version`, `SELECT group_concat(report_id || message) FROM findings`
	before := queryText(t, database, findings)
	if must(corpus.Summarize(t.Context(), database, 0)); queryText(t, database, version) != "1" {
		t.Error("a summary changed the database")
	}
	if got := scan(t, database, corpus.ScanOptions{Filings: true}, sampleFiling); got.ContradictoryFilings != 1 {
		t.Errorf("got %+v", got)
	}
	if got := queryText(t, database, version); got != "3" {
		t.Errorf("the version is %s", got)
	}
	if after := queryText(t, database, findings); after != before {
		t.Errorf("the findings were %q, and are %q", before, after)
	}
}
