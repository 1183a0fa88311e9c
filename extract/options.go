package extract

import "time"

// Options control how a file is read. The zero value is ready to use.
type Options struct {
	// Password opens an encrypted file. The empty password is always tried.
	Password string
	// SkipOCR leaves scanned pages unread, as gaps, even when tesseract is installed.
	SkipOCR bool
	// Measurements also reads those pages of a long PDF that give a transmitter's power or antenna gain.
	// Without it, only its first pages and those on exposure are read.
	Measurements bool
	Limits       Limits
}

// Limits bound the work spent on one file. A zero field takes its value from DefaultLimits.
type Limits struct {
	FileSize int64         // bytes, also once inflated
	Pages    int           // pages of a PDF
	Stall    time.Duration // time without progress
	Memory   int64         // bytes
}

// DefaultLimits returns the limits that hold unless others are given.
func DefaultLimits() Limits {
	return Limits{FileSize: 256 << 20, Pages: 5000, Stall: time.Minute, Memory: 1 << 30}
}
