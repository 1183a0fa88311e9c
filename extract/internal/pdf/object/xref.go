package object

import (
	"bytes"
	"slices"

	"rfaudit/extract/internal/pdf/filter"
	"rfaudit/extract/internal/pdf/syntax"
)

// crossReference is what a file itself says of its objects. Each revision adds a section, and the newest holds.
type crossReference struct {
	*index
	data     []byte
	origin   int       // where the header stands, from which offsets count
	listings []listing // by ID
	root     []byte    // the newest trailer that names the catalog
}

type listing struct {
	kind listingKind
	at   int // the offset, or the ID of the object stream
}

type listingKind uint8

const (
	unlisted listingKind = iota
	freed
	plain
	inStream
)

// obeyCrossReference lets the file's own table choose among the definitions that the scan has found.
// It reports whether the table could be read. If not, the last definitions hold, as in a viewer that repairs the file.
func (x *index) obeyCrossReference(data []byte) bool {
	const headerReach = 1024
	header := max(bytes.Index(data[:min(len(data), headerReach)], []byte("%PDF-")), 0)
	for _, origin := range slices.Compact([]int{header, 0}) {
		if c := (crossReference{index: x, data: data, origin: origin}); c.read() {
			c.apply()
			return true
		}
	}
	return false
}

// read follows the sections from the newest to the oldest.
func (c *crossReference) read() bool {
	var visited []int
	last := bytes.LastIndex(c.data, []byte("startxref"))
	if last < 0 {
		return false
	}
	for next := leadingNumbers(c.data[last+len("startxref"):]); len(next) > 0; {
		if c.meter.Spend(len(visited)); slices.Contains(visited, next[0]) {
			return false
		}
		visited = append(visited, next[0])
		trailer, ok := c.readTable(next[0])
		if !ok {
			trailer, ok = c.readStream(next[0])
		}
		if !ok {
			return false
		}
		if c.root == nil {
			c.root = asTrailer(trailer)
		}
		if next = numbersOf(trailer, "Prev"); slices.Equal(next, []int{0}) {
			break // as some writers say that there is none
		}
	}
	return c.root != nil
}

// start returns where in the file the token at an offset starts.
func (c *crossReference) start(offset int) int {
	const mostBlanks = 8
	if offset < 0 || offset >= len(c.data)-c.origin {
		return len(c.data)
	}
	at := c.origin + offset
	for end := min(at+mostBlanks, len(c.data)); at < end && syntax.IsSpace(c.data[at]); {
		at++
	}
	return at
}

func (c *crossReference) readTable(offset int) (trailer []byte, ok bool) {
	rest, ok := bytes.CutPrefix(c.data[c.start(offset):], []byte("xref"))
	if !ok {
		return nil, false
	}
	var free, numbers []int
	s, id := syntax.NewScanner(rest), 0
	for t := (syntax.Token{}); s.Next(&t) && !t.Is("trailer"); {
		if c.meter.Spend(1); t.Kind == syntax.Number {
			numbers = append(numbers, int(t.Number))
			continue
		}
		if len(numbers) < 2 || len(numbers)%2 != 0 {
			return nil, false
		}
		if len(numbers) > 2 { // a subsection has begun, with its first ID and its length
			id = numbers[len(numbers)-4]
		}
		if at := numbers[len(numbers)-2]; t.Is("n") && at > 0 {
			c.list(id, listing{plain, at})
		} else if t.Is("n") || t.Is("f") {
			free = append(free, id)
		} else {
			return nil, false
		}
		id, numbers = id+1, numbers[:0]
	}
	trailer, _, _ = bytes.Cut(s.Rest(), []byte("startxref"))
	c.meter.Spend(len(trailer) / bytesPerStep)
	// A hybrid file hides its packed objects from old readers, by listing them in the table as free.
	if hidden := numbersOf(trailer, "XRefStm"); len(hidden) > 0 {
		_, ok = c.readStream(hidden[0])
	}
	for _, id := range free {
		c.list(id, listing{kind: freed})
	}
	return trailer, ok
}

