package source

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"rfaudit/audit"
	"rfaudit/extract"
)

func (u *unpacker) jsonLines(member string, lines *lineReader) {
	for number := 1; !u.stopped; number++ {
		line, err := lines.next()
		if lines.failure != nil {
			u.emit(member, nil, damaged(lines.failure))
			return
		}
		if errors.Is(err, io.EOF) {
			return
		}
		if err == nil {
			if len(bytes.TrimSpace(line)) == 0 {
				continue
			}
			line, err = textOf(line, u.opts.TextField)
		}
		u.emit(Join(member, "line "+strconv.Itoa(number)), line, err)
	}
}

// json reads a ".json" file as JSON Lines if its first line is a record with text, and else as one file.
func (u *unpacker) json(member string, r io.Reader) {
	buffered := bufio.NewReader(r)
	first, err := audit.ReadAll(&restOfLine{r: buffered}, u.opts.Limits)
	if err != nil {
		u.emit(member, nil, err)
		return
	}
	whole := io.MultiReader(bytes.NewReader(first), buffered)
	if _, err := textOf(bytes.TrimPrefix(first, []byte("\ufeff")), u.opts.TextField); err == nil {
		u.jsonLines(member, newLineReader(whole, u.opts.Limits))
	} else {
		u.load(member, single, whole, 0)
	}
}

// textOf returns the named string field of a JSON object.
func textOf(record []byte, field string) ([]byte, error) {
	var object map[string]json.RawMessage
	if err := json.Unmarshal(record, &object); err != nil {
		if _, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
			return nil, errors.New("the line is not a JSON object")
		}
		return nil, fmt.Errorf("the line is not valid JSON: %w", err)
	}
	value, found := object[field]
	if outer, inner, dotted := strings.Cut(field, "."); !found && dotted && bytes.HasPrefix(object[outer], []byte("{")) {
		return textOf(object[outer], inner)
	}
	if !found {
		const shown = 12
		names := slices.Sorted(maps.Keys(object))
		return nil, fmt.Errorf("the line has no field %q (--text-field); it has %.40q", field, names[:min(len(names), shown)])
	}
	var text string
	if json.Unmarshal(value, &text) != nil {
		return nil, fmt.Errorf("the field %q does not hold text (--text-field)", field)
	}
	return []byte(text), nil
}

// lineReader reads lines of any length, and holds each to the size limit.
type lineReader struct {
	r       *bufio.Reader
	limits  extract.Limits
	failure error // the stream broke, so no line can follow
}

func newLineReader(r io.Reader, limits extract.Limits) *lineReader {
	const bufferSize = 64 << 10
	return &lineReader{r: bufio.NewReaderSize(decodeBOM(r), bufferSize), limits: limits}
}

// decodeBOM drops a byte-order mark and decodes the UTF-16 that Windows PowerShell writes.
func decodeBOM(r io.Reader) io.Reader {
	return transform.NewReader(r, unicode.BOMOverride(transform.Nop))
}

// next returns a line, the reason why it is refused, or io.EOF.
func (l *lineReader) next() ([]byte, error) {
	rest := &restOfLine{r: l.r}
	line, err := audit.ReadAll(rest, l.limits)
	if err != nil && rest.failure == nil {
		_, _ = io.Copy(io.Discard, rest) // too long; a failure here is kept in rest
	}
	l.failure = rest.failure
	if err == nil && len(line) == 0 {
		return nil, io.EOF
	}
	return line, err
}

// restOfLine reads up to and including the next line feed.
type restOfLine struct {
	r       *bufio.Reader
	done    bool
	failure error
}

func (l *restOfLine) Read(p []byte) (int, error) {
	if l.done {
		return 0, io.EOF
	}
	if _, err := l.r.Peek(1); err != nil {
		if !errors.Is(err, io.EOF) {
			l.failure = err
		}
		return 0, err
	}
	ahead, _ := l.r.Peek(min(len(p), l.r.Buffered())) // cannot fail: the bytes are buffered
	if end := bytes.IndexByte(ahead, '\n'); end >= 0 {
		ahead, l.done = ahead[:end+1], true
	}
	return l.r.Discard(copy(p, ahead))
}
