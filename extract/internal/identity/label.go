package identity

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"
)

type field uint8

const (
	fccID field = iota
	reportNumber
	issueDate
	lab
	client
	// unrelated is for a phrase that holds a label and means something else.
	unrelated
)

// label is a phrase that announces a field. Case, spaces and full stops within it do not count.
type label struct {
	phrase string
	field  field
	rank   rank
}

// labels are listed by first letter; of two that start alike, the longer comes first.
var labels = ['z' + 1][]label{
	'a': {{"applicant", client, hinted}, {"auftraggeber", client, hinted}, {"ausstellungsdatum", issueDate, labelled}},
	'b': {{"berichtnr", reportNumber, labelled}, {"berichtsnummer", reportNumber, labelled}},
	'c': {{"containsfccid", unrelated, hinted}, {"client", client, hinted}, {"customer", client, hinted}},
	'd': {
		{"dateofissue", issueDate, labelled}, {"dateofreport", issueDate, labelled}, {"dateissued", issueDate, labelled},
		{"date", issueDate, hinted}, {"datum", issueDate, hinted},
		{"documentnumber", reportNumber, hinted}, {"documentno", reportNumber, hinted},
	},
	'f': {{"fccidentifier", fccID, labelled}, {"fccid", fccID, labelled}, {"factory", client, hinted}},
	'g': {{"grantee", client, hinted}},
	'h': {{"hersteller", client, hinted}},
	'i': {
		{"issuedate", issueDate, labelled}, {"issueddate", issueDate, labelled}, {"issuedon", issueDate, labelled},
		{"issuedby", lab, hinted}, {"issuedto", client, hinted}, {"issuedfor", client, hinted}, {"issued", issueDate, hinted},
	},
	'l': {{"laboratoryname", lab, labelled}, {"laboratory", lab, hinted}, {"labname", lab, labelled}},
	'm': {{"manufacturer", client, hinted}},
	'o': {{"onbehalfof", client, hinted}},
	'p': {{"preparedby", lab, hinted}, {"preparedfor", client, hinted}, {"performedby", lab, hinted}},
	'r': {
		{"reportnumber", reportNumber, labelled}, {"reportno", reportNumber, labelled}, {"reportid", reportNumber, labelled},
		{"reportreferenceno", reportNumber, labelled}, {"reportreference", reportNumber, labelled}, {"reportrefno", reportNumber, labelled},
		{"reportdate", issueDate, labelled}, {"report", reportNumber, hinted}, {"releasedate", issueDate, hinted},
		{"registrationnumber", reportNumber, hinted},
	},
	't': {
		{"testinglaboratory", lab, labelled}, {"testlaboratory", lab, labelled}, {"testinglab", lab, labelled}, {"testlab", lab, labelled},
		{"testfirm", lab, labelled}, {"testhouse", lab, labelled}, {"testedby", lab, hinted}, {"testfacility", lab, hinted},
	},
}

// labelsIn yields each label of a line, and the text that follows it.
func labelsIn(text string) iter.Seq2[*label, string] {
	return func(yield func(*label, string) bool) {
		for i := 0; i < len(text); i++ {
			if !isLetter(text[i]) {
				continue
			}
			if found, end := labelAt(text, i); found != nil {
				if found.stands(text[:i]) && !yield(found, trimLeader(text[end:])) {
					return
				}
				i = end - 1
			}
			for i+1 < len(text) && isLetter(text[i+1]) {
				i++
			}
		}
	}
}

func labelAt(text string, start int) (*label, int) {
	const shortest = len("date")
	if len(text)-start < shortest || !isLetter(text[start]) {
		return nil, 0
	}
	candidates := labels[text[start]|0x20]
	for i := range candidates {
		if candidates[i].phrase[1] != text[start+1]|0x20 {
			continue
		}
		if end := phraseEnd(text, start, candidates[i].phrase); end > 0 {
			return &candidates[i], end
		}
	}
	return nil, 0
}

// phraseEnd returns the end of a phrase that stands at text[i] as whole words, or 0.
func phraseEnd(text string, i int, phrase string) int {
	for ; i < len(text) && phrase != ""; i++ {
		switch c := text[i]; {
		case c|0x20 == phrase[0]:
			phrase = phrase[1:]
		case c != ' ' && c != '.' && c != '-':
			return 0
		}
	}
	if phrase != "" || i < len(text) && isLetter(text[i]) {
		return 0
	}
	return i
}

// stands tells whether a phrase is a label after the given text. The date in "Test date" is
// another date, and "see report no. 12" cites another report.
func (l *label) stands(before string) bool {
	if strings.HasSuffix(before, "  ") {
		return true
	}
	before = strings.TrimRight(before, " ")
	word := before[strings.LastIndexByte(before, ' ')+1:]
	switch {
	case word == "":
		return true
	case l.field == issueDate && l.rank == hinted:
		last := word[len(word)-1]
		return !isLetter(last) && last != '.'
	case l.field == lab, l.field == client && l.phrase != "onbehalfof":
		return word[0] < 'a' || word[0] > 'z' // not within a sentence
	case l.field == reportNumber:
		return !hasWord(before, "see", "refer", "from", "in", "to", "original", "replaces", "supersedes")
	}
	return true
}

// trimLeader drops the colon and the dots that lead from a label to its value.
func trimLeader(text string) string {
	return strings.TrimLeftFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// hasWord tells whether text holds one of the words, in any case. One that ends in * has any ending.
func hasWord(text string, words ...string) bool {
	for field := range strings.FieldsFuncSeq(text, func(r rune) bool { return r < utf8.RuneSelf && !isLetter(byte(r)) }) {
		for _, word := range words {
			if word[0] != field[0]|0x20 {
				continue
			}
			stem, isStem := strings.CutSuffix(word, "*")
			if strings.EqualFold(field, stem) || isStem && len(field) > len(stem) && strings.EqualFold(field[:len(stem)], stem) {
				return true
			}
		}
	}
	return false
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

func isDigit(c byte) bool { return c >= '0' && c <= '9' }
