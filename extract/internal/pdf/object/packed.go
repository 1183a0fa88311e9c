package object

import (
	"errors"
	"strconv"

	"rfaudit/extract/internal/pdf/syntax"
)

// pack holds the source of the objects in one object stream.
type pack map[ID][]byte

var errBrokenPack = errors.New("an object stream is broken")

// packedSource returns a packed object as it would stand in the file. Its stream is inflated only now,
// since most packed objects are tags for accessibility, which nobody asks for.
func (f *File) packedSource(id ID) []byte {
	objects, err := f.unpack(f.index.entries[id].container)
	body, found := objects[id]
	if err != nil || !found {
		panic(errBrokenPack) // as the library does for all other damage
	}
	source := append(strconv.AppendInt(f.source[:0], int64(id), 10), " 0 obj "...)
	f.source = append(append(source, body...), "\nendobj\n"...)
	return f.source
}

func (f *File) unpack(container ID) (pack, error) {
	if objects, known := f.packs[container]; known {
		return objects, nil
	}
	f.packs[container] = nil // so that a stream whose length lies within itself comes to an end
	stream := f.containers.Key(strconv.Itoa(int(container)))
	if stream.Key("Type").Name() != "ObjStm" {
		return nil, nil // an update has put another object in its place
	}
	data, err := f.AppendStream(nil, stream)
	if err != nil {
		return nil, err
	}
	first := stream.Key("First").Int64()
	if first < 0 || first > int64(len(data)) {
		return nil, errBrokenPack
	}
	var numbers []int // each object's ID and offset
	s, bodies := syntax.NewScanner(data[:first]), data[first:]
	for t := (syntax.Token{}); s.Next(&t); {
		f.Spend(1)
		numbers = append(numbers, int(t.Number))
	}
	objects := make(pack, len(numbers)/2)
	for numbers = append(numbers, 0, len(bodies)); len(numbers) >= 4; numbers = numbers[2:] {
		id, start, end := numbers[0], numbers[1], numbers[3]
		if start < 0 || start > end || end > len(bodies) {
			return nil, errBrokenPack
		}
		objects[ID(id)] = bodies[start:end]
	}
	f.packs[container] = objects
	return objects, nil
}

// indexPacks adds the objects of every object stream to the index, for a file whose own table cannot tell of them.
func (f *File) indexPacks() error {
	for _, container := range f.index.packed {
		objects, err := f.unpack(container)
		if err != nil {
			return err
		}
		defined := f.index.entries[container].defined
		for id := range objects {
			f.index.define(id, entry{container: container, defined: defined})
		}
	}
	return nil
}
