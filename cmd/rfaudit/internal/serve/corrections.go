package serve

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/review"
	"rfaudit/corpus"
	"rfaudit/extract"
	"rfaudit/internal/correct"
)

const (
	// correctionsHeader holds the corrections that the reviewer has not saved, as percent-encoded JSON.
	correctionsHeader = "Report-Corrections"
	// allPagesHeader, if set, asks for the pages without calculations too.
	allPagesHeader = "All-Pages"
)

// pendingIn reads the corrections that come with a file.
func pendingIn(header string) (correct.Set, error) {
	if header == "" {
		return nil, nil
	}
	text, err := url.PathUnescape(header)
	var entries []correct.Entry
	if err != nil || decodeStrictly([]byte(text), &entries) != nil {
		return nil, errors.New("the corrections are garbled")
	}
	return compile(entries)
}

func decodeStrictly(data []byte, into any) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	return decoder.Decode(into)
}

// compile checks corrections, and keeps the last word on each matter.
func compile(entries []correct.Entry) (set correct.Set, err error) {
	for _, entry := range entries {
		rule, err := correct.Compile(entry, "")
		if err != nil {
			return nil, err
		}
		set = append(slices.DeleteFunc(set, func(earlier correct.Rule) bool { return entry.Supersedes(earlier.Entry) }), rule)
	}
	return set, nil
}

func (o *Options) correctionsOf(file upload) correct.Set {
	return slices.Concat(o.Config.Corrections, file.pending)
}

// correcting gathers what the review's controls need. It is nil for a file that could not be audited.
func (o *Options) correcting(r *http.Request, file upload, result *corpus.Result) (*review.Correcting, error) {
	if result.Report.Status == audit.Unreadable {
		return nil, nil
	}
	survey := correct.NewSurvey(result.Document, extract.Find(result.Document))
	c := &review.Correcting{Digest: survey.Digest(), Template: survey.Template(), AllPages: r.Header.Get(allPagesHeader) != ""}
	for _, rule := range file.pending {
		c.Pending = append(c.Pending, rule.Entry)
	}
	var err error
	c.Numbers, c.Outcome, err = survey.Numbers(o.correctionsOf(file))
	return c, err
}

// remember saves a report's corrections: for its template if one is given, and as far as they suit one.
func (o *Options) remember(_ *http.Request, files []upload) (reply, error) {
	var request struct {
		Corrections []correct.Entry `json:"corrections"`
		Template    string          `json:"template"`
	}
	if err := decodeStrictly(files[0].data, &request); err != nil || len(request.Corrections) == 0 {
		return reply{}, errors.New("the corrections are missing or garbled")
	}
	set, err := compile(request.Corrections)
	if err != nil {
		return reply{}, err
	}
	entries := make([]correct.Entry, len(set))
	for i, rule := range set {
		if rule.Digest == "" {
			return reply{}, fmt.Errorf("%s has no text by which it could be known again", files[0].name)
		}
		rule.Note = "from " + files[0].name
		entries[i] = rule.Entry
	}
	edited, err := o.Config.Remember(entries, request.Template)
	if err != nil {
		return reply{}, err
	}
	o.Config = edited // the desk answers one request at a time
	return jsonReply(saved{edited.Path})
}

// forget takes a correction out of the configuration.
func (o *Options) forget(_ *http.Request, files []upload) (reply, error) {
	var entry correct.Entry
	if err := decodeStrictly(files[0].data, &entry); err != nil || o.Config.Path == "" {
		return reply{}, errors.New("that is no saved correction")
	}
	edited, err := o.Config.Forget(entry)
	if err != nil {
		return reply{}, err
	}
	o.Config = edited
	return jsonReply(saved{edited.Path})
}

// saved tells the page which file was written.
type saved struct {
	Path string `json:"path"`
}
