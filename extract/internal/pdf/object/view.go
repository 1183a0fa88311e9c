package object

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"strconv"

	"github.com/ledongthuc/pdf"

	"rfaudit/extract/internal/pdf/syntax"
)

// viewHeader stands before the file, whose own header may be displaced or of a version that the library refuses.
const viewHeader = "%PDF-1.7\n"

// view is the file as the library sees it: a header, the file's bytes, and an appendix
// with the contents of its object streams and our index.
type view struct {
	*File
	appendix []byte
}

func (v *view) size() int { return len(viewHeader) + len(v.data) + len(v.appendix) }

// ReadAt implements io.ReaderAt.
func (v *view) ReadAt(p []byte, offset int64) (n int, err error) {
	v.Spend(len(p) / bytesPerStep)
	for _, part := range [][]byte{[]byte(viewHeader), v.data, v.appendix} {
		if offset >= 0 && offset < int64(len(part)) {
			n += copy(p[n:], part[offset:])
		}
		offset = max(offset-int64(len(part)), 0)
	}
	if n < len(p) {
		return n, io.EOF
	}
	return n, nil
}

// open appends the index and has the library read it. It sets the trailer, and returns the object streams.
func (v *view) open() (packed Value) {
	const entrySize = 1 + 8 + 2
	entries, start := v.index.entries, v.size()
	b := fmt.Appendf(v.appendix, "0 0 obj<</Type/XRef/W[1 8 2]/Size %d/Length %d/Original %s\n/Packed[",
		len(entries), entrySize*len(entries), v.index.trailer)
	for _, id := range v.index.packed {
		b = fmt.Appendf(b, "%d %d R ", id, entries[id].generation)
	}
	b = append(b, "]>>stream\n"...)
	for _, e := range entries {
		b = binary.BigEndian.AppendUint16(binary.BigEndian.AppendUint64(append(b, 1), uint64(e.offset)), e.generation)
	}
	v.appendix = fmt.Appendf(b, "\nendstream\nendobj\nstartxref\n%d\n%%%%EOF\n", start)
	reader, err := pdf.NewReader(v, int64(v.size()))
	if err != nil {
		panic(err) // as the library does for all other damage
	}
	v.trailer = reader.Trailer().Key("Original")
	return reader.Trailer().Key("Packed")
}

// unpack copies the objects of an object stream to the view, as if they stood in the file.
func (v *view) unpack(stream Value) error {
	if stream.Key("Type").Name() != "ObjStm" {
		return nil // an update has put another object in its place
	}
	data, err := v.AppendStream(nil, stream)
	if err != nil {
		return err
	}
	first, defined := stream.Key("First").Int64(), v.index.entries[idOf(stream)].defined
	if first < 0 || first > int64(len(data)) {
		return errBrokenPack
	}
	var numbers []int // each object's ID and offset
	s, bodies := syntax.NewScanner(data[:first]), data[first:]
	for t := (syntax.Token{}); s.Next(&t); {
		v.Spend(1)
		numbers = append(numbers, int(t.Number))
	}
	for numbers = append(numbers, 0, len(bodies)); len(numbers) >= 4; numbers = numbers[2:] {
		id, start, end := numbers[0], numbers[1], numbers[3]
		if start < 0 || start > end || end > len(bodies) {
			return errBrokenPack
		}
		v.Spend((end - start) / bytesPerStep)
		v.index.define(ID(id), entry{offset: v.size(), defined: defined})
		b := append(strconv.AppendInt(v.appendix, int64(id), 10), " 0 obj "...)
		v.appendix = append(append(b, bodies[start:end]...), "\nendobj\n"...)
	}
	return nil
}

var errBrokenPack = errors.New("an object stream is broken")
