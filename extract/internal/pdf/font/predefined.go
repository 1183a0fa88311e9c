package font

import (
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// predefined is one of Adobe's East Asian encodings, which a PDF only names.
// Their codes are those of a common character set.
type predefined struct {
	charset   encoding.Encoding // nil when codes are Unicode
	halfWidth bool              // its ASCII characters are all half as wide as high
}

// predefinedNamed returns nil for Identity-H and Identity-V.
func predefinedNamed(name string) *predefined {
	has := func(part string) bool { return strings.Contains(name, part) }
	switch {
	case name == "" || has("Identity"):
		return nil
	case has("UCS2") || has("UTF16"):
		return &predefined{halfWidth: has("-HW-")}
	case has("RKSJ"):
		return &predefined{japanese.ShiftJIS, !has("msp") && !has("pv")}
	case has("GB"):
		return &predefined{simplifiedchinese.GBK, !has("GBKp") && !has("GBpc")}
	case has("B5"):
		return &predefined{traditionalchinese.Big5, !has("ETenms") && !has("B5pc")}
	case has("KSC"):
		return &predefined{korean.EUCKR, has("-HW-") || has("KSC-")}
	}
	return &predefined{japanese.EUCJP, true}
}

func (p *predefined) codeSize(first byte) int {
	halfWidthKana := p.charset == japanese.ShiftJIS && first >= 0xA0 && first <= 0xDF
	if p.charset != nil && first <= 0x80 || halfWidthKana {
		return 1
	}
	return 2
}

func (p *predefined) text(code uint32) []rune {
	if p.charset == nil || code <= '~' {
		return []rune{rune(code)}
	}
	raw := []byte{byte(code >> 8), byte(code)}
	if code <= 0xFF {
		raw = raw[1:]
	}
	text, err := p.charset.NewDecoder().Bytes(raw)
	if err != nil {
		return nil
	}
	return []rune(string(text))
}
