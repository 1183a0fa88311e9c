package object

import (
	"bytes"
	"strconv"

	"rfaudit/extract/internal/pdf/syntax"
)

// index tells where the objects of a file are. It is found by scanning the file, which works
// when the file's own table is wrong.
type index struct {
	entries    []entry              // by ID
	superseded map[definition]entry // those that a later one follows
	packed     []ID                 // the object streams, in the order of the file
	trailer    []byte               // the last dictionary that names the catalog
	maxID      ID
	meter      *Meter
}

type entry struct {
	offset     int // of the definition in the view; 0 when there is none, or it is packed
	defined    int // where in the file; of two definitions, the later one holds
	container  ID  // the object stream that it is packed in, or 0
	generation uint16
	counted    bool // against the limit on inflated bytes
	stream     span
}

type definition struct {
	id     ID
	offset int
}

const stepsPerEntry = 8

type span struct{ start, end int }

func (x *index) define(id ID, e entry) {
	if id > x.maxID {
		return
	}
	x.grow(int(id) + 1)
	if old := x.entries[id]; old.defined <= e.defined {
		if x.entries[id] = e; old.offset != 0 {
			x.meter.Spend(stepsPerEntry)
			x.superseded[definition{id, old.offset}] = old
		}
	}
}

func (x *index) grow(size int) {
	if missing := size - len(x.entries); missing > 0 {
		x.meter.Spend(missing * stepsPerEntry)
		x.entries = append(x.entries, make([]entry, missing)...)
	}
}

// definitionAt returns the definition of an object that starts at a place in the file.
func (x *index) definitionAt(id ID, at int) (entry, bool) {
	if int(id) < len(x.entries) && x.entries[id].offset == len(viewHeader)+at {
		return x.entries[id], true
	}
	e, found := x.superseded[definition{id, len(viewHeader) + at}]
	return e, found
}

func scan(data []byte, meter *Meter) *index {
	// No file has more objects than bytes, but a small one may number them sparsely.
	x := &index{maxID: ID(min(len(data)+1<<16, 1<<23)), meter: meter, superseded: map[definition]entry{}}
	for pos := 0; pos < len(data); {
		keyword := nextStream(data, pos)
		id, body := x.scanObjects(data[:keyword], pos)
		if keyword == len(data) {
			break
		}
		dict := data[body:keyword]
		stream := streamAt(data, keyword+len("stream"), dict)
		if id != 0 {
			x.entries[id].stream = stream
		}
		if id != 0 && bytes.Contains(dict, []byte("/ObjStm")) {
			x.packed = append(x.packed, id)
		} else if bytes.Contains(dict, []byte("/XRef")) {
			x.offerTrailer(dict)
		}
		pos = stream.end
	}
	return x
}

// nextStream returns the place of the next keyword that starts a stream, or the end of data.
func nextStream(data []byte, pos int) int {
	for {
		i := bytes.Index(data[pos:], []byte("stream"))
		if i < 0 {
			return len(data)
		}
		if bytes.HasSuffix(trimSpaceRight(data[pos:pos+i]), []byte(">>")) {
			return pos + i
		}
		pos += i + len("stream")
	}
}

// scanObjects records the objects and trailers from pos on, where no stream is in the way.
// It returns the last object, or 0, and where its body starts.
func (x *index) scanObjects(data []byte, pos int) (last ID, body int) {
	for _, rest, found := bytes.Cut(data[pos:], []byte("trailer")); found; {
		var dict []byte
		dict, rest, found = bytes.Cut(rest, []byte("trailer"))
		dict, _, _ = bytes.Cut(dict, []byte("startxref"))
		x.offerTrailer(dict)
	}
	for body = pos; ; {
		i := bytes.Index(data[pos:], []byte("obj"))
		if i < 0 {
			return last, body
		}
		rest, generation, ok := cutLastNumber(data[:pos+i])
		pos += i + len("obj")
		if !ok || pos < len(data) && data[pos]|0x20-'a' < 26 {
			continue
		}
		if rest, id, ok := cutLastNumber(rest); ok && id <= uint64(x.maxID) {
			last, body = ID(id), pos
			x.define(last, entry{offset: len(viewHeader) + len(rest), defined: pos, generation: uint16(generation)})
		}
	}
}

func (x *index) offerTrailer(dict []byte) {
	if dict = asTrailer(dict); dict != nil {
		x.trailer = dict
	}
}

// asTrailer trims the source of a dictionary that names the catalog. For anything else it returns nil.
func asTrailer(dict []byte) []byte {
	if dict = bytes.TrimSpace(dict); bytes.HasPrefix(dict, []byte("<<")) && bytes.Contains(dict, []byte("/Root")) {
		return dict[:bytes.LastIndexByte(dict, '>')+1]
	}
	return nil
}

func trimSpaceRight(b []byte) []byte {
	for len(b) > 0 && syntax.IsSpace(b[len(b)-1]) {
		b = b[:len(b)-1]
	}
	return b
}

func cutLastNumber(b []byte) (rest []byte, n uint64, ok bool) {
	b = trimSpaceRight(b)
	start := len(b)
	for start > 0 && b[start-1]-'0' < 10 {
		start--
	}
	if start == len(b) {
		return b, 0, false
	}
	n, err := strconv.ParseUint(string(b[start:]), 10, 32)
	return b[:start], n, err == nil
}

// streamAt finds the data that follows the keyword "stream".
func streamAt(data []byte, pos int, dict []byte) span {
	rest := bytes.TrimPrefix(bytes.TrimPrefix(data[pos:], []byte("\r")), []byte("\n"))
	start, keyword := len(data)-len(rest), []byte("endstream")
	if n := statedLength(dict); n >= 0 && n <= len(rest) && bytes.Contains(rest[n:min(n+len(keyword)+4, len(rest))], keyword) {
		return span{start, start + n}
	}
	// A PDF that is attached as it stands has objects and streams of its own.
	const headerReach = 16
	skip := 0
	if bytes.Contains(rest[:min(headerReach, len(rest))], []byte("%PDF-")) {
		attached, _, _ := bytes.Cut(rest, []byte("%%EOF"))
		skip = len(attached)
	}
	n := bytes.Index(rest[skip:], keyword)
	if n < 0 {
		return span{start, len(data)}
	}
	return span{start, start + skip + n}
}

// statedLength returns the length in the dictionary of a stream, or -1 when another object holds it.
func statedLength(dict []byte) int {
	s := syntax.NewScanner(dict)
	for t := (syntax.Token{}); s.Next(&t); {
		if t.Kind == syntax.Name && string(t.Bytes) == "Length" && s.Next(&t) && t.Kind == syntax.Number {
			if length := int(t.Number); s.Next(&t) && t.Kind != syntax.Number {
				return length
			}
		}
	}
	return -1
}
