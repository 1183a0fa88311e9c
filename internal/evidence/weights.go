package evidence

import (
	_ "embed"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// Weights holds a weight for every piece, by its ID.
type Weights []Bits

//go:embed weights.txt
var weightsFile string

// Fitted returns the weights that the program runs with.
var Fitted = sync.OnceValue(func() Weights {
	weights, _ := Parse(weightsFile)
	return weights
})

// Unfitted names the pieces that weights.txt has no weight for.
func Unfitted() []string {
	_, missing := Parse(weightsFile)
	return missing
}

// Priors returns the weights that a fit starts from.
func Priors() Weights {
	weights, _ := Parse("")
	return weights
}

// Parse reads lines of "name weight remark". A piece without one keeps its prior, and is named.
func Parse(text string) (weights Weights, missing []string) {
	stated := make(map[string]Bits, len(declared))
	for line := range strings.Lines(text) {
		name, rest, _ := strings.Cut(line, " ")
		numeral, _, _ := strings.Cut(strings.TrimSpace(rest), " ")
		if weight, err := strconv.ParseFloat(numeral, 64); err == nil {
			stated[name] = Bits(weight)
		}
	}
	for _, piece := range declared {
		weight, ok := stated[piece.Name]
		if !ok {
			missing = append(missing, piece.Name)
		}
		if !ok || piece.Exact {
			weight = piece.Prior
		}
		weights = append(weights, weight)
	}
	return weights, missing
}

// String gives the text of a weights file, with a paragraph for each family of pieces.
func (w Weights) String() string {
	lines := make([]string, len(w))
	for id, piece := range declared {
		lines[id] = fmt.Sprintf("%-28s %6.2f  %s\n", piece.Name, w[id], piece.Says)
	}
	family := func(line string) string { return line[:strings.IndexAny(line, ". ")] }
	slices.SortStableFunc(lines, func(a, b string) int { return strings.Compare(family(a), family(b)) })
	var text strings.Builder
	text.WriteString("# The weight of each piece of evidence, in bits. Written by: go run ./audit/internal/fit\n")
	for i, line := range lines {
		if i == 0 || family(line) != family(lines[i-1]) {
			text.WriteByte('\n')
		}
		text.WriteString(line)
	}
	return text.String()
}

// Sum returns the weight of some amounts of evidence.
func (w Weights) Sum(amounts []Amount) (sum Bits) {
	for _, a := range amounts {
		sum += w[a.Piece] * Bits(a.Of)
	}
	return sum
}
