package serve

import (
	"bytes"
	"net/http"
	"strconv"
	"strings"
	"testing"
)

func newComparison(earlier, revised []byte) *http.Request {
	r := newUpload(bytes.NewReader(append(bytes.Clone(earlier), revised...)))
	r.URL.Path = "/diff"
	r.Header.Set(earlierPrefix+nameHeader, "first")
	r.Header.Set(earlierSizeHeader, strconv.Itoa(len(earlier)))
	return r
}

func TestComparing(t *testing.T) {
	wrong, right := readFile(t, wrongReport), readFile(t, rightReport)
	if a := answerTo(t, testOptions(), newComparison(wrong, right)); a.Headline != "Findings: 1 mended" {
		t.Errorf("the comparison says %q", a.Headline)
	}
	locked := newComparison(encryptedPDF(t), wrong)
	locked.Header.Set(earlierPrefix+passwordHeader, "s%C3%A9s%20ame+%25")
	if a := answerTo(t, testOptions(), locked); a.Headline != "Findings: 1 new" {
		t.Errorf("the comparison with an encrypted file says %q", a.Headline)
	}
}

func TestBadRequestsGetTheirCause(t *testing.T) {
	report, large := readFile(t, wrongReport), make([]byte, uploadLimit+1)
	with := func(r *http.Request, header, value string) *http.Request {
		r.Header.Set(header, value)
		return r
	}
	marking := func() *http.Request {
		r := newUpload(bytes.NewReader(report))
		r.URL.Path = "/marked"
		return r
	}
	for name, test := range map[string]struct {
		request *http.Request
		status  int
		cause   string
	}{
		"an empty earlier file":  {newComparison(nil, report), http.StatusUnprocessableEntity, "first: "},
		"a large earlier file":   {newComparison(large, nil), http.StatusRequestEntityTooLarge, "64 KiB"},
		"a large revision":       {newComparison(report, large), http.StatusRequestEntityTooLarge, "64 KiB"},
		"a size beyond the body": {with(newComparison(report, nil), earlierSizeHeader, "60000"), http.StatusBadRequest, "whole"},
		"a negative size":        {with(newComparison(report, nil), earlierSizeHeader, "-1"), http.StatusBadRequest, "size"},
		"marking a text":         {marking(), http.StatusUnprocessableEntity, "report: only a PDF"},
		"a finding that is none": {with(marking(), leaveOutHeader, "99"), http.StatusUnprocessableEntity, "leave out"},
		"another site compares":  {with(newComparison(report, report), "Origin", "http://site.example"), http.StatusForbidden, "own page"},
		"another site marks":     {with(marking(), "Origin", "http://site.example"), http.StatusForbidden, "own page"},
	} {
		if w := record(newHandler(testOptions()), test.request); w.Code != test.status || !strings.Contains(w.Body.String(), test.cause) {
			t.Errorf("%s: status %d, %s", name, w.Code, w.Body)
		}
	}
}
