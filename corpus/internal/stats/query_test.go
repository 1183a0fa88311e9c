package stats

import (
	"crypto/sha256"
	"database/sql"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"

	"rfaudit/audit"
	"rfaudit/corpus/internal/store"
	"rfaudit/extract"
)

// file is a member of archive.zip. Without a report it is a copy of the one before.
type file struct {
	name   string
	report *audit.Report
}

func mistake(rule, cause string) audit.Finding {
	return audit.Finding{Rule: rule, Severity: audit.Error, Cause: cause}
}

func archive() []file {
	verified, unchecked := audit.Check{Status: audit.Verified}, audit.Check{Status: audit.Unchecked, Reason: "no gain"}
	passing := func(name string, margin float64) audit.Transmitter {
		return audit.Transmitter{Name: name, Method: "fcc-mpe", Value: 0.5, Limit: 1, MarginDB: margin, Passes: true}
	}
	return []file{
		{"fails", &audit.Report{
			Status: audit.HasFindings, Conclusion: audit.DoesNotStand,
			Identity: audit.Identity{FCCID: "2XQLN-1", Lab: "Quillon Labs Co., Ltd.", Date: "2021-03-04"},
			Checks:   []audit.Check{{Status: audit.Mismatch}, verified}, Transmitters: []audit.Transmitter{passing("BLE", 0.1)},
			Findings: []audit.Finding{mistake("density", ""), {
				Rule: "density", Severity: audit.Error, Cause: "gain-left-out", ChangesVerdict: true, Message: "too high", Location: extract.Location{Page: 3},
			}},
		}},
		{"fails-copy", nil},
		{"slips", &audit.Report{
			Status: audit.HasFindings, Identity: audit.Identity{Lab: "QUILLON LABS CO.,LTD", Date: "2021"}, Checks: []audit.Check{verified, unchecked},
			Findings:     []audit.Finding{mistake("density", "gain-left-out"), {Rule: "unit", Severity: audit.Warning}},
			Transmitters: []audit.Transmitter{passing("BLE", 9), passing("WLAN", 3), {Name: "needs a SAR test", MarginDB: -2}},
		}},
		{"excused", &audit.Report{
			Status: audit.Incomplete, Identity: audit.Identity{Date: "2019"}, Checks: []audit.Check{verified, unchecked, unchecked},
			Findings:     []audit.Finding{{Rule: "early", Severity: audit.Note}, {Rule: "unit", Severity: audit.Error, Waiver: "known"}},
			Transmitters: []audit.Transmitter{passing("LTE", 1)},
		}},
		{"clean", &audit.Report{Status: audit.Clean, Identity: audit.Identity{Lab: "Verrow"}, Checks: []audit.Check{verified}}},
		{"scanned", &audit.Report{Status: audit.Incomplete, Gaps: []extract.Gap{{Page: 1, Reason: "image"}, {Page: 2, Reason: "image"}}}},
		{"letter", &audit.Report{Status: audit.NoCalculations}},
		{"photo", &audit.Report{Status: store.NoDocument, Error: "a picture"}},
		{"broken", &audit.Report{Status: audit.Unreadable, Error: "damaged"}},
	}
}

// summarize stores each list of files as a scan that does not finish.
func summarize(t *testing.T, top int, scans ...[]file) (s *Summary) {
	t.Helper()
	check := func(err error) {
		if t.Helper(); err != nil {
			t.Fatal(err)
		}
	}
	path := filepath.Join(t.TempDir(), "scan.db")
	for _, files := range scans {
		w, err := store.Create(path, store.Edition{})
		check(err)
		var digest store.Digest
		for i, f := range files {
			if f.report != nil {
				digest = sha256.Sum256([]byte(f.name))
			}
			_, _, err := w.Put(store.File{Path: "archive.zip", Member: f.name, Entry: i, Digest: digest}, f.report)
			check(err)
		}
		check(w.Close())
	}
	check(store.Read(t.Context(), path, func(tx *sql.Tx) (err error) {
		s, err = Query(t.Context(), tx, top)
		return err
	}))
	return s
}

