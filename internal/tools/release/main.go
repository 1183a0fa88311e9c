// Command release builds rfaudit's release archives and their checksums.
// Run it from the root of the repository:
//
//	go run ./internal/tools/release -version 1.0.0
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("release: ")
	version := flag.String("version", "", "the release's version, such as 1.0.0")
	out := flag.String("out", "dist", "the folder for the archives")
	names := flag.String("targets", allTargets, "the systems to build for")
	flag.Parse()
	if err := release(*version, *names, *out); err != nil {
		log.Fatal(err)
	}
}

func release(version, targetNames, out string) error {
	// The version goes into file names and the linker's flags.
	if !regexp.MustCompile(`^[0-9A-Za-z][0-9A-Za-z.+-]*$`).MatchString(version) {
		return errors.New("give -version, in letters, digits and . + - only, such as 1.0.0")
	}
	targets, err := parseTargets(targetNames)
	if err != nil {
		return err
	}
	manual, err := readManual(os.DirFS("."))
	if err != nil {
		return fmt.Errorf("run this from the root of the repository: %w", err)
	}
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	var sums strings.Builder
	for _, t := range targets {
		name, archive, err := buildArchive(t, version, manual)
		if err != nil {
			return fmt.Errorf("%s/%s: %w", t.os, t.arch, err)
		}
		if err := os.WriteFile(filepath.Join(out, name), archive, 0o644); err != nil {
			return err
		}
		fmt.Println(filepath.Join(out, name))
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), []byte(sums.String()), 0o644)
}

func buildArchive(t target, version string, manual []file) (name string, archive []byte, err error) {
	program, err := t.compile(version)
	if err != nil {
		return "", nil, err
	}
	notices, err := t.notices()
	if err != nil {
		return "", nil, err
	}
	files := append([]file{program, notices}, manual...)
	folder := fmt.Sprintf("rfaudit_%s_%s_%s", version, t.os, t.arch)
	if t.os == "windows" {
		archive, err = packZip(folder, files)
		return folder + ".zip", archive, err
	}
	archive, err = packTarGz(folder, files)
	return folder + ".tar.gz", archive, err
}
