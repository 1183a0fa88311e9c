package correct

import "encoding/json"

// Encode lets a set travel to a worker process.
func (s Set) Encode() ([]byte, error) {
	if len(s) == 0 {
		return nil, nil
	}
	return json.Marshal(s)
}

// Decode undoes Encode.
func Decode(data []byte) (set Set, err error) {
	if len(data) == 0 {
		return nil, nil
	}
	err = json.Unmarshal(data, &set)
	for i := 0; i < len(set) && err == nil; i++ {
		set[i], err = Compile(set[i].Entry, set[i].Origin)
	}
	return set, err
}
