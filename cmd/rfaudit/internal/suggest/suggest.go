// Package suggest finds the word that a user probably meant.
package suggest

import (
	"fmt"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Nearest returns the known word that is a few slips away from word, or else one that contains it.
func Nearest(word string, known []string) (nearest string, found bool) {
	const shortestPart = 3
	word = strings.ToLower(word)
	least := 2 + len(word)/4
	for _, candidate := range known {
		if distance := levenshtein.ComputeDistance(word, candidate); distance < least {
			nearest, least = candidate, distance
		}
	}
	for _, candidate := range known {
		if nearest == "" && len(word) >= shortestPart && strings.Contains(candidate, word) {
			nearest = candidate
		}
	}
	return nearest, nearest != ""
}

// Unknown returns the error for a word that is not among the known ones of its kind.
// The advice stands in when none of them is near.
func Unknown(kind, word string, known []string, advice string) error {
	if nearest, found := Nearest(word, known); found {
		advice = fmt.Sprintf("did you mean %q?", nearest)
	}
	return fmt.Errorf("unknown %s %q; %s", kind, word, advice)
}

// OneOf is Unknown for a set so small that it can be listed.
func OneOf(kind, word string, known []string) error {
	return Unknown(kind, word, known, "choose one of "+strings.Join(known, ", "))
}
