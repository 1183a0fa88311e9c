package serve

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/cmd/rfaudit/internal/review"
	"rfaudit/extract"
)

const (
	ownOrigin   = "http://127.0.0.1:8470" // of requests that are recorded, never sent
	uploadLimit = 64 << 10
	password    = "sés ame+%"
	wrongReport = "../../testdata/reports/wrong.md"
	rightReport = "../../testdata/reports/right.md"
)

func testOptions() Options {
	return Options{Reading: extract.Options{Limits: extract.Limits{FileSize: uploadLimit}}, Config: &config.Config{}}
}

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func writeFile(t *testing.T, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func encryptedPDF(t *testing.T) []byte {
	t.Helper()
	pdf := fpdf.New("P", "pt", "A4", "")
	pdf.SetProtection(0, pdf.UnicodeTranslatorFromDescriptor("")(password), "owner")
	pdf.AddPage()
	pdf.SetFont("Helvetica", "", 12)
	pdf.Text(72, 72, "A letter about the shipment of samples, which holds no calculation.")
	var data bytes.Buffer
	if err := pdf.Output(&data); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func newUpload(body io.Reader) *http.Request {
	r := httptest.NewRequest(http.MethodPost, ownOrigin+"/review", body)
	r.Header.Set("Origin", ownOrigin)
	r.Header.Set(nameHeader, "report")
	return r
}

func record(h http.Handler, r *http.Request) *httptest.ResponseRecorder {
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	return w
}

func answerTo(t *testing.T, opts Options, r *http.Request) answer {
	t.Helper()
	w := record(newHandler(opts), r)
	var a answer
	if err := json.Unmarshal(w.Body.Bytes(), &a); err != nil {
		t.Fatalf("status %d, %s: %v", w.Code, w.Body, err)
	}
	return a
}

func TestGuard(t *testing.T) {
	tests := map[string]struct {
		method, path, host, origin string
		want                       int
	}{
		"the page":               {"GET", "/", "127.0.0.1:8470", "", http.StatusOK},
		"the page by name":       {"GET", "/", "localhost:8470", "", http.StatusOK},
		"an upload":              {"POST", "/review", "127.0.0.1:8470", ownOrigin, http.StatusOK},
		"a rebound name":         {"GET", "/", "site.example:8470", "", http.StatusForbidden},
		"a rebound upload":       {"POST", "/review", "site.example", "http://site.example", http.StatusForbidden},
		"a name that resembles":  {"GET", "/", "localhost.site.example", "", http.StatusForbidden},
		"no host":                {"GET", "/", "", "", http.StatusForbidden},
		"another site":           {"POST", "/review", "127.0.0.1:8470", "http://site.example", http.StatusForbidden},
		"another site's asking":  {"OPTIONS", "/review", "127.0.0.1:8470", "http://site.example", http.StatusForbidden},
		"another port":           {"POST", "/review", "127.0.0.1:8470", "http://127.0.0.1:8471", http.StatusForbidden},
		"a saved page":           {"POST", "/review", "127.0.0.1:8470", "null", http.StatusForbidden},
		"no origin":              {"POST", "/review", "127.0.0.1:8470", "", http.StatusForbidden},
		"remembering for a site": {"POST", "/remember", "127.0.0.1:8470", "http://site.example", http.StatusForbidden},
		"forgetting for a site":  {"POST", "/forget", "127.0.0.1:8470", "", http.StatusForbidden},
		"no files are served":    {"GET", "/assets/index.html", "127.0.0.1:8470", "", http.StatusNotFound},
		"no results are kept":    {"GET", "/review", "127.0.0.1:8470", "", http.StatusMethodNotAllowed},
	}
	handler := newHandler(testOptions())
	for name, test := range tests {
		t.Run(name, func(t *testing.T) {
			r := newUpload(strings.NewReader("text"))
			r.Method, r.URL.Path, r.Host = test.method, test.path, test.host
			r.Header.Set("Origin", test.origin)
			w := record(handler, r)
			if w.Code != test.want {
				t.Errorf("status %d, want %d", w.Code, test.want)
			}
			if h := w.Header(); h.Get("Cache-Control") != "no-store" || !strings.HasPrefix(h.Get("Content-Security-Policy"), "default-src 'none'") {
				t.Errorf("the headers are too lax: %v", h)
			}
		})
	}
}

func TestUploadLimit(t *testing.T) {
	for size, want := range map[int]int{uploadLimit: http.StatusOK, uploadLimit + 1: http.StatusRequestEntityTooLarge} {
		for _, announced := range []int{size, -1} {
			r := newUpload(strings.NewReader(strings.Repeat("a", size)))
			r.ContentLength = int64(announced)
			w := record(newHandler(testOptions()), r)
			if w.Code != want || want != http.StatusOK && !strings.Contains(w.Body.String(), "64 KiB") {
				t.Errorf("%d bytes, announced as %d: status %d, %.80s", size, announced, w.Code, w.Body)
			}
		}
	}
}

func TestGarbledName(t *testing.T) {
	for _, name := range []string{"", "%zz"} {
		r := newUpload(strings.NewReader("text"))
		r.Header.Set(nameHeader, name)
		if w := record(newHandler(testOptions()), r); w.Code != http.StatusBadRequest {
			t.Errorf("name %q: status %d", name, w.Code)
		}
	}
}

func TestPassword(t *testing.T) {
	for given, locked := range map[string]bool{"": true, "wrong": true, password: false} {
		r := newUpload(bytes.NewReader(encryptedPDF(t)))
		r.Header.Set(passwordHeader, url.PathEscape(given))
		if a := answerTo(t, testOptions(), r); a.NeedsPassword != locked {
			t.Errorf("password %q: %+v", given, a.Verdict)
		}
	}
}

func TestAFileThatDefeatsAReaderGetsItsCause(t *testing.T) {
	slow := strings.Repeat("(2 mW / 5 mm) × √2.48 GHz = 0.63 ≤ 3.0\n\n", 1000)
	for cause, c := range map[string]struct {
		content string
		limits  extract.Limits
	}{
		"damaged":      {"%PDF-1.7\n1 0 obj <</Type", extract.Limits{FileSize: uploadLimit}},
		"--max-stall":  {slow, extract.Limits{FileSize: uploadLimit, Stall: time.Nanosecond}},
		"--max-memory": {slow, extract.Limits{FileSize: uploadLimit, Memory: 1024}},
	} {
		opts := testOptions()
		opts.Reading.Limits = c.limits
		if a := answerTo(t, opts, newUpload(strings.NewReader(c.content))); !strings.Contains(a.HTML, cause) {
			t.Errorf("the review does not say %q: %+v", cause, a.Verdict)
		}
	}
}

func TestConfigurationIsHonoured(t *testing.T) {
	opts := testOptions()
	var err error
	opts.Config, err = config.Load(writeFile(t, "rfaudit.toml", []byte(`version = 1
[[waivers]]
rule = "exclusion-value"
value = 1.543
reason = "corrected in the next issue"`)))
	if err != nil {
		t.Fatal(err)
	}
	a := answerTo(t, opts, newUpload(bytes.NewReader(readFile(t, wrongReport))))
	if a.Tone == review.Good || !strings.Contains(a.Detail, "1 finding waived") || !strings.Contains(a.HTML, "<dd>corrected in the next issue") {
		t.Errorf("the waived finding must stay visible: %+v", a.Verdict)
	}
}

func TestNothingIsWrittenToDisk(t *testing.T) {
	report := readFile(t, wrongReport)
	folder := t.TempDir()
	t.Chdir(folder)
	t.Setenv("TMPDIR", folder)
	a := answerTo(t, testOptions(), newUpload(bytes.NewReader(report)))
	if left, err := os.ReadDir(folder); err != nil || len(left) > 0 || a.HTML == "" {
		t.Errorf("left %v, %v, with %d bytes of HTML", left, err, len(a.HTML))
	}
}

func TestAnUploadWaitsItsTurn(t *testing.T) {
	d := newDesk(uploadLimit)
	d.turn <- struct{}{}
	ctx, giveUp := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer giveUp()
	body := strings.NewReader("text")
	record(d.handle(d.oneFile, new(testOptions()).review), newUpload(body).WithContext(ctx))
	if body.Len() == 0 {
		t.Error("a second file was read into memory beside the first")
	}
}

func TestAStalledUploadLosesItsTurn(t *testing.T) {
	d := newDesk(uploadLimit)
	d.timeout = 50 * time.Millisecond
	server := httptest.NewServer(d.handle(d.oneFile, new(testOptions()).review))
	defer server.Close()
	connection, err := net.Dial("tcp", server.Listener.Addr().String())
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = connection.Close() }()
	if _, err := io.WriteString(connection, "POST /review HTTP/1.1\r\nHost: localhost\r\nReport-Name: a\r\nContent-Length: 99\r\n\r\nhalf"); err != nil {
		t.Fatal(err)
	}
	if reply, _ := io.ReadAll(connection); len(d.turn) > 0 || bytes.Contains(reply, []byte("200 OK")) {
		t.Errorf("half a file was audited, or it still holds the turn: %s", reply)
	}
}

// startServer returns the address of a server that stops with the test.
func startServer(t *testing.T) string {
	t.Helper()
	return startServerWith(t, testOptions())
}

func startServerWith(t *testing.T, opts Options) string {
	t.Helper()
	listener, err := Listen(t.Context(), 0)
	if err != nil {
		t.Fatal(err)
	}
	stopped := make(chan error)
	go func() { stopped <- Serve(t.Context(), listener, opts) }()
	t.Cleanup(func() {
		if err := <-stopped; err != nil {
			t.Errorf("stopping: %v", err)
		}
	})
	return "http://" + listener.Addr().String()
}

func TestListensOnLoopbackOnly(t *testing.T) {
	if address := startServer(t); !strings.HasPrefix(address, "http://127.0.0.1:") {
		t.Errorf("listening at %s", address)
	}
}
