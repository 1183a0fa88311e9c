package object

import (
	"reflect"

	"github.com/ledongthuc/pdf"
)

// The library keeps object numbers to itself, but caching and decryption need them.
// These two functions read its private fields, and a test fails if a new version moves them.

// IDOf returns the number of the indirect object that v is, or is part of.
func IDOf(v Value) ID {
	return ID(reflect.ValueOf(&v).Elem().Field(1).Field(0).Uint())
}

// Reference returns the object that an entry of a dictionary or stream refers to, without loading it.
// It returns 0 when the entry is missing or direct.
func Reference(dict Value, key string) ID {
	entries := reflect.ValueOf(&dict).Elem().Field(2).Elem()
	if dict.Kind() == pdf.Stream {
		entries = entries.Field(0)
	}
	if entries.Kind() != reflect.Map {
		return 0
	}
	entry := entries.MapIndex(reflect.ValueOf(key).Convert(entries.Type().Key()))
	if !entry.IsValid() || entry.Elem().Kind() != reflect.Struct {
		return 0
	}
	return ID(entry.Elem().Field(0).Uint())
}
