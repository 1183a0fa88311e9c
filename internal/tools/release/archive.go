package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"path"
	"time"
)

// timestamp is fixed so that the same source and Go version give the same checksums.
var timestamp = time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)

// A file is a member of an archive. It carries its own mode, because a build on Windows
// could not read that from the disk.
type file struct {
	name string
	mode fs.FileMode
	data []byte
}

// readManual reads what goes beside the program, at the paths that the README refers to.
func readManual(repository fs.FS) ([]file, error) {
	names := []string{"README.md", "testdata/sample.pdf"}
	for _, folder := range [...]string{"docs", "testdata/filing"} {
		err := fs.WalkDir(repository, folder, func(name string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && path.Ext(name) != ".go" {
				names = append(names, name)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	manual, err := readFiles(repository, names)
	if err != nil {
		return nil, err
	}
	licences, err := noticeFiles(repository)
	return append(manual, licences...), err
}

func readFiles(source fs.FS, names []string) ([]file, error) {
	files := make([]file, len(names))
	for i, name := range names {
		data, err := fs.ReadFile(source, name)
		if err != nil {
			return nil, err
		}
		files[i] = file{name: name, mode: 0o644, data: data}
	}
	return files, nil
}

func packZip(folder string, files []file) ([]byte, error) {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, f := range files {
		header := &zip.FileHeader{Name: path.Join(folder, f.name), Method: zip.Deflate, Modified: timestamp}
		header.SetMode(f.mode)
		member, err := archive.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := member.Write(f.data); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return packed.Bytes(), err
}

func packTarGz(folder string, files []file) ([]byte, error) {
	var packed bytes.Buffer
	compressor := gzip.NewWriter(&packed)
	archive := tar.NewWriter(compressor)
	for _, f := range files {
		header := &tar.Header{Name: path.Join(folder, f.name), Mode: int64(f.mode), Size: int64(len(f.data)), ModTime: timestamp}
		if err := archive.WriteHeader(header); err != nil {
			return nil, err
		}
		if _, err := archive.Write(f.data); err != nil {
			return nil, err
		}
	}
	err := errors.Join(archive.Close(), compressor.Close())
	return packed.Bytes(), err
}
