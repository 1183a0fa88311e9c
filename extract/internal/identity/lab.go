package identity

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// company is a name that stands on a line without a label.
type company struct {
	name     string
	inMargin bool
}

// longestName is in words; more make a sentence.
const longestName = 10

func hasLegalForm(text string) bool {
	return hasWord(text, "ltd", "limited", "inc", "llc", "corp", "corporation", "gmbh", "ag", "oy", "ab", "bv", "srl", "sas", "pty", "plc", "co")
}

// soundsLikeLab tells whether a name has a word of the trade.
func soundsLikeLab(name string) bool {
	return hasWord(name, "test", "testing", "lab", "labs", "laborator*", "compliance", "certification*", "approvals", "inspection", "verification", "emc", "prüf*")
}

// nameAt returns the proper name that text starts with, up to its legal form if it has one.
func nameAt(text string) string {
	for _, end := range [...]string{"  ", "\n", "|", ";"} {
		text, _, _ = strings.Cut(text, end)
	}
	end, at, words := 0, 0, 0
	for word := range strings.SplitSeq(text, " ") {
		first, _ := utf8.DecodeRuneInString(word)
		isForm := words > 0 && hasLegalForm(word)
		switch {
		case end > 0 && !isForm && word != "&":
			return strings.TrimRight(text[:end], ",")
		case words == longestName, strings.Contains(word, ":"), unicode.IsLower(first) && !hasWord(word, "of", "and", "for", "de", "für", "co", "ltd"):
			return ""
		case isForm:
			end = at + len(word)
		}
		at, words = at+len(word)+1, words+1
	}
	return strings.TrimRight(text, ", ")
}

// labAt returns the name after a label. After one such as "Prepared by" a person may stand instead.
func labAt(text string, r rank) string {
	name := nameAt(strings.TrimLeft(strings.TrimPrefix(text, "Name"), " .:"))
	isCompany := hasLegalForm(name) || (r == labelled || soundsLikeLab(name)) && !hasWord(name, "engineer", "manager", "director", "technician", "report", "date", "by", "address", "location", "information", "accreditation*")
	if !isCompany || name == "" || isDigit(name[0]) || r != labelled && !strings.Contains(name, " ") {
		return ""
	}
	return name
}

func (s *search) noteCompany(l *line) {
	const longest = 160 // bytes of a letterhead with its address
	if len(l.text) > longest || !isLetter(l.text[0]) || !l.inMargin && !strings.Contains(l.text, " ") {
		return
	}
	name := nameAt(l.text)
	if hasLegalForm(name) || hasWord(name, "laboratories", "labs") {
		s.companies = append(s.companies, company{name, l.inMargin})
	}
}

// lab returns the company that is called the lab; or else one with a word of the trade in its name;
// or else the one on the letterhead, provided that the report names another as its client.
func (s *search) lab() string {
	if name := s.namedLab.value; name != "" && !s.isClient(name) {
		return name
	}
	var letterhead string
	for _, c := range s.companies {
		switch {
		case s.isClient(c.name):
		case soundsLikeLab(c.name):
			return c.name
		case c.inMargin && letterhead == "" && slices.ContainsFunc(s.clients, hasLegalForm):
			letterhead = c.name
		}
	}
	return letterhead
}

func (s *search) isClient(name string) bool {
	name = squeeze(name)
	return slices.ContainsFunc(s.clients, func(client string) bool { return strings.Contains(squeeze(client), name) })
}

// squeeze keeps the letters of a name, in lower case, so that "Co., Ltd." equals "CO.,LTD".
func squeeze(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}
