package serve

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"time"

	"github.com/dustin/go-humanize"

	"rfaudit/internal/correct"
)

// A file's name and password travel percent-encoded in headers, so that the body is the bare
// file: parsing a multipart form could spill it to disk.
const (
	nameHeader     = "Report-Name"
	passwordHeader = "Report-Password"
	// In a comparison the body starts with the earlier file, whose headers have this prefix and give its size.
	earlierPrefix     = "Earlier-"
	earlierSizeHeader = earlierPrefix + "Report-Size"
)

// upload is a file that was dropped on the page.
type upload struct {
	name     string
	password string // empty unless one was entered for this file
	data     []byte
	pending  correct.Set // corrections that are not saved
}

type reply struct {
	mediaType string
	body      []byte
}

func jsonReply(value any) (reply, error) {
	var body bytes.Buffer
	encoder := json.NewEncoder(&body)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return reply{"application/json", body.Bytes()}, err
}

// desk answers uploads one at a time, so that memory holds those of one request however many are sent.
type desk struct {
	limit   int64 // for each file
	turn    chan struct{}
	timeout time.Duration
}

func newDesk(limit int64) *desk {
	return &desk{limit: limit, turn: make(chan struct{}, 1), timeout: transferTimeout}
}

// handle makes a route of a way to receive files and a way to answer them.
func (d *desk) handle(
	receive func(http.ResponseWriter, *http.Request) ([]upload, error), respond func(*http.Request, []upload) (reply, error),
) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		select {
		case d.turn <- struct{}{}:
			defer func() { <-d.turn }()
		case <-r.Context().Done():
			return
		}
		files, err := receive(w, r)
		if err != nil {
			d.refuse(w, err)
			return
		}
		result, err := respond(r, files)
		if err != nil {
			http.Error(w, err.Error(), http.StatusUnprocessableEntity)
			return
		}
		w.Header().Set("Content-Type", result.mediaType)
		_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(d.timeout))
		_, _ = w.Write(result.body) // fails only if the tab is gone
	}
}

func (d *desk) oneFile(w http.ResponseWriter, r *http.Request) ([]upload, error) {
	file, err := describedBy(r.Header, "")
	if err == nil {
		file.data, err = d.readBody(w, r, d.limit)
	}
	return []upload{file}, err
}

func (d *desk) twoFiles(w http.ResponseWriter, r *http.Request) ([]upload, error) {
	earlier, err := describedBy(r.Header, earlierPrefix)
	if err != nil {
		return nil, err
	}
	revised, err := describedBy(r.Header, "")
	if err != nil {
		return nil, err
	}
	size, err := strconv.ParseInt(r.Header.Get(earlierSizeHeader), 10, 64)
	switch {
	case err != nil || size < 0:
		return nil, errors.New("the size of the earlier file is missing")
	case size > d.limit:
		return nil, &http.MaxBytesError{Limit: d.limit}
	}
	body, err := d.readBody(w, r, size+d.limit)
	switch {
	case err != nil:
		return nil, err
	case int64(len(body)) < size:
		return nil, errors.New("the earlier file did not arrive whole")
	}
	earlier.data, revised.data = body[:size:size], body[size:]
	return []upload{earlier, revised}, nil
}

func describedBy(header http.Header, prefix string) (upload, error) {
	name, nameErr := url.PathUnescape(header.Get(prefix + nameHeader))
	password, passwordErr := url.PathUnescape(header.Get(prefix + passwordHeader))
	if name == "" || nameErr != nil || passwordErr != nil {
		return upload{}, errors.New("the file's name is missing, or it or the password is garbled")
	}
	pending, err := pendingIn(header.Get(prefix + correctionsHeader))
	return upload{name: name, password: password, pending: pending}, err
}

func (d *desk) readBody(w http.ResponseWriter, r *http.Request, limit int64) ([]byte, error) {
	if r.ContentLength > limit {
		return nil, &http.MaxBytesError{Limit: limit}
	}
	connection := http.NewResponseController(w)
	_ = connection.SetReadDeadline(time.Now().Add(d.timeout))
	data := bytes.NewBuffer(make([]byte, 0, max(r.ContentLength, 0)+bytes.MinRead)) // growing it would take twice the memory
	if _, err := data.ReadFrom(http.MaxBytesReader(w, r.Body, limit)); err != nil {
		return nil, fmt.Errorf("the file did not arrive whole: %w", err)
	}
	_ = connection.SetReadDeadline(time.Time{}) // or it would cut a long audit short
	return data.Bytes(), nil
}

func (d *desk) refuse(w http.ResponseWriter, err error) {
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); !tooLarge {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	limit := humanize.IBytes(uint64(max(d.limit, 0)))
	http.Error(w, "the file is larger than the limit of "+limit+"; --max-size raises it", http.StatusRequestEntityTooLarge)
}
