//go:build linux

package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"
)

// trial is one way of doing some work: commands that run one after the other.
type trial []command

// sideBySide runs the trials in turn, so that a change in the machine's load falls on all of
// them alike. It returns the median times and the highest memory of each.
func (b *bench) sideBySide(runs int, trials ...trial) ([]usage, error) {
	samples := make([][]usage, len(trials))
	for range runs {
		for i, t := range trials {
			u, err := b.runTrial(t)
			if err != nil {
				return nil, err
			}
			samples[i] = append(samples[i], u)
		}
	}
	medians := make([]usage, len(trials))
	for i, s := range samples {
		medians[i] = usage{
			wall:   median(s, func(u usage) time.Duration { return u.wall }).wall,
			cpu:    median(s, func(u usage) time.Duration { return u.cpu }).cpu,
			memory: slices.MaxFunc(s, func(a, b usage) int { return cmp.Compare(a.memory, b.memory) }).memory,
		}
	}
	return medians, nil
}

func (b *bench) runTrial(t trial) (total usage, err error) {
	if err := os.Remove(b.database()); err != nil && !errors.Is(err, fs.ErrNotExist) { // or a scan would skip everything
		return total, err
	}
	for _, c := range t {
		u, err := c.measure()
		if err != nil {
			return total, err
		}
		total = usage{total.wall + u.wall, total.cpu + u.cpu, max(total.memory, u.memory)}
	}
	return total, nil
}

func median[T any, K cmp.Ordered](values []T, key func(T) K) T {
	return slices.SortedFunc(slices.Values(values), func(a, b T) int { return cmp.Compare(key(a), key(b)) })[len(values)/2]
}

func (b *bench) database() string { return filepath.Join(b.scratch, "scan.db") }

func (b *bench) scan(cores int, paths ...string) command {
	return command{args: slices.Concat([]string{b.rfaudit, "scan", "--db", b.database(), "--"}, paths), cores: cores}
}

// check leaves out OCR, as pdftotext does. Findings and files without calculations are no failure.
func (b *bench) check(paths ...string) command {
	return command{args: slices.Concat([]string{b.rfaudit, "check", "--no-ocr", "--"}, paths), exits: []int{1, 3}}
}

func pdftotext(path string) command {
	return command{args: []string{"pdftotext", "-layout", path, "-"}}
}

// atMost is the result for a time that may be only so many times another.
func atMost(limit float64, work string, ours, other time.Duration) result {
	ratio := float64(ours) / float64(other)
	return result{work, fmt.Sprintf("%.2fx (%s against %s)", ratio, brief(ours), brief(other)), fmt.Sprintf("at most %gx", limit), ratio <= limit}
}

func brief(d time.Duration) string {
	if d < time.Second {
		return fmt.Sprintf("%.3g ms", 1000*d.Seconds())
	}
	return fmt.Sprintf("%.3g s", d.Seconds())
}
