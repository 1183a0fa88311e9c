// Package object gives access to the objects and streams of a PDF in memory.
package object

import (
	"bytes"
	"io"
	"reflect"

	"github.com/ledongthuc/pdf"
)

// Value is a PDF object. Its methods panic when the file is damaged.
type Value = pdf.Value

// ID is the number of an indirect object.
type ID uint32

// File is an open PDF.
type File struct{ reader *pdf.Reader }

// Open reads the file's index.
func Open(data []byte) (*File, error) {
	r, err := pdf.NewReader(bytes.NewReader(data), int64(len(data)))
	return &File{r}, err
}

// Catalog returns the root of the document.
func (f *File) Catalog() Value { return f.reader.Trailer().Key("Root") }

// Stream returns the decoded bytes of a stream.
func (f *File) Stream(v Value) ([]byte, error) {
	b, err := io.ReadAll(v.Reader())
	if len(b) > 0 {
		err = nil
	}
	return b, err
}

// Reference returns the object that an entry of a dictionary refers to, without loading it.
// It returns 0 when the entry is missing or direct.
func Reference(dict Value, key string) ID {
	entries := reflect.ValueOf(dict).Field(2).Elem()
	if entries.Kind() != reflect.Map {
		return 0
	}
	entry := entries.MapIndex(reflect.ValueOf(key).Convert(entries.Type().Key()))
	if !entry.IsValid() || entry.Elem().Kind() != reflect.Struct || entry.Elem().NumField() != 2 {
		return 0
	}
	return ID(entry.Elem().Field(0).Uint())
}
