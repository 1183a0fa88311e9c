package office

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/richardlehane/mscfb"
	"github.com/xuri/excelize/v2"
)

// Compound tells what a file in Microsoft's older container holds.
type Compound uint8

// What a compound file may hold.
const (
	OtherCompound Compound = iota
	LegacyWord
	LegacyExcel
	Encrypted // a zip container, under a password
)

// ErrPassword is returned when a password does not open a file.
var ErrPassword = errors.New("wrong password")

// IsCompound reports whether data is in the older container.
func IsCompound(data []byte) bool {
	return bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"))
}

// Identify tells what a compound file holds by the names of its streams.
func Identify(data []byte) (Compound, error) {
	file, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return OtherCompound, err
	}
	for _, stream := range file.File {
		if len(stream.Path) > 0 {
			continue // part of an embedded object
		}
		switch stream.Name {
		case "EncryptedPackage":
			return Encrypted, nil
		case "WordDocument":
			return LegacyWord, nil
		case "Workbook", "Book":
			return LegacyExcel, nil
		}
	}
	return OtherCompound, nil
}

// Decrypt returns the zip container within an encrypted Word or Excel file.
func Decrypt(data []byte, password string) ([]byte, error) {
	const builtIn = "VelvetSweatshop" // with which Excel encrypts a workbook that is only protected from changes
	for _, attempt := range []string{password, builtIn} {
		plain, err := excelize.Decrypt(data, &excelize.Options{Password: attempt})
		if err != nil {
			return nil, fmt.Errorf("its encryption cannot be read: %w", err)
		}
		if IsZip(plain) { // excelize does not verify the password: a wrong one gives noise
			return plain, nil
		}
	}
	return nil, ErrPassword
}

// IsZip reports whether data starts as a zip file does.
func IsZip(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("PK\x05\x06"))
}
