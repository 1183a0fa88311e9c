package pdftest

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
)

// Revise appends a revision with one object. An empty object is freed.
func Revise(file []byte, id int, object string) []byte {
	file, row := bytes.Clone(file), "0000000000 00001 f \n"
	previous := lastSection(file)
	if object != "" {
		row = fmt.Sprintf("%010d 00000 n \n", len(file))
		file = fmt.Appendf(file, "%d 0 obj\n%s\nendobj\n", id, object)
	}
	return endSection(file, fmt.Sprintf("xref\n%d 1\n%strailer\n<</Size 99/Root 1 0 R/Prev %s>>", id, row, previous))
}

// RevisePacked appends a revision with one object in object stream 90, which cross-reference stream 91 lists.
// A hybrid revision reaches that stream from a table, in which the object is free.
func RevisePacked(file []byte, id int, object string, hybrid bool) []byte {
	previous, head := lastSection(file), fmt.Sprintf("%d 0 ", id)
	rows := binary.BigEndian.AppendUint32([]byte{2, 0, 0, 0, 90, 0, 1}, uint32(len(file)))
	file = fmt.Appendf(bytes.Clone(file), "90 0 obj\n%s\nendobj\n", Deflated(fmt.Sprintf("/Type/ObjStm/N 1/First %d", len(head)), head+object))
	entries := fmt.Sprintf("/Size 99/Root 1 0 R/Prev %s", previous)
	stream := "91 0 obj\n" + Deflated(fmt.Sprintf("/Type/XRef/W[1 4 1]/Index[%d 1 90 1]%s", id, entries), string(rows)+"\x00") + "\nendobj\n"
	if !hybrid {
		return endSection(file, stream)
	}
	table := fmt.Sprintf("xref\n%d 1\n0000000000 00000 f \ntrailer\n<<%s/XRefStm %d>>", id, entries, len(file))
	return endSection(append(file, stream...), table)
}

// WithStale puts a definition that no table lists behind all others.
func WithStale(file []byte, id int, object string) []byte {
	return fmt.Appendf(bytes.Clone(file), "%d 0 obj\n%s\nendobj\nstartxref\n%s\n%%%%EOF\n", id, object, lastSection(file))
}

func lastSection(file []byte) string {
	words := strings.Fields(string(file))
	return words[len(words)-2]
}

func endSection(file []byte, section string) []byte {
	return fmt.Appendf(file, "%s\nstartxref\n%d\n%%%%EOF\n", section, len(file))
}
