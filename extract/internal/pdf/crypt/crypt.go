// Package crypt decrypts the streams of a PDF under the standard security handler, revisions 2 to 6.
package crypt

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/md5"
	"crypto/rc4"
	"errors"
	"slices"

	"github.com/ledongthuc/pdf"
	"golang.org/x/text/encoding/charmap"
)

// The reasons why a file stays locked.
var (
	ErrPassword = errors.New("the password does not open the file")
	ErrMethod   = errors.New("the PDF is locked with a certificate or a rights-management plug-in; save an unprotected copy")
)

// Key decrypts the streams of one file.
type Key struct {
	secret []byte
	method string // V2 (RC4), AESV2, AESV3 or None
}

// Unlock returns the key for an Encrypt dictionary and the first part of the file's ID.
// It tries the empty password, and the given one as the user's and as the owner's.
func Unlock(dict pdf.Value, fileID, password string) (*Key, error) {
	h := handlerOf(dict, fileID)
	if dict.Key("Filter").Name() != "Standard" || h.revision > 6 {
		return nil, ErrMethod
	}
	if !h.wellFormed() {
		return nil, errors.New("its encryption dictionary is broken")
	}
	// Old revisions want Latin-1, new ones UTF-8.
	latin, _ := charmap.Windows1252.NewEncoder().String(password)
	for _, candidate := range slices.Compact([]string{"", password, latin}) {
		if secret := h.secret([]byte(candidate)); secret != nil {
			return &Key{secret: secret, method: h.method}, nil
		}
	}
	return nil, ErrPassword
}

// Decrypt returns the plain bytes of the stream with the given object number and generation.
func (k *Key) Decrypt(data []byte, number uint32, generation uint16) []byte {
	objectKey := func(salt string) []byte {
		object := []byte{byte(number), byte(number >> 8), byte(number >> 16), byte(generation), byte(generation >> 8)}
		sum := md5.Sum(slices.Concat(k.secret, object, []byte(salt)))
		return sum[:min(len(k.secret)+len(object), len(sum))]
	}
	switch k.method {
	case "V2":
		return applyRC4(objectKey(""), data)
	case "AESV2":
		return decryptAES(objectKey("sAlT"), data)
	case "AESV3":
		return decryptAES(k.secret, data)
	}
	return data
}

func applyRC4(key, data []byte) []byte {
	out := make([]byte, len(data))
	must(rc4.NewCipher(key)).XORKeyStream(out, data)
	return out
}

// decryptAES decrypts padded data that starts with its initialisation vector.
func decryptAES(key, data []byte) []byte {
	if len(data) < 2*aes.BlockSize {
		return nil
	}
	plain := decryptBlocks(key, data[:aes.BlockSize], data[aes.BlockSize:len(data)&^(aes.BlockSize-1)])
	if padding := int(plain[len(plain)-1]); padding <= aes.BlockSize {
		return plain[:len(plain)-padding]
	}
	return plain
}

func decryptBlocks(key, vector, data []byte) []byte {
	plain := make([]byte, len(data))
	cipher.NewCBCDecrypter(must(aes.NewCipher(key)), vector).CryptBlocks(plain, data)
	return plain
}

// must unwraps a cipher. Making one fails only for a key of the wrong size, which wellFormed rules out.
func must[Cipher any](c Cipher, err error) Cipher {
	if err != nil {
		panic(err)
	}
	return c
}
