package crypt

import (
	"bytes"
	"cmp"
	"crypto/aes"
	"crypto/cipher"
	"crypto/md5"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/binary"
	"slices"

	"github.com/ledongthuc/pdf"
)

// handler holds an Encrypt dictionary. The algorithms are numbered as in ISO 32000-2, 7.6.4.
type handler struct {
	revision          int64
	method            string
	keySize           int // bytes
	owner, user       []byte
	ownerKey, userKey []byte // from revision 5
	permissions       uint32
	plainMetadata     bool
	fileID            []byte
}

func handlerOf(dict pdf.Value, fileID string) handler {
	raw := func(key string) []byte { return []byte(dict.Key(key).RawString()) }
	metadata := dict.Key("EncryptMetadata")
	h := handler{
		revision: dict.Key("R").Int64(), method: "V2", keySize: 5,
		owner: raw("O"), user: raw("U"), ownerKey: raw("OE"), userKey: raw("UE"),
		permissions: uint32(dict.Key("P").Int64()), plainMetadata: metadata.Kind() == pdf.Bool && !metadata.Bool(),
		fileID: []byte(fileID),
	}
	switch version := dict.Key("V").Int64(); {
	case version >= 4:
		h.method, h.keySize = cmp.Or(dict.Key("CF").Key(dict.Key("StmF").Name()).Key("CFM").Name(), "None"), md5.Size
	case version >= 2 && h.revision >= 3:
		h.keySize = min(max(int(dict.Key("Length").Int64()/8), h.keySize), md5.Size)
	}
	return h
}

func (h *handler) wellFormed() bool {
	if h.revision >= 5 {
		return len(h.owner) >= 48 && len(h.user) >= 48 && len(h.ownerKey) >= 32 && len(h.userKey) >= 32
	}
	return h.revision >= 2 && len(h.owner) >= 32 && len(h.user) >= 16
}

// secret returns the file's key, or nil when the password is neither the user's nor the owner's.
func (h *handler) secret(password []byte) []byte {
	if h.revision >= 5 {
		password = password[:min(len(password), 127)]
		if secret := h.unwrap(password, h.user, h.userKey, nil); secret != nil {
			return secret
		}
		return h.unwrap(password, h.owner, h.ownerKey, h.user[:48])
	}
	if secret := h.userSecret(password); secret != nil {
		return secret
	}
	// Algorithm 7: the owner's password decrypts the user's.
	return h.userSecret(h.scramble(h.stretch(padded(password), md5.Size), h.owner[:32]))
}

const padding = "\x28\xBF\x4E\x5E\x4E\x75\x8A\x41\x64\x00\x4E\x56\xFF\xFA\x01\x08\x2E\x2E\x00\xB6\xD0\x68\x3E\x80\x2F\x0C\xA9\xFE\x64\x53\x69\x7A"

func padded(password []byte) []byte { return slices.Concat(password, []byte(padding))[:len(padding)] }

// userSecret is algorithms 2 and 6.
func (h *handler) userSecret(password []byte) []byte {
	seed := slices.Concat(padded(password), h.owner[:32], binary.LittleEndian.AppendUint32(nil, h.permissions), h.fileID)
	if h.revision >= 4 && h.plainMetadata {
		seed = append(seed, 0xFF, 0xFF, 0xFF, 0xFF)
	}
	secret, proof := h.stretch(seed, h.keySize), []byte(padding)
	if h.revision >= 3 {
		sum := md5.Sum(append(proof, h.fileID...))
		proof = sum[:]
	}
	if !bytes.Equal(h.scramble(secret, proof)[:16], h.user[:16]) {
		return nil
	}
	return secret
}

// stretch hashes a seed into a key, feeding so many bytes of each round to the next.
func (h *handler) stretch(seed []byte, fed int) []byte {
	sum := md5.Sum(seed)
	if h.revision >= 3 {
		for range 50 {
			sum = md5.Sum(sum[:fed])
		}
	}
	return sum[:h.keySize]
}

// scramble applies RC4 once, or from revision 3 with twenty variants of the key. It is its own inverse.
func (h *handler) scramble(key, data []byte) []byte {
	data = applyRC4(key, data)
	for round := byte(1); round < 20 && h.revision >= 3; round++ {
		variant := slices.Clone(key)
		for i := range variant {
			variant[i] ^= round
		}
		data = applyRC4(variant, data)
	}
	return data
}

// unwrap is algorithm 2.A. An entry holds a hash, the salt that validates it and the salt for the key.
func (h *handler) unwrap(password, entry, wrapped, extra []byte) []byte {
	if !bytes.Equal(h.hash(password, entry[32:40], extra), entry[:32]) {
		return nil
	}
	return decryptBlocks(h.hash(password, entry[40:48], extra), make([]byte, aes.BlockSize), wrapped[:32])
}

// hash is algorithm 2.B, of which revision 5 has only the first step.
func (h *handler) hash(password, salt, extra []byte) []byte {
	first := sha256.Sum256(slices.Concat(password, salt, extra))
	sum := first[:]
	for round, last := 0, 0; h.revision >= 6 && (round < 64 || last > round-32); round++ {
		mixed := bytes.Repeat(slices.Concat(password, sum, extra), 64)
		cipher.NewCBCEncrypter(must(aes.NewCipher(sum[:16])), sum[16:32]).CryptBlocks(mixed, mixed)
		choice := 0
		for _, b := range mixed[:16] {
			choice += int(b)
		}
		digest := sha256.New()
		switch choice % 3 {
		case 1:
			digest = sha512.New384()
		case 2:
			digest = sha512.New()
		}
		digest.Write(mixed)
		sum, last = digest.Sum(nil), int(mixed[len(mixed)-1])
	}
	return sum[:32]
}
