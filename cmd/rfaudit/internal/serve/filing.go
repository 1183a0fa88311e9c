package serve

import (
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/cmd/rfaudit/internal/review"
	"rfaudit/corpus"
	"rfaudit/internal/correct"
)

// filesHeader lists the files that follow each other in the body, each as "size:name" with the name percent-encoded.
const filesHeader = "Filing-Files"

var errGarbledList = errors.New("the list of files is missing, or does not fit what arrived")

// manyFiles receives the documents of a filing. They share one password, and the limit on size.
func (d *desk) manyFiles(w http.ResponseWriter, r *http.Request) (files []upload, err error) {
	whole, err := d.oneFile(w, r)
	if err != nil {
		return nil, err
	}
	rest := whole[0].data
	for listed := range strings.FieldsSeq(r.Header.Get(filesHeader)) {
		digits, encoded, _ := strings.Cut(listed, ":")
		size, sizeErr := strconv.Atoi(digits)
		name, nameErr := url.PathUnescape(encoded)
		if errors.Join(sizeErr, nameErr) != nil || size < 0 || size > len(rest) || name == "" {
			return nil, errGarbledList
		}
		files, rest = append(files, upload{name: name, password: whole[0].password, data: rest[:size:size]}), rest[size:]
	}
	if len(files) == 0 || len(rest) > 0 {
		return nil, errGarbledList
	}
	return files, nil
}

// filing does what "filing --format html" does.
func (o *Options) filing(r *http.Request, files []upload) (reply, error) {
	documents, reading := make([]corpus.File, len(files)), o.readingOf(files[0])
	for i, file := range files {
		documents[i] = corpus.File{Name: file.name, Data: file.data}
	}
	filing := corpus.AuditFilingBytes(correct.With(r.Context(), o.correctionsOf(files[0])), documents, corpus.Options{Reading: reading})
	results := output.OfFiling(filing, o.Config)
	results.Reading, results.Version = reading, o.Version
	var html strings.Builder
	if err := review.Write(r.Context(), &html, results); err != nil {
		return reply{}, err
	}
	isLocked := func(d audit.FilingDocument) bool { return strings.Contains(d.Error, "--password") }
	return jsonReply(answer{Verdict: review.VerdictOnFiling(results), HTML: html.String(), NeedsPassword: slices.ContainsFunc(filing.Documents, isLocked)})
}
