package vocabulary

import (
	_ "embed"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

//go:embed words.txt
var wordList string

// lexicon is a trie over the letters and digits of every phrase.
type lexicon struct {
	nodes []node
	// shallow holds the ASCII children of the root and of its own, which have too many to search.
	shallow [1 + len(initials)][utf8.RuneSelf]int32
	// spellable are the single words that a misspelling may be taken for, by their first letter.
	spellable [utf8.RuneSelf][]spelling
}

// initials get the first nodes after the root.
const initials = "abcdefghijklmnopqrstuvwxyz"

type node struct {
	letter         rune
	child, sibling int32
	entry          *entry
}

type entry struct {
	Meaning
	anyEnding bool
	// onePiece keeps a short word from being pieced together, as "ic" might from "i c".
	onePiece bool
}

type spelling struct {
	word  string
	entry *entry
}

const (
	shortWord     = 3 // letters up to which a word must stand in one piece
	spellableWord = 5 // letters from which one slip still tells which word was meant
)

var words = sync.OnceValue(func() *lexicon {
	l := &lexicon{nodes: make([]node, 1, 4096)}
	for _, r := range initials {
		l.grow(0, r)
	}
	names := meaningNames()
	for line := range strings.Lines(wordList) {
		head, phrases, found := strings.Cut(line, ":")
		if !found || line[0] == '#' {
			continue
		}
		var meaning Meaning
		for name := range strings.FieldsSeq(head) {
			known, ok := names[name]
			if !ok {
				panic("words.txt: unknown meaning " + name)
			}
			meaning.Add(known)
		}
		for phrase := range strings.SplitSeq(phrases, ",") {
			l.add(strings.TrimSpace(phrase), meaning)
		}
	}
	return l
})

func (l *lexicon) add(phrase string, meaning Meaning) {
	if phrase[0] == '[' {
		meaning = Meaning{Symbol: meaning.Cues}
	}
	at, letters := int32(0), 0
	for _, r := range phrase {
		if classOf(r) != separator {
			at = l.grow(at, r)
			letters++
		}
	}
	n := &l.nodes[at]
	if n.entry == nil {
		n.entry = &entry{anyEnding: strings.HasSuffix(phrase, "*")}
		plain := strings.IndexFunc(phrase, func(r rune) bool { return r > unicode.MaxASCII || !unicode.IsLetter(r) }) < 0
		n.entry.onePiece = plain && letters < shortWord
		if plain && letters >= spellableWord && meaning.Cues != 0 {
			l.spellable[phrase[0]] = append(l.spellable[phrase[0]], spelling{phrase, n.entry})
		}
	}
	n.entry.Add(meaning)
}

func (l *lexicon) grow(at int32, r rune) int32 {
	if next := l.step(at, r); next != 0 {
		return next
	}
	next := int32(len(l.nodes))
	l.nodes = append(l.nodes, node{letter: r, sibling: l.nodes[at].child})
	l.nodes[at].child = next
	if int(at) < len(l.shallow) && r < utf8.RuneSelf {
		l.shallow[at][r] = next
	}
	return next
}

// step returns the child of a node for a lower-case letter, or 0.
func (l *lexicon) step(at int32, r rune) int32 {
	if int(at) < len(l.shallow) && r < utf8.RuneSelf {
		return l.shallow[at][r]
	}
	next := l.nodes[at].child
	for next != 0 && l.nodes[next].letter != r {
		next = l.nodes[next].sibling
	}
	return next
}

// Misspelt returns the meaning of the known word that is one slip away from word:
// a letter wrong, lost, added or swapped with its neighbour.
func Misspelt(word string) (Meaning, bool) {
	if len(word) < spellableWord-1 {
		return Meaning{}, false
	}
	if word = strings.ToLower(word); word[0] >= utf8.RuneSelf {
		return Meaning{}, false
	}
	for _, s := range words().spellable[word[0]] {
		// In a short word, a wrong letter more often makes another word: "lower", "tower".
		if oneSlipApart(word, s.word) {
			return Meaning{Cues: s.entry.Cues}, true
		}
	}
	return Meaning{}, false
}

func oneSlipApart(a, b string) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	i := 0
	for i < len(a) && a[i] == b[i] {
		i++
	}
	switch {
	case len(b) == len(a)+1:
		return a[i:] == b[i+1:]
	case len(b) != len(a) || i == len(a):
		return false
	}
	swapped := i+1 < len(a) && a[i] == b[i+1] && a[i+1] == b[i] && a[i+2:] == b[i+2:]
	return swapped || a[i+1:] == b[i+1:]
}
