package source

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"rfaudit/audit"
)

// maxDepth allows an archive in an archive. Any deeper is more likely a trap than a filing.
const maxDepth = 2

var (
	errTooDeep      = errors.New("archives are opened only two levels deep; unpack this one and scan it")
	errOtherArchive = errors.New("only .zip, .tar and .gz archives can be opened; unpack this one and scan it")
)

// container is a way of keeping many reports in one file.
type container int

const (
	single container = iota
	zipArchive
	tarArchive
	jsonLines
	maybeJSONLines
	otherArchive // may hold reports, so it must not pass for a file that is no document
)

type kind struct {
	container container
	gzipped   bool
}

// kindOf goes by the name, because by content a Word file is a zip archive too.
func kindOf(name string) kind {
	name, gzipped := strings.CutSuffix(strings.ToLower(name), ".gz")
	switch path.Ext(name) {
	case ".zip":
		return kind{zipArchive, gzipped}
	case ".tar":
		return kind{tarArchive, gzipped}
	case ".tgz":
		return kind{tarArchive, true}
	case ".jsonl", ".ndjson":
		return kind{jsonLines, gzipped}
	case ".json":
		return kind{maybeJSONLines, gzipped}
	case ".7z", ".rar", ".xz", ".bz2", ".zst":
		return kind{container: otherArchive}
	}
	return kind{single, gzipped}
}

// archiveFile is a file on disk or in memory.
type archiveFile interface {
	io.Reader
	io.ReaderAt
}

// unpacker yields the items inside one file on disk.
type unpacker struct {
	opts     Options
	entry    entry
	file     *meteredFile
	yield    func(Item) bool
	count    int   // items yielded
	reported int64 // the sum of their Consumed
	stopped  bool
}

func unpackFile(e entry, file archiveFile, opts Options, yield func(Item) bool) bool {
	u := &unpacker{opts: opts, entry: e, file: &meteredFile{file: file}, yield: yield}
	if k := kindOf(e.path); k == (kind{container: zipArchive}) {
		u.zip("", u.file, e.size, 1)
	} else {
		u.unpack("", k, u.file, 0)
	}
	if u.count == 0 {
		u.emit("", nil, errors.New("it holds no files or lines"))
	}
	return !u.stopped
}

// unpack yields what r holds. Depth is the number of archives around it.
func (u *unpacker) unpack(member string, k kind, r io.Reader, depth int) {
	if depth == maxDepth && (k.container == zipArchive || k.container == tarArchive) {
		u.emit(member, nil, errTooDeep)
		return
	}
	if k.gzipped {
		inflated, err := gzip.NewReader(r)
		if err != nil {
			u.emit(member, nil, damaged(err))
			return
		}
		r = inflated
	}
	switch {
	case k.container == otherArchive:
		u.emit(member, nil, errOtherArchive)
	case k.container == jsonLines:
		u.jsonLines(member, newLineReader(r, u.opts.Limits))
	case k.container == maybeJSONLines:
		u.json(member, r)
	case k.container == tarArchive && depth == 0:
		u.tar(member, r, 1)
	default:
		u.load(member, k.container, r, depth)
	}
}

// load takes r into memory. That puts an inner archive under the size limit, as any other member is.
func (u *unpacker) load(member string, c container, r io.Reader, depth int) {
	data, err := audit.ReadAll(damageReader{r}, u.opts.Limits)
	switch {
	case err == nil && c == zipArchive:
		u.zip(member, bytes.NewReader(data), int64(len(data)), depth+1)
	case err == nil && c == tarArchive:
		u.tar(member, bytes.NewReader(data), depth+1)
	default:
		u.emit(member, data, err)
	}
}

func (u *unpacker) emit(member string, data []byte, err error) {
	if u.stopped {
		return
	}
	consumed := min(u.file.consumed, u.entry.size) - u.reported
	u.stopped = !u.yield(Item{
		Path: u.entry.path, Member: member, Entry: u.count, Named: u.entry.named,
		Data: data, Err: err, Consumed: consumed,
	})
	u.count++
	u.reported += consumed
}

func damaged(err error) error {
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) {
		return errors.New("the archive is damaged: it ends too early")
	}
	return fmt.Errorf("the archive is damaged: %w", withoutPath(err))
}

// damageReader words its errors as damage, which sets them apart from the size limit.
type damageReader struct{ r io.Reader }

func (d damageReader) Read(p []byte) (int, error) {
	n, err := d.r.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = damaged(err)
	}
	return n, err
}

// meteredFile counts the bytes read, which tells how far a scan has come within an archive.
type meteredFile struct {
	file     archiveFile
	consumed int64
}

func (m *meteredFile) Read(p []byte) (int, error) {
	n, err := m.file.Read(p)
	m.consumed += int64(n)
	return n, err
}

func (m *meteredFile) ReadAt(p []byte, offset int64) (int, error) {
	n, err := m.file.ReadAt(p, offset)
	m.consumed += int64(n)
	return n, err
}
