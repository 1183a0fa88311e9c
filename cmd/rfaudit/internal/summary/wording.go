package summary

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/dustin/go-humanize"

	"rfaudit/corpus"
)

// Reports returns the names of the readable reports that a summary lists. One may be named twice.
func Reports(s *corpus.Summary) []string {
	var files []string
	for i := range s.Failures {
		files = append(files, s.Failures[i].File)
	}
	for i := range s.Margins.Rows {
		files = append(files, s.Margins.Rows[i].File)
	}
	for _, reason := range slices.Concat(s.Unchecked.Rows, s.Gaps.Rows) {
		files = append(files, reason.Example)
	}
	return files
}

// commonFolder returns the folder, with its last separator, that holds every file that a summary names.
func commonFolder(s *corpus.Summary) string {
	files := Reports(s)
	for _, reason := range s.Unreadable.Rows {
		files = append(files, reason.Example)
	}
	if len(files) == 0 {
		return ""
	}
	folder, _, _ := strings.Cut(slices.Min(files), "!") // never into an archive
	for last := slices.Max(files); !strings.HasPrefix(last, folder); {
		folder = folder[:len(folder)-1]
	}
	return folder[:strings.LastIndexByte(folder, filepath.Separator)+1]
}

func number(n int) string { return humanize.Comma(int64(n)) }

// decimal gives four significant digits, without an exponent.
func decimal(x float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 4, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

func counted(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return number(n) + " " + many
}

// percent never shows a rare mistake as none.
func percent(share float64) string {
	if share > 0 && share < 0.001 {
		return "<0.1 %"
	}
	return fmt.Sprintf("%.1f %%", 100*share)
}

// join leaves out the empty parts.
func join(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}
