package extract

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"rfaudit/extract/internal/webpage"
)

// ErrUnsupported matches, with errors.Is, the error for a file that is no document at all:
// an empty file, a picture, an archive or other binary data. A document that is damaged,
// locked or in a format that must be converted first does not match.
var ErrUnsupported = errors.New("not a document")

// unsupportedError is ErrUnsupported with the cause as its message.
type unsupportedError string

func (e unsupportedError) Error() string      { return string(e) }
func (unsupportedError) Is(target error) bool { return target == ErrUnsupported }

const supportedFormats = "rfaudit reads PDF, DOCX, XLSX, CSV, HTML, Markdown and plain text"

// saveAs is the error for a document in a format that is not read.
func saveAs(kind, instead string) error {
	return fmt.Errorf("the file is %s, which cannot be read; open it and save it as %s", kind, instead)
}

// isPDF allows for bytes before the header, as PDF viewers do, but not for a text that only mentions it.
func isPDF(data []byte) bool {
	const headerReach = 1024
	at := bytes.Index(data[:min(len(data), headerReach)], []byte("%PDF-"))
	return at == 0 || at > 0 && bytes.Contains(data, []byte("endobj"))
}

// refuseBySignature names the kinds of file that are known by their first bytes and are not read.
func refuseBySignature(data []byte) error {
	starts := func(signatures ...string) bool {
		for _, signature := range signatures {
			if bytes.HasPrefix(data, []byte(signature)) {
				return true
			}
		}
		return false
	}
	has := func(at int, signature string) bool {
		return bytes.HasPrefix(data[min(at, len(data)):], []byte(signature))
	}
	switch {
	case starts("\x89PNG", "\xff\xd8\xff", "GIF87a", "GIF89a", "II*\x00", "MM\x00*"),
		starts("BM") && has(6, "\x00\x00\x00\x00"), starts("RIFF") && has(8, "WEBP"), has(4, "ftypheic"):
		return unsupportedError("the file is a picture; to have a scanned report read, save it as PDF")
	case starts("\x1f\x8b", "7z\xbc\xaf", "Rar!\x1a", "\xfd7zXZ"), has(257, "ustar\x00"), has(257, "ustar  \x00"):
		return errArchive
	case starts(`{\rtf`):
		return saveAs("in Rich Text Format (.rtf)", ".docx or PDF")
	case starts("%!PS"):
		return saveAs("in PostScript", "PDF")
	}
	return nil
}

const errArchive = unsupportedError("the file is an archive, not a report; unpack it, or give a .zip or .tar.gz to \"rfaudit scan\"")

// refuseMarkup names the kinds of text whose markup would be misread as prose.
func refuseMarkup(text string) error {
	head := text[:min(len(text), 1024)]
	switch tag := webpage.FirstTag(text); {
	case strings.Contains(head, "MIME-Version:") && strings.Contains(head, "multipart/related"):
		return saveAs("a single-file web page (.mht)", ".docx, .html or PDF")
	case tag == "w:worddocument", tag == "pkg:package", tag == "office:document":
		return saveAs("a word processor's XML document", ".docx")
	case tag == "workbook":
		return saveAs("an XML spreadsheet", ".xlsx")
	case tag == "svg", tag == "!doctype" && strings.Contains(head, "<!DOCTYPE svg"):
		return unsupportedError("the file is a drawing (.svg), not a report")
	case strings.HasPrefix(text, "<?xml") && !webpage.Detect(text):
		return unsupportedError("the file holds XML data, not a report; " + supportedFormats)
	}
	return nil
}
