package filter

import (
	"errors"
	"strings"
	"testing"

	"rfaudit/extract/internal/pdf/pdftest"
)

func TestAppend(t *testing.T) {
	flate := Filter{Name: "FlateDecode"}
	packed := pdftest.Deflate("2402 MHz")
	for _, test := range []struct {
		reason     string
		filter     Filter
		data, want string
		err        error
	}{
		{"deflated", flate, packed, "2402 MHz", nil},
		{"no checksum", flate, packed[:len(packed)-4], "2402 MHz", nil},
		{"flushed but never closed", flate, "\x78\x01\x00\x02\x00\xFD\xFFab\x00\x00\x00\xFF\xFF", "ab", nil},
		{"a wrong checksum means a changed digit", flate, packed[:len(packed)-1] + "?", "2402 MHz", ErrCorrupt},
		{"cut short", flate, "\x78\x01\x00\x05\x00\xFA\xFFab", "ab", ErrCorrupt},
		{"LZW", Filter{Name: "LZWDecode"}, "\x80\x0B\x60\x50\x22\x0C\x0C\x85\x01", "-----A---B", nil},
		{"base 85", Filter{Name: "ASCII85Decode"}, "87cU\nRDZ~>", "Hello", nil},
		{"hexadecimal", Filter{Name: "ASCIIHexDecode"}, "48 69>41", "Hi", nil},
		{"runs", Filter{Name: "RunLengthDecode"}, "\x01ab\xFEc\x80zz", "abccc", nil},
		{
			"each PNG predictor",
			Filter{Name: "FlateDecode", Predictor: 12, Columns: 2},
			pdftest.Deflate("\x00ab" + "\x01a\x02" + "\x02\x01\x01" + "\x03\x31\x01" + "\x04\x01\x01"), "abacbdbdce", nil,
		},
	} {
		got, err := test.filter.Append([]byte("kept "), []byte(test.data), 100)
		if string(got) != "kept "+test.want || !errors.Is(err, test.err) {
			t.Errorf("%s: got %q, %v; want %q, %v", test.reason, got, err, test.want, test.err)
		}
	}
}

func TestAppendStopsAtTheLimit(t *testing.T) {
	const size = 1 << 20
	packed := []byte(pdftest.Deflate(strings.Repeat("0", size)))
	for most, want := range map[int64]error{size: nil, size - 1: ErrTooLarge, 1000: ErrTooLarge} {
		got, err := Filter{Name: "FlateDecode"}.Append(nil, packed, most)
		if !errors.Is(err, want) || int64(len(got)) > 2*most+4096 {
			t.Errorf("at most %d: got %d bytes and %v, want %v", most, len(got), err, want)
		}
	}
}
