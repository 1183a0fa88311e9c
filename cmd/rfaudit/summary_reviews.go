package main

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"maps"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/cmd/rfaudit/internal/files"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/cmd/rfaudit/internal/review"
	"rfaudit/cmd/rfaudit/internal/summary"
	"rfaudit/corpus"
)

// reviewsSuffix ends the name of the folder beside a summary. A scan passes over such folders.
const reviewsSuffix = ".rfaudit-reviews"

// manyReviews take long enough that silence would look like a hang.
const manyReviews = 10

// writeReviews audits the listed reports again, since the database holds no pages, and writes the review of each.
func (s *summarizer) writeReviews(cmd *cobra.Command, listed []string) (summary.Links, error) {
	cfg, err := s.config.load()
	if err != nil {
		return nil, err
	}
	folder := strings.TrimSuffix(s.output, filepath.Ext(s.output)) + reviewsSuffix
	if n := len(slices.Compact(slices.Sorted(slices.Values(listed)))); n > manyReviews {
		warn(cmd, "writing %d reviews to %s; --no-reviews leaves them out", n, folder)
	}
	links, wanted := summary.Links{}, byFileOnDisk(listed)
	for _, path := range slices.Sorted(maps.Keys(wanted)) {
		left := wanted[path]
		for result := range corpus.Audit(cmd.Context(), []string{path}, s.opts) {
			name := result.Report.File
			if !left[name] {
				continue
			}
			if result.Report.Status == audit.Unreadable {
				warn(cmd, "%s: no review: %s", name, result.Report.Error)
			} else if err := s.writeReview(cmd, filepath.Join(folder, reviewName(name)), &result, cfg); err != nil {
				return nil, err
			} else {
				links[name] = "./" + url.PathEscape(filepath.Base(folder)) + "/" + reviewName(name)
			}
			if delete(left, name); len(left) == 0 {
				break
			}
		}
		for _, name := range slices.Sorted(maps.Keys(left)) {
			warn(cmd, "%s: no review: it is no longer there", name)
		}
	}
	return links, nil
}

func (s *summarizer) writeReview(cmd *cobra.Command, path string, result *corpus.Result, cfg *config.Config) error {
	cfg.Apply(&result.Report)
	var page bytes.Buffer
	if err := review.Write(cmd.Context(), &page, &output.Results{
		Reports: []audit.Report{result.Report}, Sources: []output.Source{{Data: result.Data, Document: result.Document}},
		Reading: s.opts.Reading, Version: version,
	}); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), os.ModePerm); err != nil {
		return fmt.Errorf("cannot make the folder for the reviews: %w", err)
	}
	return files.Replace(path, page.Bytes())
}

// byFileOnDisk groups names such as "2024.zip!a.pdf", so that each archive is read once.
func byFileOnDisk(names []string) map[string]map[string]bool {
	groups := map[string]map[string]bool{}
	for _, name := range names {
		path := name
		for strings.Contains(path, "!") { // which a file's own name may hold too
			if _, err := os.Stat(path); err == nil {
				break
			}
			path = path[:strings.LastIndex(path, "!")]
		}
		if info, err := os.Stat(path); err != nil || info.IsDir() {
			path = name
		}
		if groups[path] == nil {
			groups[path] = map[string]bool{}
		}
		groups[path][name] = true
	}
	return groups
}

// reviewName is the same in every run, and safe on any file system whatever an archive calls its members.
func reviewName(report string) string {
	sum := sha256.Sum256([]byte(report))
	return fmt.Sprintf("%x.html", sum[:8])
}