func TestEveryFigure(t *testing.T) {
	want := &Summary{
		Counts: Counts{
			Files: 9, Duplicates: 1, NotReports: 2, Unreadable: 1, Clean: 1, Findings: 2, Incomplete: 2, Checked: 4,
			VerifiedValues: 4, MismatchedValues: 1, UncheckedValues: 3, SkippedPages: 2,
		},
		Failures: []Failure{{Reference{"archive.zip!fails", "2XQLN-1", "", "Quillon Labs Co., Ltd.", "2021-03-04"}, "density", "too high", "page 3", false}},
		ByRule:   []Rate{{"density", 3, 2, 4, 0.5}, {"unit", 1, 1, 4, 0.25}},
		ByCause:  []Rate{{"gain-left-out", 2, 2, 4, 0.5}, {"", 2, 2, 4, 0.5}},
		ByLab:    Top[Rate]{3, []Rate{{"Quillon Labs Co., Ltd.", 4, 2, 2, 1}, {"", 0, 0, 1, 0}, {"Verrow", 0, 0, 1, 0}}},
		ByYear:   []Rate{{"2019", 0, 0, 1, 0}, {"2021", 4, 2, 2, 1}, {"", 0, 0, 1, 0}},
		Margins: Top[Margin]{2, []Margin{
			{Reference{File: "archive.zip!excused", Date: "2019"}, "LTE", "fcc-mpe", 0.5, 1, "", 1, "", false, false},
			{Reference{File: "archive.zip!slips", Lab: "QUILLON LABS CO.,LTD", Date: "2021"}, "WLAN", "fcc-mpe", 0.5, 1, "", 3, "", false, false},
		}},
		Unchecked:  Top[Reason]{1, []Reason{{"no gain", 3, 2, "archive.zip!excused"}}},
		Gaps:       Top[Reason]{1, []Reason{{"image", 2, 1, "archive.zip!scanned"}}},
		Unreadable: Top[Reason]{1, []Reason{{"damaged", 1, 1, "archive.zip!broken"}}},
	}
	if diff := cmp.Diff(want, summarize(t, 0, archive())); diff != "" {
		t.Error(diff)
	}
}

func TestTopCutsRankingsButTellsTheirLength(t *testing.T) {
	s := summarize(t, 1, archive())
	if len(s.ByLab.Rows) != 1 || s.ByLab.Total != 3 || len(s.Margins.Rows) != 1 || s.Margins.Total != 2 || len(s.ByRule) != 2 {
		t.Errorf("got %+v", s)
	}
}

func TestAReplacedReportNoLongerCounts(t *testing.T) {
	corrected := []file{{"corrected", &audit.Report{Status: audit.Clean}}}
	if diff := cmp.Diff(summarize(t, 0, corrected), summarize(t, 0, archive()[:1], corrected)); diff != "" {
		t.Error(diff)
	}
}

func TestWhatAResultRestsOnIsTold(t *testing.T) {
	corrections := []string{"the gain is 2 dBi", "the distance is 20 cm"}
	s := summarize(t, 0, []file{
		{"a", &audit.Report{Conclusion: audit.DoesNotStand, Corrections: corrections, Findings: []audit.Finding{{ChangesVerdict: true, Corrected: true}}}},
		{"b", &audit.Report{Conclusion: audit.DoesNotStand, Corrections: corrections, Transmitters: []audit.Transmitter{{Corrected: true}}}},
		{"c", &audit.Report{Conclusion: audit.DoesNotStand, Corrections: corrections, Transmitters: []audit.Transmitter{{}, {Passes: true, Corrected: true}}}},
		{"d", &audit.Report{Transmitters: []audit.Transmitter{{Passes: true, MarginDB: 9}, {Passes: true, MarginDB: 1, Uncertain: true, Citation: "AS/NZS 2772.2"}}}},
		{"e", &audit.Report{Corrections: corrections, Transmitters: []audit.Transmitter{{Passes: true, MarginDB: 2, Corrected: true}}}},
	})
	if f := s.Failures; s.Counts.Corrected != 4 || !f[0].Corrected || !f[1].Corrected || f[2].Corrected {
		t.Errorf("%d reports count as corrected, and the failures are %+v", s.Counts.Corrected, f)
	}
	want := []Margin{
		{Reference: Reference{File: "archive.zip!d"}, MarginDB: 1, Citation: "AS/NZS 2772.2", Uncertain: true},
		{Reference: Reference{File: "archive.zip!e"}, MarginDB: 2, Corrected: true},
	}
	if diff := cmp.Diff(want, s.Margins.Rows); diff != "" {
		t.Error(diff)
	}
}
