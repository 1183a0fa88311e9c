package identity_test

import (
	"strings"
	"testing"

	"rfaudit/extract"
	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/identity"
	"rfaudit/internal/measure"
)

// read makes a document of a text, with running headers.
func read(tb testing.TB, text string, margins ...string) *doc.Document {
	tb.Helper()
	d, err := extract.Read(tb.Context(), []byte(text), extract.Options{})
	if err != nil {
		tb.Fatal(err)
	}
	for _, margin := range margins {
		d.Blocks = append(d.Blocks, doc.Block{Kind: doc.Margin, Text: doc.Text{Content: margin}})
	}
	return d
}

const cover = `# RF exposure report

Report No. ........ : QV-2406-117/A
FCC ID：2ZQVX-KITE4

| Applicant | Kitewing Sensors Inc. |
|---|---|
| Test date | 2024-05-30 |
| Date of issue | Jun. 7, 2024 |

Prepared by
Quillvane Technology Co., Ltd.
`

func TestCoverPage(t *testing.T) {
	want := measure.Identity{FCCID: "2ZQVX-KITE4", ReportNumber: "QV-2406-117/A", Lab: "Quillvane Technology Co., Ltd.", Date: "2024-06-07"}
	if got := extract.Find(read(t, cover)).Identity; got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestCodes(t *testing.T) {
	for text, want := range map[string]measure.Identity{
		"The tag (FCC ID: ZQVKITE) is portable.":         {FCCID: "ZQVKITE"},
		"Contains FCC ID: ZQV-MOD1\nFCC ID: ZQV-HOST2":   {FCCID: "ZQV-HOST2"},
		"FCC ID LABEL\n\nThe FCC ID stands on the back.": {},
		"FCC ID: N/A":                                        {},
		"Test report QV-24/117   FCC ID ZQV-K4":              {FCCID: "ZQV-K4", ReportNumber: "QV-24/117"},
		"The powers are taken from report no. QV2406001.":    {},
		"Report No.:\nPage 1 of 3":                           {},
		"| Report no. | FCC ID |\n|-|-|\n| QV117 | ZQV-K4 |": {FCCID: "ZQV-K4", ReportNumber: "QV117"},
	} {
		if got := identity.Of(read(t, text)); got != want {
			t.Errorf("%q: got %+v, want %+v", text, got, want)
		}
	}
}

func TestDates(t *testing.T) {
	for text, want := range map[string]string{
		"Issue date: 2024/6/7":                         "2024-06-07",
		"Date of report: 7th September 2024":           "2024-09-07",
		"Issued: Sept., 07, 2024":                      "2024-09-07",
		"Date: 07.06.2024":                             "2024-06-07",
		"Date: 25/06/2024":                             "2024-06-25",
		"Date: 06/25/2024":                             "2024-06-25",
		"Date: 2024年6月7日":                              "2024-06-07",
		"Date: 06/07/2024":                             "2024",
		"Date: 2024-02-30":                             "",
		"Date: 1.2.3":                                  "",
		"Test date: 2024-05-30":                        "",
		"Cal. date: 2024-05-30":                        "",
		"| Meter | Date |\n|-|-|\n| M1 | 2024-05-30 |": "",
		"Date of receipt: 2024-05-30":                  "",
		"Date: 2024-05-30\nReport date: 2024-06-07":    "2024-06-07",
	} {
		if got := identity.Of(read(t, text)).Date; got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestLab(t *testing.T) {
	for _, c := range []struct{ name, text, margin, want string }{
		{"labelled", "Testing laboratory: Quillvane", "", "Quillvane"},
		{"without its address", "Issued by: Quillvane GmbH, Hafenweg 2", "", "Quillvane GmbH"},
		{"a word of the trade", "Kitewing Inc.\n\nQuillvane Testing Ltd.", "", "Quillvane Testing Ltd."},
		{"letterhead", "Applicant: Kitewing Inc.", "Quillvane Ltd. Page 1 of 2", "Quillvane Ltd."},
		{"a letterhead that may be the applicant's", "RF exposure", "Kitewing Inc.", ""},
		{"the applicant's letterhead", "Applicant: KITEWING CO.,LTD", "Kitewing Co., Ltd.", ""},
		{"an applicant that sounds like a lab", "Prepared for\n\nKitewing Labs Inc.", "", ""},
		{"the applicant's own work", "Manufacturer: Kitewing Inc.\nPrepared by: Kitewing Inc.", "", ""},
		{"a maker's letter", "Kitewing Labs, Inc.\n\nWe declare the following.", "", ""},
		{"beside a logo", "Report No.: QV117", "QV    Quillvane Laboratories", "Quillvane Laboratories"},
		{"below a blank label", "Factory:\nTest firm: Quillvane Ltd.", "", "Quillvane Ltd."},
		{"a signature", "Prepared by\n\nTest Engineer", "", ""},
		{"a sentence", "Testing was paid for by Kitewing Inc.", "", ""},
	} {
		if got := identity.Of(read(t, c.text, c.margin)).Lab; got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestOnlyTheFrontAndTheMarginsCount(t *testing.T) {
	d := read(t, strings.Repeat("Some text.\n\n", 1000)+"FCC ID: ZQV-OTHER", "Report No.: QV117")
	if got, want := identity.Of(d), (measure.Identity{ReportNumber: "QV117"}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func BenchmarkOf(b *testing.B) {
	d := read(b, cover+strings.Repeat("\nThe device is used at least 20 cm from the body, and its power density is below the limit.\n", 30))
	for b.Loop() {
		identity.Of(d)
	}
}
