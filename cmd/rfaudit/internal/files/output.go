package files

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// CheckOutput refuses, before any work is done, an output file that has no folder
// or would replace an input. An input may be a file, a folder, or "-" for standard input.
func CheckOutput(path string, inputs []string) error {
	// In "--output *.pdf" the shell makes the first report the output, so it is not among the inputs.
	if ext := strings.ToLower(filepath.Ext(path)); slices.Contains([]string{".pdf", ".doc", ".docx", ".xls", ".xlsx", ".zip", ".gz"}, ext) {
		return cannotWrite(path, fmt.Errorf("this output is no %s file; choose a name such as review.html", ext))
	}
	return checkPlace(path, inputs)
}

// CheckNewPDF is CheckOutput for a marked copy of a report. It replaces no file, since
// one of that name may be another report, or a copy that holds the reviewer's own notes.
func CheckNewPDF(path string) error {
	if existing, err := os.Stat(path); err == nil && existing.Mode().IsRegular() {
		return cannotWrite(path, errors.New("the file exists, and a marked PDF never replaces one; choose another name"))
	}
	return checkPlace(path, nil)
}

func checkPlace(path string, inputs []string) error {
	if folder, err := os.Stat(filepath.Dir(path)); err != nil || !folder.IsDir() {
		return cannotWrite(path, errors.New("its folder does not exist"))
	}
	existing, err := os.Stat(path)
	switch {
	case err == nil && existing.IsDir():
		return cannotWrite(path, errors.New("this is a folder, not a file"))
	case err == nil && existing.Mode().IsRegular() && isAmong(path, inputs):
		return cannotWrite(path, errors.New("it is one of the inputs; choose another name, outside the folders being checked"))
	}
	return nil
}

// isAmong tells whether a file, or a folder above it, is one of the inputs under any name.
func isAmong(path string, inputs []string) bool {
	var lineage []fs.FileInfo
	for path = resolve(path); ; path = filepath.Dir(path) {
		if info, err := os.Stat(path); err == nil {
			lineage = append(lineage, info)
		}
		if path == filepath.Dir(path) {
			break
		}
	}
	return slices.ContainsFunc(inputs, func(input string) bool {
		info, err := os.Stat(input)
		if input == "-" {
			info, err = os.Stdin.Stat()
		}
		return err == nil && slices.ContainsFunc(lineage, func(other fs.FileInfo) bool { return os.SameFile(info, other) })
	})
}

// resolve makes a path absolute and follows its links, as far as that is possible.
func resolve(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

// Replace writes a file in one step: it holds either what it held before, or all of data.
// A file that exists keeps its permissions, and a device or a pipe is simply written to.
func Replace(path string, data []byte) error {
	const anyoneMayWrite = 0o666 // less the umask, as for any new file
	existing, err := os.Stat(path)
	switch {
	case err != nil:
		err = writeAndRename(path, data, anyoneMayWrite)
	case existing.Mode().IsRegular():
		err = writeAndRename(resolve(path), data, existing.Mode().Perm())
	default:
		err = os.WriteFile(path, data, anyoneMayWrite)
	}
	if err != nil {
		return cannotWrite(path, err)
	}
	return nil
}

func writeAndRename(path string, data []byte, mode fs.FileMode) error {
	draft := filepath.Join(filepath.Dir(path), ".rfaudit-"+rand.Text()+".tmp")
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Sync(), file.Close()); err == nil {
		err = os.Rename(draft, path)
	}
	if err != nil {
		_ = os.Remove(draft) // the first error is the one to tell
	}
	return err
}

// cannotWrite names the user's file, and not the draft or the system call.
func cannotWrite(path string, cause error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](cause); ok {
		cause = pathErr.Err
	} else if linkErr, ok := errors.AsType[*os.LinkError](cause); ok {
		cause = fmt.Errorf("%w; is it open in another program?", linkErr.Err)
	}
	return fmt.Errorf("cannot write %s: %w", path, cause)
}
