package serve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/comment"
	"rfaudit/cmd/rfaudit/internal/diff"
	"rfaudit/cmd/rfaudit/internal/markpdf"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/cmd/rfaudit/internal/place"
	"rfaudit/cmd/rfaudit/internal/review"
	"rfaudit/corpus"
	"rfaudit/extract"
	"rfaudit/internal/correct"
	"rfaudit/internal/regional"
)

// leaveOutHeader lists the findings that get no mark, by their position on the page, from 0.
const leaveOutHeader = "Leave-Out"

// answer is what the upload page gets for a file, or for a comparison of two.
type answer struct {
	review.Verdict
	NeedsPassword bool   `json:"needs_password"`
	HTML          string `json:"html"`
	Readable      bool   `json:"readable"` // it can be compared
	Markable      bool   `json:"markable"` // it is a PDF with findings
}

func (o *Options) readingOf(file upload) extract.Options {
	reading := o.Reading
	reading.Password = cmp.Or(file.password, reading.Password)
	return reading
}

func (o *Options) audit(ctx context.Context, file upload) *corpus.Result {
	result := corpus.AuditBytes(correct.With(ctx, o.correctionsOf(file)), file.name, file.data, o.readingOf(file))
	o.Config.Apply(&result.Report)
	return &result
}

// review does for one upload what "check --format html" does for a file.
func (o *Options) review(r *http.Request, files []upload) (reply, error) {
	result := o.audit(r.Context(), files[0])
	report, reports := &result.Report, []audit.Report{result.Report}
	correcting, err := o.correcting(r, files[0], result)
	if err != nil {
		return reply{}, err
	}
	var html strings.Builder
	if err := review.WriteForCorrecting(r.Context(), &html, &output.Results{
		Reports: reports, Sources: []output.Source{{Data: files[0].data, Document: result.Document}},
		Reading: o.readingOf(files[0]), UnusedWaivers: o.Config.Unused(reports), Version: o.Version,
	}, correcting); err != nil {
		return reply{}, err
	}
	return jsonReply(answer{
		Verdict: review.VerdictOn(report), HTML: html.String(),
		// Errors come back from worker processes as text. Those that a password would mend name its flag.
		NeedsPassword: strings.Contains(report.Error, "--password"),
		Readable:      report.Status != audit.Unreadable, Markable: report.Format == "pdf" && len(report.Findings) > 0,
	})
}

// compare does what "diff --format html" does.
func (o *Options) compare(r *http.Request, files []upload) (reply, error) {
	results := make([]*corpus.Result, len(files))
	for i, file := range files {
		if results[i] = o.audit(r.Context(), file); results[i].Report.Status == audit.Unreadable {
			return reply{}, fmt.Errorf("%s: %s", file.name, results[i].Report.Error)
		}
	}
	comparison := diff.Compare(results[0], results[1])
	var html strings.Builder
	if err := review.WriteComparison(&html, comparison, o.Version); err != nil {
		return reply{}, err
	}
	return jsonReply(answer{Verdict: review.VerdictOnComparison(comparison), HTML: html.String()})
}

// mark does what "check --format pdf" does, for the findings that the reviewer left in the comment.
func (o *Options) mark(r *http.Request, files []upload) (reply, error) {
	result := o.audit(r.Context(), files[0])
	letter := comment.New(regional.Report(&result.Report), place.NewNamer(result.Document))
	for word := range strings.FieldsSeq(r.Header.Get(leaveOutHeader)) {
		i, err := strconv.Atoi(word)
		if err != nil || i < 0 || i >= len(letter.Items) {
			return reply{}, errors.New("the findings to leave out are not those of " + files[0].name)
		}
		letter.Items[i].Chosen = false
	}
	marked, err := markpdf.Mark(r.Context(), &result.Report, files[0].data, letter, o.readingOf(files[0]))
	if err != nil {
		return reply{}, fmt.Errorf("%s: %w", files[0].name, err)
	}
	return reply{"application/pdf", marked}, nil
}
