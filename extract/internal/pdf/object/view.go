package object

import (
	"encoding/binary"
	"fmt"
	"io"

	"github.com/ledongthuc/pdf"
)

// viewHeader stands before the file, whose own header may be displaced or of a version that the library refuses.
const viewHeader = "%PDF-1.7\n"

// slotSize is the room that the view has for the file, and for each packed object.
const slotSize = 1 << 36

// view is the file as the library sees it, in slots that are mostly empty. The first has a header and the
// file's bytes, that of each packed object has its source, and the last has our index.
type view struct {
	*File
	lastSlot int64
	appendix []byte
}

// ReadAt implements io.ReaderAt.
func (v *view) ReadAt(p []byte, offset int64) (n int, err error) {
	var parts [2][]byte
	switch slot := offset / slotSize; slot {
	case 0:
		parts = [2][]byte{[]byte(viewHeader), v.data}
	case v.lastSlot:
		parts[0] = v.appendix
	default:
		parts[0] = v.packedSource(ID(slot))
	}
	v.Spend(max(len(p), len(v.source)) / bytesPerStep)
	offset, v.source = offset%slotSize, v.source[:0]
	for _, part := range parts {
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

// show has the library read the index as it now stands, and sets the values from which all others are reached.
func (f *File) show() {
	const (
		entrySize = 1 + 8 + 2
		tailReach = 1024 // the library looks back from the end for the start of the index, and must stay in its slot
	)
	entries := f.index.entries
	v := &view{File: f, lastSlot: int64(len(entries)) + 1}
	b := fmt.Appendf(nil, "%*s0 0 obj<</Type/XRef/W[1 8 2]/Size %d/Length %d/Original %s\n/Containers<<",
		tailReach, "", len(entries), entrySize*len(entries), f.index.trailer)
	for _, id := range f.index.packed {
		b = fmt.Appendf(b, "/%d %d %d R", id, id, entries[id].generation)
	}
	b = append(b, ">>>>stream\n"...)
	for id, e := range entries {
		offset := uint64(e.offset)
		if e.container != 0 {
			offset = uint64(id) * slotSize
		}
		b = binary.BigEndian.AppendUint16(binary.BigEndian.AppendUint64(append(b, 1), offset), e.generation)
	}
	v.appendix = fmt.Appendf(b, "\nendstream\nendobj\nstartxref\n%d\n%%%%EOF\n", v.lastSlot*slotSize+tailReach)
	reader, err := pdf.NewReader(v, v.lastSlot*slotSize+int64(len(v.appendix)))
	if err != nil {
		panic(err) // as the library does for all other damage
	}
	f.trailer, f.containers = reader.Trailer().Key("Original"), reader.Trailer().Key("Containers")
}
