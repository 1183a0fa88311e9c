package audit

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime"
	"syscall"

	"github.com/dustin/go-humanize"

	"rfaudit/extract"
)

// File audits the report at path. A file that cannot be read yields an Unreadable report.
func File(ctx context.Context, path string, opts extract.Options) Report {
	data, err := ReadFile(path, opts.Limits)
	if err != nil {
		return Failed(path, err)
	}
	return Bytes(ctx, path, data, opts)
}

// ReadFile loads a file or a pipe that is within the size limit.
// An error states the cause in words fit for the user; the caller adds the file's name.
func ReadFile(path string, limits extract.Limits) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, plainCause(err)
	}
	defer func() { _ = file.Close() }() // only read from
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, plainCause(err)
	case info.IsDir():
		return nil, errors.New("this is a folder, not a file")
	case info.Size() > sizeLimit(limits):
		return nil, tooLarge(limits)
	}
	return readWithin(file, info.Size(), limits)
}

// ReadAll is ReadFile for a stream. It stops reading at the size limit.
func ReadAll(r io.Reader, limits extract.Limits) ([]byte, error) {
	return readWithin(r, 0, limits)
}

func readWithin(r io.Reader, expected int64, limits extract.Limits) ([]byte, error) {
	buffer := bytes.NewBuffer(make([]byte, 0, expected+bytes.MinRead))
	n, err := buffer.ReadFrom(io.LimitReader(r, sizeLimit(limits)+1))
	switch {
	case err != nil:
		return nil, plainCause(err)
	case n > sizeLimit(limits):
		return nil, tooLarge(limits)
	}
	return buffer.Bytes(), nil
}

func sizeLimit(limits extract.Limits) int64 {
	const ceiling = 1 << 62 // leaves room to read one byte more
	return min(cmp.Or(limits.FileSize, extract.DefaultLimits().FileSize), ceiling)
}

func tooLarge(limits extract.Limits) error {
	limit := humanize.IBytes(uint64(max(sizeLimit(limits), 0)))
	return fmt.Errorf("the file is larger than the size limit of %s (--max-size)", limit)
}

// plainCause drops the system call and the path from an error, and keeps what errors.Is needs.
func plainCause(err error) error {
	const sharingViolation = syscall.Errno(32) // Windows, for a file that Word or Excel has locked
	switch pathErr, isPathErr := errors.AsType[*fs.PathError](err); {
	case errors.Is(err, fs.ErrNotExist):
		return fs.ErrNotExist
	case errors.Is(err, fs.ErrPermission):
		return fs.ErrPermission
	case runtime.GOOS == "windows" && errors.Is(err, sharingViolation):
		return errors.New("another program has the file open; close it there and try again")
	case isPathErr:
		return pathErr.Err
	}
	return err
}
