// Package token cuts text into numbers, words and signs.
package token

import (
	"rfaudit/extract/internal/vocabulary"
	"rfaudit/internal/measure"
)

// Kind tells what a token is.
type Kind uint8

// The kinds of token.
const (
	Word Kind = iota
	Number
	Operator // Sign is one of + - * / ^
	Root
	Pi
	Open
	Close
	Equals
	Less
	Greater
	PlusMinus
	Tilde
	Colon
	Comma
	Stop // the end of a sentence
	Mark // any other sign
)

// Gap is the space before a token.
type Gap uint8

// The gaps, from narrow to wide.
const (
	Glued Gap = iota
	Space
	Wide // several spaces, as between columns
	Line
	Paragraph
)

// Token is a number, word or sign and its place.
type Token struct {
	Kind Kind
	Gap  Gap
	Sign byte         // of an Operator
	Unit measure.Unit // for a Word that spells one
	// Known is set on a Word that is part of a known phrase. The phrase's first token has its Meaning.
	Known bool
	vocabulary.Meaning
	Block, Cell, Start int32
	Text               string
	// Value and Step are a Number's value and one unit of its last printed digit.
	Value, Step float64
}

// Span returns the token's place.
func (t *Token) Span() measure.Span {
	return measure.Span{Block: int(t.Block), Cell: int(t.Cell), Start: int(t.Start), End: int(t.Start) + len(t.Text)}
}

// IsUnit tells whether the token spells a unit.
func (t *Token) IsUnit() bool { return t.Unit != measure.None }

// IsOperator tells whether the token is the given arithmetic sign.
func (t *Token) IsOperator(sign byte) bool { return t.Kind == Operator && t.Sign == sign }

// Capitalised tells whether the token starts with a capital letter.
func (t *Token) Capitalised() bool { return t.Text != "" && t.Text[0] >= 'A' && t.Text[0] <= 'Z' }

// Stream is a run of tokens in reading order.
type Stream []Token

var beyond = Token{Kind: Stop, Gap: Paragraph}

// At returns the token at i. Beyond either end stands a full stop, which must not be changed.
func (s Stream) At(i int) *Token {
	if i < 0 || i >= len(s) {
		return &beyond
	}
	return &s[i]
}

// UnitAfter returns the unit that follows token i, bare or in brackets, and the index after it.
func (s Stream) UnitAfter(i int) (measure.Unit, int) {
	next := s.At(i + 1)
	switch {
	case next.IsUnit() && next.Gap >= Line && (len(next.Text) > 1 || s.At(i+2).Gap >= Line) && s.At(i+2).Kind != Colon && s.At(i+2).Kind != Equals,
		next.IsUnit() && next.Gap == Wide && (s.At(i+2).Gap >= Wide || s.At(i+2).Kind == Close),
		next.IsUnit() && next.Gap <= Space,
		next.IsUnit() && next.Gap == Wide && len(next.Text) > 1 && s.At(i+2).Kind != Operator:
		return next.Unit, i + 2
	case next.Kind == Open && next.Gap < Paragraph && s.At(i+2).IsUnit() && s.At(i+3).Kind == Close:
		return s.At(i + 2).Unit, i + 4
	}
	return measure.None, i + 1
}