func (c *crossReference) readStream(offset int) (dict []byte, ok bool) {
	at := c.start(offset)
	name := leadingNumbers(c.data[at:])
	if len(name) == 0 {
		return nil, false
	}
	e, found := c.definitionAt(ID(name[0]), at)
	if !found || e.stream.start == 0 {
		return nil, false
	}
	dict = c.data[e.defined:e.stream.start]
	rows, ok := c.inflate(dict, c.data[e.stream.start:e.stream.end])
	widths, runs := numbersOf(dict, "W"), numbersOf(dict, "Index")
	if !ok || len(widths) != 3 || slices.Min(widths) < 0 || slices.Max(widths) > 8 || widths[1] == 0 {
		return nil, false
	}
	if runs == nil {
		runs = append([]int{0}, numbersOf(dict, "Size")...)
	}
	for size := widths[0] + widths[1] + widths[2]; len(runs) >= 2; runs = runs[2:] {
		for i := range runs[1] {
			if len(rows) < size {
				return nil, false
			}
			c.list(runs[0]+i, listingOf(rows[:widths[0]], rows[widths[0]:][:widths[1]]))
			rows = rows[size:]
		}
	}
	return dict, true
}

// inflate decodes a cross-reference stream, which is never encrypted and whose dictionary refers to nothing.
func (c *crossReference) inflate(dict, data []byte) ([]byte, bool) {
	const widestRow = 3*8 + 1
	first := func(key string) int { return append(numbersOf(dict, key), 0)[0] }
	step := filter.Filter{Predictor: first("Predictor"), Columns: first("Columns")}
	if bytes.Contains(dict, []byte("/Filter")) {
		step.Name = "FlateDecode" // any other fails, and leaves the choice to the scan
	}
	rows, err := step.Append(nil, data, min(int64(c.maxID)*widestRow, c.meter.left.Inflated))
	c.meter.Spend((len(dict) + len(rows)) / bytesPerStep)
	return rows, err == nil
}

func listingOf(kind, place []byte) listing {
	switch {
	case len(kind) == 0 || bigEndian(kind) == 1:
		return listing{plain, bigEndian(place)}
	case bigEndian(kind) == 2:
		return listing{inStream, bigEndian(place)}
	}
	return listing{kind: freed}
}

func bigEndian(b []byte) (n int) {
	for _, digit := range b {
		n = n<<8 | int(digit)
	}
	return n
}

// list records what a section says of an object, unless a newer one has spoken.
func (c *crossReference) list(id int, l listing) {
	if id <= 0 || id > int(c.maxID) {
		return
	}
	if missing := id + 1 - len(c.listings); missing > 0 {
		c.meter.Spend(missing)
		c.listings = append(c.listings, make([]listing, missing)...)
	}
	if c.listings[id].kind == unlisted {
		c.listings[id] = l
	}
}

// apply leaves the scan's choice where an offset is wrong. Such a table is not believed that an object is gone.
func (c *crossReference) apply() {
	c.trailer = c.root
	c.grow(len(c.listings))
	sound := true
	for id, l := range c.listings {
		switch l.kind {
		case inStream:
			c.entries[id] = entry{container: ID(l.at)}
		case plain:
			e, found := c.definitionAt(ID(id), c.start(l.at))
			if sound = sound && found; found {
				c.entries[id] = e
			}
		}
	}
	for id := range c.entries {
		if sound && (id >= len(c.listings) || c.listings[id].kind <= freed) {
			c.entries[id] = entry{}
		}
	}
}

// numbersOf returns the number, or the array of numbers, that follows a key in the source of a dictionary.
func numbersOf(dict []byte, key string) []int {
	s := syntax.NewScanner(dict)
	for t := (syntax.Token{}); s.Next(&t); {
		if t.Kind == syntax.Name && string(t.Bytes) == key {
			return leadingNumbers(s.Rest())
		}
	}
	return nil
}

func leadingNumbers(source []byte) (numbers []int) {
	s := syntax.NewScanner(source)
	for t := (syntax.Token{}); s.Next(&t) && (t.Kind == syntax.Number || t.Kind == syntax.ArrayStart); {
		if t.Kind == syntax.Number {
			numbers = append(numbers, int(t.Number))
		}
	}
	return numbers
}
