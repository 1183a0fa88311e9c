package quantity

import (
	"slices"

	"rfaudit/extract/internal/token"
	"rfaudit/extract/internal/vocabulary"
	m "rfaudit/internal/measure"
)

// sentence is the run of tokens being read.
type sentence struct {
	from, to   int
	quotesRule bool
}

// longestTitle is the most tokens in a line that names the radio of what follows.
const longestTitle = 10

// longestLead is the most tokens in the name of a radio that opens a line.
const longestLead = 7

// longestMode is the same for a line that only names a mode.
const longestMode = 4

// titleReach is how many blocks after such a line a table is still about that radio. Prose is for three times as long.
const titleReach = 6

// beginSentence finds the sentence that starts at a token and notes what it says as a whole.
func (r *reader) beginSentence(from int) {
	var all vocabulary.Meaning
	to, worked, symbolic := from, false, false
	for ; to < len(r.tokens) && (to == from || !r.startsSentence(to)); to++ {
		all.Add(r.tokens[to].Meaning)
		if e := r.within[to]; e != 0 && !r.expressions[e-1].Symbolic {
			worked = true
		}
		symbolic = symbolic || r.tokens[to].Kind == token.Close && r.tokens.At(to+1).IsOperator('/') && r.within[to] == 0 ||
			r.tokens[to].Kind == token.Root && r.tokens.At(to+2).IsOperator('/') && r.tokens.At(to+3).Text == "x"
	}
	tokens := r.tokens[from:to]
	r.sentence = sentence{from, to, (all.Grammar.Has(vocabulary.Rule) || symbolic || spansRuleRanges(tokens)) && !worked && r.cell == nil}
	if r.background[tokens[0].Block] {
		return
	}
	r.content.Topics |= all.Topics
	r.content.Cues |= all.Cues
	if r.cell != nil {
		return
	}
	if !r.inTable && (all.Topics.Has(m.Exposure&^m.OnExposure) || all.Cues.Has(m.Regimes) && len(tokens) <= longestTitle) {
		r.section = m.Citation{Topics: all.Topics, Cues: all.Cues}
	}
	if int(tokens[0].Block)-r.titleBlock > 3*titleReach && r.title.Name != "" {
		r.title = &m.Subject{}
	}
	if all.Radios != 0 && len(tokens) <= longestTitle && tokens[0].Gap >= token.Line {
		r.titleBlock = int(tokens[0].Block)
		if title := subjectIn(tokens, false); !slices.Equal(title.Words, r.title.Words) {
			if r.title = title; !slices.ContainsFunc(tokens, func(t token.Token) bool { return t.Cues.Has(m.Heads &^ (m.SaysResult | m.SaysChannel)) }) {
				r.passages.next()
			}
		}
	}
	if last := len(tokens) - 1; all.Radios == 0 && all.Cues == 0 && last > 1 && last <= longestMode && tokens[0].Text == "For" && tokens[0].Gap >= token.Line && tokens[last].Kind == token.Colon {
		r.title, r.titleBlock = subjectIn(tokens[1:last], true), int(tokens[0].Block) // "For Mode B:" ends what was said of the last radio
	}
	if colon := slices.IndexFunc(tokens[:min(len(tokens), longestLead)], func(t token.Token) bool { return t.Kind == token.Colon }); colon > 0 && len(tokens) > longestTitle && tokens[0].Gap >= token.Line {
		if lead := subjectIn(tokens[:colon], false); lead != nil { // "Wi-Fi: …" holds for all of its line
			r.title, r.titleBlock = lead, int(tokens[0].Block)
		}
	}
	if !r.sentence.quotesRule {
		r.noteClaim(tokens, all)
	}
}

// spansRuleRanges spots a table of limits that is set as lines, by the frequencies at which its ranges meet.
func spansRuleRanges(tokens token.Stream) bool {
	const fewest = 3
	edges := 0
	for _, edge := range [...]float64{1.34, 48, 300, 1500, 6000, 100e3} {
		if slices.ContainsFunc(tokens, func(t token.Token) bool { return t.Kind == token.Number && t.Value == edge }) {
			edges++
		}
	}
	return edges >= fewest && slices.ContainsFunc(tokens, func(t token.Token) bool { return t.Text == "f" })
}

// startsSentence tells whether a new sentence or labelled line starts at token i.
func (r *reader) startsSentence(i int) bool {
	t, before := &r.tokens[i], &r.tokens[i-1]
	if r.within[i] != 0 && r.within[i] == r.within[i-1] {
		return false
	}
	if before.Kind == token.Stop {
		return true
	}
	if before.Kind == token.Comma || before.Kind == token.Operator || before.Kind == token.Equals || before.Grammar.Has(vocabulary.Preposition|vocabulary.Article) {
		return false
	}
	if t.Gap >= token.Line && t.Kind == token.Open && r.tokens.At(i+1).Capitalised() && r.tokens.At(i+1).Grammar != 0 {
		return true // a remark in brackets
	}
	return t.Gap == token.Paragraph && t.Kind != token.Equals && t.Kind != token.Less && (t.Kind != token.Word || t.Capitalised() || t.Text[0] > 'z') ||
		t.Gap == token.Line && (t.Capitalised() && !t.IsUnit() || t.IsOperator('*') || t.IsOperator('-'))
}

// noteClaim records a sentence that says the device passes, or what transmits together.
func (r *reader) noteClaim(tokens token.Stream, all vocabulary.Meaning) {
	negated := all.Grammar.Has(vocabulary.Negation)
	offersChoice := slices.ContainsFunc(tokens, func(t token.Token) bool { return t.Text == "or" })
	if all.Cues.Has(m.SaysSimultaneous) && !negated && !offersChoice && all.Radios&(all.Radios-1) != 0 {
		r.content.Together = append(r.content.Together, m.Group{Span: spanOf(tokens), Radios: all.Radios})
	}
	needsTest := all.Grammar.Has(vocabulary.Required) && all.Cues.Has(m.SaysSAR|m.SaysResult|m.SaysMPE) && !all.Grammar.Has(vocabulary.Pass)
	switch {
	case all.Grammar.Has(vocabulary.Pass) && !negated, needsTest && negated,
		all.Grammar.Has(vocabulary.Pass) && all.Grammar.Has(vocabulary.Required):
		r.content.Claims = append(r.content.Claims, m.Claim{Span: spanOf(tokens), Passes: true})
	case all.Grammar.Has(vocabulary.Fail) != negated && all.Grammar.Has(vocabulary.Fail|vocabulary.Pass) && len(tokens) <= longestTitle && !all.Cues.Has(m.SaysSAR),
		needsTest && len(tokens) <= longestTitle:
		r.content.Claims = append(r.content.Claims, m.Claim{Span: spanOf(tokens)})
	}
}

// spanOf returns the place of the word that carries a sentence's claim.
func spanOf(tokens token.Stream) m.Span {
	for i := range tokens {
		if t := &tokens[i]; t.Grammar.Has(vocabulary.Pass|vocabulary.Fail|vocabulary.Required) || t.Cues.Has(m.SaysSimultaneous) {
			return t.Span()
		}
	}
	return tokens[0].Span()
}
