//go:build linux

package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/dustin/go-humanize"

	"rfaudit/corpus"
	"rfaudit/internal/reportgen"
	"rfaudit/internal/reportgen/render"
)

// growth is how much larger the second of two inputs is.
const growth = 10

// textReports measures throughput, the gain from a second core, and how a scan grows.
func (b *bench) textReports() ([]result, error) {
	all := filepath.Join(b.scratch, "text")
	size, err := b.writeTextReports(all)
	if err != nil {
		return nil, err
	}
	tenth := filepath.Join(all, "0")
	u, err := b.sideBySide(b.runs, trial{b.scan(1, tenth)}, trial{b.scan(2, tenth)})
	if err != nil {
		return nil, err
	}
	one, two := u[0], u[1]
	large := b.scan(2, all)
	large.watchMemory = true
	whole, err := b.runTrial(trial{large})
	if err != nil {
		return nil, err
	}
	stored, err := b.describeDatabase()
	if err != nil {
		return nil, err
	}
	few, many := humanize.Comma(int64(b.reports)), humanize.Comma(growth*int64(b.reports))
	rate, gain := float64(b.reports)/one.wall.Seconds(), float64(one.wall)/float64(two.wall)
	return []result{
		{
			fmt.Sprintf("`scan` of %s text reports of %s on one core", few, humanize.SIWithDigits(float64(size), 1, "B")),
			fmt.Sprintf("%s a second (%s of CPU each)", humanize.Comma(int64(rate)), brief(one.cpu/time.Duration(b.reports))),
			"at least 500", rate >= 500,
		},
		{"the same on two cores against one", fmt.Sprintf("%.2fx (%s against %s)", gain, brief(two.wall), brief(one.wall)), "at least 1.7x", gain >= 1.7},
		atMost(11, fmt.Sprintf("%s distinct reports against %s, on two cores (%s)", many, few, stored), whole.wall, two.wall),
		{"peak memory of that scan, all processes", humanize.IBytes(uint64(whole.memory)), "under 300 MiB", whole.memory < 300<<20},
	}, nil
}

// writeTextReports fills ten numbered folders, and returns the mean size of a report.
func (b *bench) writeTextReports(root string) (int, error) {
	total, seed := 0, uint64(0)
	for part := range growth {
		folder := filepath.Join(root, fmt.Sprint(part))
		if err := os.MkdirAll(folder, 0o700); err != nil {
			return 0, err
		}
		for written := 0; written < b.reports; seed++ {
			data, err := reportgen.Text(seed)
			if errors.Is(err, reportgen.ErrNoRoom) {
				continue
			}
			if err := errors.Join(err, os.WriteFile(filepath.Join(folder, fmt.Sprintf("%07d.txt", seed)), data, 0o600)); err != nil {
				return 0, err
			}
			written, total = written+1, total+len(data)
		}
	}
	return total / (growth * b.reports), nil
}

// describeDatabase makes sure that the last scan did its work, and tells how much that was.
func (b *bench) describeDatabase() (string, error) {
	s, err := corpus.Summarize(context.Background(), b.database(), 1)
	if err != nil {
		return "", err
	}
	c := s.Counts
	if c.Files != growth*b.reports || c.Duplicates+c.Unreadable > 0 {
		return "", fmt.Errorf("the scan did not audit every report: %+v", c)
	}
	info, err := os.Stat(b.database())
	if err != nil {
		return "", err
	}
	values := c.VerifiedValues + c.MismatchedValues + c.UncheckedValues
	return fmt.Sprintf("%s values, a database of %s", humanize.Comma(int64(values)), humanize.Bytes(uint64(info.Size()))), nil
}

// largeReports measures how the audit of one report grows. Even the smaller is large enough to outweigh start-up.
func (b *bench) largeReports() ([]result, error) {
	rows := func(form render.Form) func(int) ([]byte, error) {
		return func(n int) ([]byte, error) {
			report, err := reportgen.WithRows(n, form)
			return report.Data, err
		}
	}
	sentences := func(s reportgen.Sentences) func(int) ([]byte, error) {
		return func(n int) ([]byte, error) { return s.Generate(n), nil }
	}
	var results []result
	for _, c := range []struct {
		what     string
		size     int
		generate func(int) ([]byte, error)
	}{
		{"rows of a text table", 500, rows(render.FixedWidth)},
		{"rows of a PDF table", 500, rows(render.RuledPDF)},
		{"pages of a PDF", 40, reportgen.WithPages},
		{"paragraphs", 200, sentences(reportgen.Sentences{Separator: "\n\n", Worked: true})},
		{"worked sentences on one line", 200, sentences(reportgen.Sentences{Separator: " ", Worked: true})},
		{"sentences on one line with only a power and a gain", 200, sentences(reportgen.Sentences{Separator: " "})},
	} {
		var trials []trial
		for _, size := range []int{c.size, growth * c.size} {
			path := filepath.Join(b.scratch, fmt.Sprint("report-", size))
			data, err := c.generate(size)
			if err := errors.Join(err, os.WriteFile(path, data, 0o600)); err != nil {
				return nil, err
			}
			trials = append(trials, trial{b.check(path)})
		}
		u, err := b.sideBySide(b.runs, trials...)
		if err != nil {
			return nil, err
		}
		work := fmt.Sprintf("`check` of %s against %d %s, CPU time", humanize.Comma(int64(growth*c.size)), c.size, c.what)
		results = append(results, atMost(12, work, u[1].cpu, u[0].cpu))
	}
	return results, nil
}
