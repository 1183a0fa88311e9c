package object

import (
	"errors"
	"math"

	"github.com/ledongthuc/pdf"

	"rfaudit/extract/internal/pdf/filter"
)

// ErrMissing means that the file lacks a stream that it refers to.
var ErrMissing = errors.New("a part of it is missing")

// AppendStream decodes a stream onto out. With an error, it returns what it could decode.
func (f *File) AppendStream(out []byte, stream Value) ([]byte, error) {
	if stream.Kind() != pdf.Stream {
		return out, ErrMissing
	}
	id := IDOf(stream)
	e := &f.index.entries[id]
	data := f.data[e.stream.start:e.stream.end]
	// The scan takes in the line end before "endstream" when another object holds the length.
	if n := int(stream.Key("Length").Int64()); n >= 0 && n < len(data) && n >= len(data)-len("\r\n") {
		data = data[:n]
	}
	if f.key != nil {
		data = f.key.Decrypt(data, uint32(id), e.generation)
	}
	room, start := f.left.Inflated, len(out)
	if e.counted {
		room = f.maxInflated
	}
	affordable := min(f.left.Steps, math.MaxInt64/bytesPerStep) * bytesPerStep
	out, size, err := decode(out, data, filtersOf(stream), min(room, affordable))
	if !e.counted {
		f.left.Inflated, e.counted = f.left.Inflated-int64(size), true
	}
	f.Spend(1 + (len(data)+size)/bytesPerStep)
	if refusal := f.Refusal(); refusal != nil {
		return out[:start], refusal
	}
	return out, err
}

// String returns the bytes of a string, decrypted if need be.
func (f *File) String(v Value) string {
	id := IDOf(v)
	if e := &f.index.entries[id]; f.key != nil && e.container == 0 {
		return string(f.key.Decrypt([]byte(v.RawString()), uint32(id), e.generation))
	}
	return v.RawString()
}

// decode also returns the most bytes that any of the filters gave.
func decode(out, data []byte, filters []filter.Filter, most int64) (_ []byte, size int, err error) {
	last, start := len(filters)-1, len(out)
	for _, step := range filters[:last] {
		data, err = step.Append(nil, data, most)
		if size = max(size, len(data)); err != nil {
			return out, size, err
		}
	}
	out, err = filters[last].Append(out, data, most)
	return out, max(size, len(out)-start), err
}

// filtersOf returns at least one filter.
func filtersOf(stream Value) []filter.Filter {
	element := func(v Value, i int) Value {
		if v.Kind() == pdf.Array {
			return v.Index(i)
		}
		return v
	}
	names, parameters := stream.Key("Filter"), stream.Key("DecodeParms")
	const longestChain = 8
	filters := make([]filter.Filter, min(max(names.Len(), 1), longestChain))
	for i := range filters {
		p := element(parameters, i)
		number := func(key string) int { return int(p.Key(key).Int64()) }
		filters[i] = filter.Filter{
			Name: element(names, i).Name(), Predictor: number("Predictor"),
			Colors: number("Colors"), ComponentBits: number("BitsPerComponent"), Columns: number("Columns"),
			LateChange: !p.Key("EarlyChange").IsNull() && number("EarlyChange") == 0,
		}
	}
	return filters
}
