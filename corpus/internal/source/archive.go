package source

import (
	"archive/tar"
	"archive/zip"
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
)

func (u *unpacker) zip(member string, r io.ReaderAt, size int64, depth int) {
	archive, err := zip.NewReader(r, size)
	switch {
	case err != nil && !errors.Is(err, zip.ErrInsecurePath): // names are only labels here
		u.emit(member, nil, damaged(err))
	case overlaps(archive.File, size):
		u.emit(member, nil, damaged(errors.New("its members overlap")))
	case slices.ContainsFunc(archive.File, func(f *zip.File) bool { return f.Name == "[Content_Types].xml" }):
		u.load(member, single, io.NewSectionReader(r, 0, size), depth) // a Word or Excel file by another name
	default:
		for _, f := range archive.File {
			if f.Mode().IsRegular() && !u.stopped {
				u.zipMember(Join(member, f.Name), f, depth)
			}
		}
	}
}

// overlaps detects the zip bomb whose members all share the same compressed bytes.
func overlaps(files []*zip.File, size int64) bool {
	room := uint64(max(size, 0))
	for _, f := range files {
		if f.CompressedSize64 > room {
			return true
		}
		room -= f.CompressedSize64
	}
	return false
}

func (u *unpacker) zipMember(member string, f *zip.File, depth int) {
	const encrypted = 0x1
	if f.Flags&encrypted != 0 {
		u.emit(member, nil, errors.New("the archive is encrypted; unpack it and scan the folder"))
		return
	}
	r, err := f.Open()
	switch {
	case errors.Is(err, zip.ErrAlgorithm):
		u.emit(member, nil, fmt.Errorf("compression method %d is not supported; unpack the archive and scan the folder", f.Method))
	case err != nil:
		u.emit(member, nil, damaged(err))
	default:
		defer func() { _ = r.Close() }() // only read from
		u.unpack(member, kindOf(f.Name), r, depth)
	}
}

func (u *unpacker) tar(member string, r io.Reader, depth int) {
	r = bufio.NewReader(r)
	archive := tar.NewReader(r)
	for !u.stopped {
		header, err := archive.Next()
		switch {
		case errors.Is(err, io.EOF):
			// The checksum of a gzip stream is tested only once its end is read.
			if _, err := io.Copy(io.Discard, r); err != nil {
				u.emit(member, nil, damaged(err))
			}
			return
		case err != nil && !errors.Is(err, tar.ErrInsecurePath):
			u.emit(member, nil, damaged(err))
			return
		case header.Typeflag == tar.TypeReg || header.Typeflag == tar.TypeGNUSparse:
			u.unpack(Join(member, header.Name), kindOf(header.Name), archive, depth)
		}
	}
}
