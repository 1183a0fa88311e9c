// Package filter decodes the streams of a PDF, images apart.
package filter

import (
	"bytes"
	"compress/lzw"
	"encoding/ascii85"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/adler32"
	"io"
	"slices"
	"sync"

	"github.com/klauspost/compress/flate"
	earlylzw "golang.org/x/image/tiff/lzw"

	"rfaudit/extract/internal/pdf/syntax"
)

// The ways in which decoding fails, apart from an unknown filter.
var (
	ErrTooLarge = errors.New("the stream is too large")
	ErrCorrupt  = errors.New("its compressed data is corrupt")
)

// Filter is one step of decoding, with its parameters. Those left at zero take their defaults.
type Filter struct {
	Name                                      string
	Predictor, Colors, ComponentBits, Columns int
	LateChange                                bool // LZW's EarlyChange is 0
}

// Append decodes data onto out, but no more than most bytes. With an error, it returns what it could decode.
func (f Filter) Append(out, data []byte, most int64) ([]byte, error) {
	start := len(out)
	var err error
	switch f.Name {
	case "FlateDecode", "Fl":
		out, err = inflate(out, data, most)
	case "LZWDecode", "LZW":
		out, err = drain(out, f.lzwReader(bytes.NewReader(data)), most)
	case "ASCII85Decode", "A85":
		data, _, _ = bytes.Cut(bytes.TrimPrefix(data, []byte("<~")), []byte("~"))
		out, err = drain(out, ascii85.NewDecoder(bytes.NewReader(data)), most)
	case "ASCIIHexDecode", "AHx":
		data, _, _ = bytes.Cut(data, []byte(">"))
		out = syntax.AppendHex(out, data)
	case "RunLengthDecode", "RL":
		out, err = expandRuns(out, data, most)
	case "", "Crypt":
		out = append(out, data...)
	default:
		return out, fmt.Errorf("it uses the unknown filter %q", f.Name)
	}
	if err != nil && !errors.Is(err, ErrTooLarge) {
		err = ErrCorrupt
	}
	if f.Predictor > 1 && err == nil {
		plain, err := f.unpredict(out[start:])
		return out[:start+len(plain)], err
	}
	return out, err
}

func (f Filter) lzwReader(r io.Reader) io.Reader {
	if f.LateChange {
		return lzw.NewReader(r, lzw.MSB, 8)
	}
	return earlylzw.NewReader(r, earlylzw.MSB, 8)
}

var inflaters = sync.Pool{New: func() any { return flate.NewReader(nil) }}

// inflate reads zlib's framing itself, to let pass what sound files do: leave out the checksum or the last block.
func inflate(out, data []byte, most int64) ([]byte, error) {
	const headerSize, checksumSize, usualRatio = 2, 4, 4
	if len(data) <= headerSize {
		return out, nil
	}
	source, start := bytes.NewReader(data[headerSize:]), len(out)
	inflater := inflaters.Get().(io.Reader)
	defer inflaters.Put(inflater)
	if err := inflater.(flate.Resetter).Reset(source, nil); err != nil {
		return out, err
	}
	out, err := drain(slices.Grow(out, int(min(usualRatio*int64(len(data)), most))), inflater, most)
	if errors.Is(err, io.ErrUnexpectedEOF) && bytes.HasSuffix(bytes.TrimRight(data, "\r\n"), []byte("\x00\x00\xFF\xFF")) {
		return out, nil
	}
	if rest := data[len(data)-source.Len():]; err == nil && len(rest) >= checksumSize {
		if sum := binary.BigEndian.Uint32(rest); sum != 0 && sum != adler32.Checksum(out[start:]) {
			return out, ErrCorrupt
		}
	}
	return out, err
}

func drain(out []byte, r io.Reader, most int64) ([]byte, error) {
	for start := len(out); ; {
		if len(out) == cap(out) {
			out = slices.Grow(out, int(min(int64(len(out)), most-int64(len(out)-start)))+512)
		}
		n, err := r.Read(out[len(out):cap(out)])
		out = out[:len(out)+n]
		switch {
		case int64(len(out)-start) > most:
			return out, ErrTooLarge
		case errors.Is(err, io.EOF):
			return out, nil
		case err != nil:
			return out, err
		}
	}
}

func expandRuns(out, data []byte, most int64) ([]byte, error) {
	const endOfData = 128
	for start := len(out); len(data) > 1 && data[0] != endOfData; {
		if n := int(data[0]); n < endOfData {
			end := min(n+2, len(data))
			out, data = append(out, data[1:end]...), data[end:]
		} else {
			out, data = append(out, bytes.Repeat(data[1:2], 257-n)...), data[2:]
		}
		if int64(len(out)-start) > most {
			return out, ErrTooLarge
		}
	}
	return out, nil
}
