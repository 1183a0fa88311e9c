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

// namesTheTrade tells whether a name says that its bearer tests or certifies.
func namesTheTrade(name string) bool {
	return hasWord(name, "test", "testing", "compliance", "certification*", "approvals", "inspection", "verification", "emc", "prüf*")
}

// namesALab tells whether a name has a word that makers of devices use too.
func namesALab(name string) bool { return hasWord(name, "lab", "labs", "labor*") }

// nameAt returns the proper name that text starts with, up to its legal form if it has one.
func nameAt(text string) string {
	text, _, _ = strings.Cut(text, "  ")
	text, _, _ = strings.Cut(text, "\n")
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
	isCompany := hasLegalForm(name) || (r == labelled || namesTheTrade(name) || namesALab(name)) && !hasWord(name, "engineer", "manager", "director", "technician", "report", "date", "by", "address", "location", "information", "accreditation*")
	if !isCompany || name == "" || isDigit(name[0]) || r != labelled && !strings.Contains(name, " ") {
		return ""
	}
	return name
}

func (s *search) noteCompany(l *line) {
	const longest = 160 // bytes of a letterhead with its address
	if len(l.text) > longest || !strings.Contains(l.text, " ") {
		return
	}
	for rest := strings.TrimPrefix(l.text, "© "); rest != ""; rest = strings.TrimLeft(rest, " ") {
		var part string
		part, rest, _ = strings.Cut(rest, "  ")
		if part = strings.TrimSpace(part); !strings.Contains(part, " ") || !isLetter(part[0]) {
			continue
		}
		if name := nameAt(part); hasLegalForm(name) || hasWord(name, "laboratories", "labs") {
			s.companies = append(s.companies, company{name, l.inMargin})
		}
	}
}

// lab returns the likeliest lab that is not the client. A letterhead counts only where the report
// names another company as its client, since applicants write such reports too.
func (s *search) lab() string {
	var best candidate
	offer := func(name string, r rank) {
		if r > best.rank && name != "" && !s.isClient(name) {
			best.offer(name, r)
		}
	}
	const letterhead, shortName, tradeName, fullName = 1, 2, 3, 4
	if name := s.namedLab.value; hasLegalForm(name) {
		offer(name, fullName)
	} else {
		offer(name, shortName)
	}
	hasClient := slices.ContainsFunc(s.clients, hasLegalForm)
	for _, c := range s.companies {
		if namesTheTrade(c.name) || namesALab(c.name) && (hasClient || s.number.value != "") {
			offer(c.name, tradeName)
		} else if c.inMargin && hasClient {
			offer(c.name, letterhead)
		}
	}
	return best.value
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
