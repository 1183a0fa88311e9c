package object

import (
	"errors"

	"github.com/ledongthuc/pdf"

	"rfaudit/extract/internal/limit"
	"rfaudit/extract/internal/pdf/filter"
)

// ErrMissing means that the file lacks a stream that it refers to.
var ErrMissing = errors.New("a part of it is missing")

// AppendStream decodes a stream onto out. With an error, it returns what it could decode.
func (f *File) AppendStream(out []byte, stream Value) ([]byte, error) {
	if stream.Kind() != pdf.Stream {
		return out, ErrMissing
	}
	id := idOf(stream)
	e := &f.index.entries[id]
	data := f.data[e.stream.start:e.stream.end]
	// The scan takes in the line end before "endstream" when another object holds the length.
	if n := int(stream.Key("Length").Int64()); n >= 0 && n < len(data) && n >= len(data)-len("\r\n") {
		data = data[:n]
	}
	if f.key != nil {
		data = f.key.Decrypt(data, uint32(id), e.generation)
	}
	allowed, start := f.maxInflated, len(out)
	if !e.counted {
		allowed -= f.inflated
	}
	out, err := decode(out, data, filtersOf(stream), max(allowed, 0))
	if !e.counted {
		f.inflated, e.counted = f.inflated+int64(len(out)-start), true
	}
	if errors.Is(err, filter.ErrTooLarge) {
		f.inflated = max(f.inflated, f.maxInflated+1)
	}
	if refusal := f.Refusal(); refusal != nil {
		return out[:start], refusal
	}
	return out, err
}

// String returns the bytes of a string, decrypted if need be.
func (f *File) String(v Value) string {
	id := idOf(v)
	if e := &f.index.entries[id]; f.key != nil && e.offset < len(viewHeader)+len(f.data) { // not from an object stream
		return string(f.key.Decrypt([]byte(v.RawString()), uint32(id), e.generation))
	}
	return v.RawString()
}

// Refusal returns an error once the streams have inflated past the limit.
func (f *File) Refusal() error {
	if f.inflated > f.maxInflated {
		return limit.Inflated(f.maxInflated)
	}
	return nil
}

func decode(out, data []byte, filters []filter.Filter, most int64) (_ []byte, err error) {
	last := len(filters) - 1
	for _, step := range filters[:last] {
		if data, err = step.Append(nil, data, most); err != nil {
			return out, err
		}
	}
	return filters[last].Append(out, data, most)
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
	filters := make([]filter.Filter, max(names.Len(), 1))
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
