package serve

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/cmd/rfaudit/internal/review"
	"rfaudit/corpus"
)

// A file's name and password travel percent-encoded in headers, so that the body is the bare
// file: parsing a multipart form could spill it to disk.
const (
	nameHeader     = "Report-Name"
	passwordHeader = "Report-Password"
)

// upload is a file that was dropped on the page.
type upload struct {
	name     string
	password string // empty unless one was entered for this file
	data     []byte
}

// answer is what the upload page gets for a file.
type answer struct {
	review.Verdict
	NeedsPassword bool   `json:"needs_password"`
	HTML          string `json:"html"`
}

// reviewer answers uploads one at a time, so that memory holds one file however many are sent.
type reviewer struct {
	Options
	turn    chan struct{}
	timeout time.Duration
}

func newReviewer(opts Options) *reviewer {
	return &reviewer{Options: opts, turn: make(chan struct{}, 1), timeout: transferTimeout}
}

func (rv *reviewer) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	select {
	case rv.turn <- struct{}{}:
		defer func() { <-rv.turn }()
	case <-r.Context().Done():
		return
	}
	file, err := rv.receive(w, r)
	if err != nil {
		refuse(w, err)
		return
	}
	result, err := rv.review(r.Context(), file)
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(rv.timeout))
	_ = encoder.Encode(result) // fails only if the tab is gone
}

func (rv *reviewer) receive(w http.ResponseWriter, r *http.Request) (upload, error) {
	name, nameErr := url.PathUnescape(r.Header.Get(nameHeader))
	password, passwordErr := url.PathUnescape(r.Header.Get(passwordHeader))
	if name == "" || nameErr != nil || passwordErr != nil {
		return upload{}, errors.New("the file's name is missing, or it or the password is garbled")
	}
	limit := rv.Reading.Limits.FileSize
	if r.ContentLength > limit {
		return upload{}, &http.MaxBytesError{Limit: limit}
	}
	connection := http.NewResponseController(w)
	_ = connection.SetReadDeadline(time.Now().Add(rv.timeout))
	data := bytes.NewBuffer(make([]byte, 0, max(r.ContentLength, 0)+bytes.MinRead)) // growing it would take twice the memory
	if _, err := data.ReadFrom(http.MaxBytesReader(w, r.Body, limit)); err != nil {
		return upload{}, fmt.Errorf("the file did not arrive whole: %w", err)
	}
	_ = connection.SetReadDeadline(time.Time{}) // or it would cut a long audit short
	return upload{name, password, data.Bytes()}, nil
}

// review does for one upload what "check --format html" does for a file.
func (rv *reviewer) review(ctx context.Context, file upload) (answer, error) {
	reading := rv.Reading
	reading.Password = cmp.Or(file.password, reading.Password)
	result := corpus.AuditBytes(ctx, file.name, file.data, reading)
	report := result.Report
	rv.Config.Apply(&report)
	reports := []audit.Report{report}
	var html strings.Builder
	err := review.Write(ctx, &html, &output.Results{
		Reports: reports, Sources: []output.Source{{Data: file.data, Document: result.Document}},
		Reading: reading, UnusedWaivers: rv.Config.Unused(reports), Version: rv.Version,
	})
	// Errors come back from worker processes as text. Those that a password would mend name its flag.
	return answer{review.VerdictOn(&report), strings.Contains(report.Error, "--password"), html.String()}, err
}

func refuse(w http.ResponseWriter, err error) {
	var tooLarge *http.MaxBytesError
	if !errors.As(err, &tooLarge) {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	limit := humanize.IBytes(uint64(max(tooLarge.Limit, 0)))
	http.Error(w, "the file is larger than the limit of "+limit+"; --max-size raises it", http.StatusRequestEntityTooLarge)
}
