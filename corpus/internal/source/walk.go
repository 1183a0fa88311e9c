package source

import (
	"context"
	"errors"
	"io/fs"
	"iter"
	"os"
	"path/filepath"

	"rfaudit/audit"
)

// Items yields everything in and under paths: the paths in their order, a folder by name,
// and an archive as it is stored.
func Items(paths []string, opts Options) iter.Seq[Item] {
	return func(yield func(Item) bool) {
		for e := range entries(paths, opts.Exclude) {
			if !e.read(opts, yield) {
				return
			}
		}
	}
}

// Size returns how many bytes on disk Items will read, or less if ctx ends first.
func Size(ctx context.Context, paths []string, opts Options) int64 {
	var total int64
	for e := range entries(paths, opts.Exclude) {
		if ctx.Err() != nil {
			break
		}
		total += e.size
	}
	return total
}

// entry is a file on disk, or a path that leads to none.
type entry struct {
	path  string
	named bool
	size  int64
	err   error
}

func entries(paths []string, exclude func(string) bool) iter.Seq[entry] {
	return func(yield func(entry) bool) {
		for _, path := range paths {
			var more bool
			switch info, err := os.Stat(path); {
			case err != nil:
				more = yield(entry{path: path, named: true, err: err})
			case info.IsDir():
				more = walkFolder(path, exclude, yield)
			default:
				more = exclude != nil && exclude(path) || yield(entry{path: path, named: true, size: info.Size()})
			}
			if !more {
				return
			}
		}
	}
}

func walkFolder(folder string, exclude func(string) bool, yield func(entry) bool) bool {
	children, err := os.ReadDir(folder)
	if err != nil && !yield(entry{path: folder, err: err}) {
		return false
	}
	for _, child := range children {
		path, more := filepath.Join(folder, child.Name()), true
		switch {
		case child.IsDir(): // false for links and for Windows junctions
			more = walkFolder(path, exclude, yield)
		case exclude == nil || !exclude(path):
			more = yield(foundEntry(path))
		}
		if !more {
			return false
		}
	}
	return true
}

func foundEntry(path string) entry {
	// Irregular is allowed: on Windows that is how files kept by OneDrive may look.
	const notAFile = fs.ModeDir | fs.ModeNamedPipe | fs.ModeSocket | fs.ModeDevice
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return entry{path: path, err: err}
	case info.Mode()&notAFile != 0:
		return entry{path: path, err: ErrNotAFile}
	}
	return entry{path: path, size: info.Size()}
}

// read yields the items of one entry, and tells whether to go on.
func (e entry) read(opts Options, yield func(Item) bool) bool {
	item := Item{Path: e.path, Named: e.named, Consumed: e.size}
	switch {
	case e.err != nil:
		item.Err, item.Unreachable = withoutPath(e.err), !errors.Is(e.err, ErrNotAFile)
	case kindOf(e.path) == (kind{}):
		item.Data, item.Err = audit.ReadFile(e.path, opts.Limits)
	default:
		file, err := os.Open(e.path)
		if err == nil {
			defer func() { _ = file.Close() }() // only read from
			return unpackFile(e, file, opts, yield)
		}
		item.Err, item.Unreachable = withoutPath(err), true
	}
	return yield(item)
}

// withoutPath drops the system call and the path, which the item's name gives.
func withoutPath(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return fs.ErrNotExist
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
