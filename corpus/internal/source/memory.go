package source

import "bytes"

// Unpack yields the items of a file that is held in memory, and tells whether to go on.
func Unpack(name string, data []byte, opts Options, yield func(Item) bool) bool {
	if kindOf(name) == (kind{}) {
		return yield(Item{Path: name, Data: data})
	}
	return unpackFile(entry{path: name, size: int64(len(data))}, bytes.NewReader(data), opts, yield)
}
