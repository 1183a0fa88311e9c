// Package object gives access to the objects and streams of a PDF in memory.
//
// ledongthuc/pdf parses the objects. It is given an index of our own making, and never
// sees encryption or compression: docs/development/readers.md says why.
package object

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"

	"github.com/ledongthuc/pdf"

	"rfaudit/extract/internal/pdf/crypt"
)

// Value is a PDF object. Its methods panic when the file is damaged: see Recover.
type Value = pdf.Value

// ID is the number of an indirect object.
type ID uint32

// File is an open PDF. It is not safe for concurrent use.
type File struct {
	Meter
	data    []byte
	index   *index
	trailer Value
	key     *crypt.Key // nil unless the file is encrypted

	containers Value // the object streams, each under its number
	packs      map[ID]pack
	source     []byte // of the packed object that is being read
}

// Open finds the objects of a file.
func Open(data []byte, password string, allowance Allowance) (*File, error) {
	f := &File{Meter: Meter{left: allowance, maxInflated: allowance.Inflated}, data: data, packs: map[ID]pack{}}
	err := f.load(password)
	return f, cmp.Or(f.Refusal(), err)
}

func (f *File) load(password string) (err error) {
	defer Recover(&err)
	f.index = scan(f.data, &f.Meter)
	listed := f.index.obeyCrossReference(f.data)
	if f.index.trailer == nil {
		return ErrNoTrailer
	}
	f.show()
	if dict := f.trailer.Key("Encrypt"); !dict.IsNull() {
		if f.key, err = crypt.Unlock(dict, f.trailer.Key("ID").Index(0).RawString(), password); err != nil {
			return err
		}
	}
	if listed || len(f.index.packed) == 0 {
		return nil
	}
	if err := f.indexPacks(); err != nil {
		return err
	}
	f.show()
	return nil
}

// Catalog returns the root of the file's objects.
func (f *File) Catalog() Value { return f.trailer.Key("Root") }

// IsDynamicForm reports whether the pages are mere stand-ins for those that a viewer makes from an XFA form.
func (f *File) IsDynamicForm() bool {
	defer Recover(new(error)) // the catalog was read before, so only this entry can be damaged
	return f.Catalog().Key("NeedsRendering").Bool()
}

// Recover turns the panic by which a Value reports damage into an error. It must be deferred.
func Recover(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("%w: %.80q", ErrSyntax, fmt.Sprint(cause))
	}
}

// The ways in which the structure of a file is damaged.
var (
	ErrSyntax    = errors.New("an object is malformed")
	ErrNoTrailer = errors.New("it does not say where its pages are")
)

// IsCutShort reports whether objects follow the last end-of-file mark, as in a broken download.
func IsCutShort(data []byte) bool {
	end := bytes.LastIndex(data, []byte("%%EOF"))
	return end < 0 || bytes.Contains(data[end:], []byte(" obj"))
}
