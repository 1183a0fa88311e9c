package main

import (
	"errors"
	"math"
	"strconv"
	"time"

	"github.com/dustin/go-humanize"
	"github.com/spf13/cobra"

	"rfaudit/audit"
	"rfaudit/extract"
)

// addReadingFlags gives a command the flags that control how files are read.
// The options that it returns are filled in once the command runs.
func addReadingFlags(cmd *cobra.Command) *extract.Options {
	opts := &extract.Options{Limits: extract.DefaultLimits()}
	flags := cmd.Flags()
	flags.StringVar(&opts.Password, "password", "", "open encrypted files with this `password`")
	flags.BoolVar(&opts.SkipOCR, "no-ocr", false, "leave scanned pages unread")
	flags.Var((*byteSize)(&opts.Limits.FileSize), "max-size", "largest file, also once inflated")
	flags.Var((*count)(&opts.Limits.Pages), "max-pages", "most pages in a PDF")
	flags.Var((*duration)(&opts.Limits.Stall), "max-stall", "longest time without progress on a file")
	flags.Var((*byteSize)(&opts.Limits.Memory), "max-memory", "most memory for reading or auditing a file")
	return opts
}

// readInput loads a file, or standard input for "-".
func readInput(cmd *cobra.Command, name string, opts extract.Options) ([]byte, error) {
	if name == "-" {
		return audit.ReadAll(cmd.InOrStdin(), opts.Limits)
	}
	return audit.ReadFile(name, opts.Limits)
}

// byteSize is a flag for a positive size, such as "300MiB".
type byteSize int64

func (b *byteSize) Type() string   { return "size" }
func (b *byteSize) String() string { return humanize.IBytes(uint64(max(*b, 0))) }

func (b *byteSize) Set(s string) error {
	n, err := humanize.ParseBytes(s)
	if err != nil || n == 0 || n > math.MaxInt64/2 {
		return errors.New("give a size such as 500MiB or 2GiB")
	}
	*b = byteSize(n)
	return nil
}

// count is a flag for a positive whole number.
type count int

func (c *count) Type() string   { return "number" }
func (c *count) String() string { return strconv.Itoa(int(*c)) }

func (c *count) Set(s string) error {
	n, err := strconv.Atoi(s)
	if err != nil || n < 1 {
		return errors.New("give a whole number, 1 or more")
	}
	*c = count(n)
	return nil
}

// duration is a flag for a positive length of time.
type duration time.Duration

func (d *duration) Type() string   { return "time" }
func (d *duration) String() string { return time.Duration(*d).String() }

func (d *duration) Set(s string) error {
	t, err := time.ParseDuration(s)
	if err != nil || t <= 0 {
		return errors.New("give a time such as 90s or 5m")
	}
	*d = duration(t)
	return nil
}
