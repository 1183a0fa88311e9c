// Package markpdf makes a copy of a report's PDF with a highlight and a comment at each finding.
package markpdf

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/comment"
	"rfaudit/extract"
	"rfaudit/internal/isolate"
)

// markers work where a hostile file can be stopped, as the readers do.
var markers = isolate.NewPool("mark", annotate)

func init() { markers.ServeIfWorker() }

// job is what a worker needs beside the file.
type job struct {
	Password string
	Notes    []note
}

// note is a comment on a box of a page. Without a box it is about the report as a whole.
type note struct {
	Page  int
	Box   extract.Box
	Text  string
	Color color
}

type color struct{ R, G, B uint }

// Pale, so that the digits under them stay legible.
var (
	red    = color{255, 140, 140}
	yellow = color{255, 225, 90}
	blue   = color{175, 210, 255}
)

// Mark returns a copy of data, the file behind a report, with the letter's chosen items as comments.
// An error states the cause; the caller adds the file's name.
func Mark(ctx context.Context, r *audit.Report, data []byte, letter *comment.Letter, reading extract.Options) ([]byte, error) {
	switch {
	case r.Status == audit.Unreadable:
		return nil, errors.New(r.Error)
	case r.Format != "pdf":
		return nil, errors.New("only a PDF can be marked, and this file is none; save it as a PDF first, or use --format html")
	}
	limits, usual := reading.Limits, extract.DefaultLimits()
	caps := isolate.Caps{Stall: cmp.Or(limits.Stall, usual.Stall), Memory: cmp.Or(limits.Memory, usual.Memory)}
	marked, err := markers.Run(ctx, data, job{reading.Password, notes(letter)}, caps)
	switch {
	case errors.Is(err, isolate.ErrStalled):
		return nil, errors.New("marking the PDF took too long; --max-stall allows more time")
	case errors.Is(err, isolate.ErrMemory):
		return nil, errors.New("marking the PDF took too much memory; --max-memory allows more")
	case err != nil:
		return nil, fmt.Errorf("the PDF cannot be marked: %w", err)
	}
	return marked, nil
}

func notes(letter *comment.Letter) []note {
	var all []note
	if letter.Fails() {
		all = append(all, note{Page: 1, Text: strings.TrimSpace(letter.Failure + "\r" + letter.Reading), Color: red})
	} else if letter.Reading != "" {
		all = append(all, note{Page: 1, Text: letter.Reading, Color: blue})
	}
	for i, item := range letter.Chosen() {
		lines := append([]string{fmt.Sprintf("%d. %s", i+1, item.Text)}, item.Details...)
		at := item.Finding.Location
		all = append(all, note{max(at.Page, 1), at.Box, strings.Join(lines, "\r"), colorOf(item)})
	}
	return all
}

func colorOf(item comment.Item) color {
	switch {
	case item.Group != comment.Corrections:
		return blue
	case item.Finding.Severity == audit.Error:
		return red
	}
	return yellow
}
