package extract

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"path"
	"strings"

	"rfaudit/extract/internal/docx"
	"rfaudit/extract/internal/limit"
	"rfaudit/extract/internal/office"
	"rfaudit/extract/internal/xlsx"
)

// readOffice reads a zip file or compound file, the two containers of Office documents.
func readOffice(ctx context.Context, data []byte, opts Options) (d *Document, err error) {
	defer func() { // the libraries for workbooks and compound files panic on some damage
		if cause := recover(); cause != nil {
			d, err = nil, fmt.Errorf("the Office file is damaged: %v", cause)
		}
	}()
	if office.IsCompound(data) {
		if data, err = unlock(data, opts.Password); err != nil {
			return nil, err
		}
	}
	pkg, err := office.Open(data)
	if err != nil {
		return nil, errors.New("the file is damaged or cut short: it starts like a Word, Excel or zip file, but its directory cannot be read")
	}
	if most := opts.Limits.orDefaults().FileSize; pkg.Size > most && pkg.IsOffice() {
		return nil, limit.Inflated(most)
	}
	switch main := pkg.Main(); {
	case path.Ext(main) == ".bin":
		return nil, saveAs("a binary Excel workbook (.xlsb)", ".xlsx")
	case strings.HasPrefix(path.Base(main), "document") && !strings.HasPrefix(main, "visio/"):
		d, err = docx.Read(pkg, main, embeddedWorkbooks(ctx, pkg, opts.Limits.orDefaults().FileSize))
		return d, damaged(ctx, "Word document", err)
	case strings.HasPrefix(path.Base(main), "workbook"):
		d, err = xlsx.Read(ctx, data, pkg, main)
		return d, damaged(ctx, "Excel workbook", err)
	case main != "":
		return nil, errOtherOffice
	}
	return nil, refuseZip(data)
}

// embeddedWorkbooks reads the workbooks within a document, which together with it may inflate to most bytes.
func embeddedWorkbooks(ctx context.Context, outer *office.Package, most int64) docx.WorkbookReader {
	left := most - outer.Size
	return func(part string) (*Document, error) {
		data, err := outer.Bytes(part)
		if err != nil {
			return nil, err
		}
		pkg, err := office.Open(data)
		if err != nil || path.Ext(pkg.Main()) != ".xml" {
			return nil, errors.New("it is damaged, or not in the .xlsx format; save the document as PDF")
		}
		if pkg.Size > left {
			return nil, limit.Inflated(most)
		}
		left -= pkg.Size
		return xlsx.ReadEmbedded(ctx, data, pkg, pkg.Main())
	}
}

const errOtherOffice = unsupportedError("the file is an Office file, but neither a Word document nor a workbook; save it as PDF")

func damaged(ctx context.Context, kind string, err error) error {
	if err == nil || ctx.Err() != nil || errors.Is(err, xlsx.ErrTooManyCells) {
		return err
	}
	return fmt.Errorf("the %s is damaged: %w", kind, err)
}

// refuseZip names a zip file that is not from Office. OpenDocument files start with their media type.
func refuseZip(data []byte) error {
	head := data[:min(len(data), 128)]
	switch {
	case bytes.Contains(head, []byte("opendocument.text")):
		return saveAs("an OpenDocument text (.odt)", ".docx or PDF")
	case bytes.Contains(head, []byte("opendocument.spreadsheet")):
		return saveAs("an OpenDocument spreadsheet (.ods)", ".xlsx")
	}
	return errArchive
}

// unlock returns the zip file within an encrypted compound file, and refuses any other.
func unlock(data []byte, password string) ([]byte, error) {
	switch content, err := office.Identify(data); {
	case err != nil:
		return nil, fmt.Errorf("the Office file is damaged: %w", err)
	case content == office.LegacyWord:
		return nil, saveAs("a Word 97-2003 document (.doc)", ".docx or PDF")
	case content == office.LegacyExcel:
		return nil, saveAs("an Excel 97-2003 workbook (.xls)", ".xlsx")
	case content != office.Encrypted:
		return nil, errOtherOffice
	}
	plain, err := office.Decrypt(data, password)
	switch {
	case err == nil:
		return plain, nil
	case !errors.Is(err, office.ErrPassword):
		return nil, fmt.Errorf("the file is protected by a password, and %w; save a copy without the password", err)
	case password == "":
		return nil, errors.New("the file is protected by a password; give it with --password")
	}
	return nil, errors.New("the file is protected by a password, and the one given with --password does not open it")
}
