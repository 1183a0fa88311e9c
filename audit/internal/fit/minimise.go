package main

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/optimize"

	"rfaudit/internal/evidence"
)

// noise is the chance that a label is wrong. It bounds what one example can cost.
const noise = 0.003

// objective is the bits that some weights lose on the examples, and what it costs them to leave their priors.
type objective struct {
	examples [][]evidence.Example
	priors   evidence.Weights
}

// spread is how far a weight is expected to lie from its prior.
func spread(prior evidence.Bits) float64 { return 0.3 + math.Abs(float64(prior))/8 }

// wrongSign is what a weight pays for the other sign than its prior's.
const wrongSign = 200

// parts is into how many pieces the sum is cut. It is fixed, so that the result does not depend on the machine.
const parts = 8

func (o objective) at(x, gradient []float64) (loss float64) {
	for i, prior := range o.priors {
		off := (x[i] - float64(prior)) / spread(prior)
		loss, gradient[i] = loss+off*off/2, off/spread(prior)
		if x[i]*float64(prior) < 0 { // evidence may count for nothing, but not for the other side
			loss, gradient[i] = loss+wrongSign*x[i]*x[i]/2, gradient[i]+wrongSign*x[i]
		}
	}
	defer func() {
		for i, piece := range evidence.Declared() {
			if piece.Exact {
				gradient[i] = 0
			}
		}
	}()
	type part struct {
		loss     float64
		gradient []float64
	}
	for _, p := range each(slices.Collect(slices.Chunk(o.examples, len(o.examples)/parts+1)), func(examples [][]evidence.Example) part {
		gradient := make([]float64, len(x))
		return part{lossOn(examples, x, gradient), gradient}
	}) {
		loss += p.loss
		floats.Add(gradient, p.gradient)
	}
	return loss
}

// lossOn returns the bits that weights lose on the examples of some documents, and adds the slope of that to gradient.
func lossOn(documents [][]evidence.Example, x, gradient []float64) (loss float64) {
	var odds []float64
	for _, examples := range documents {
		for _, e := range examples {
			odds = odds[:0]
			top := math.Inf(-1)
			for _, option := range e.Options {
				score := 0.0
				for _, a := range option.Amounts {
					score += x[a.Piece] * a.Of
				}
				odds, top = append(odds, score), max(top, score)
			}
			all, right := 0.0, 0.0
			for i, option := range e.Options {
				odds[i] = math.Exp2(odds[i] - top)
				if all += odds[i]; option.Right {
					right += odds[i]
				}
			}
			chance := noise + (1-noise)*right/all
			loss -= e.Importance * math.Log2(chance)
			for i, option := range e.Options {
				slope := right / all
				if option.Right {
					slope--
				}
				slope *= e.Importance * (1 - noise) / chance * odds[i] / all
				for _, a := range option.Amounts {
					gradient[a.Piece] += slope * a.Of
				}
			}
		}
	}
	return loss
}

// minimise returns the weights that lose least, to two decimals, and their loss for each example.
func minimise(examples [][]evidence.Example, start evidence.Weights) (evidence.Weights, float64, error) {
	o := objective{examples, evidence.Priors()}
	x, gradient := numbers(start), make([]float64, len(start))
	// The method asks for the gradient at the point whose loss it has just asked for.
	problem := optimize.Problem{
		Func: func(x []float64) float64 { return o.at(x, gradient) },
		Grad: func(into, _ []float64) { copy(into, gradient) },
	}
	result, err := optimize.Minimize(problem, x, &optimize.Settings{MajorIterations: 60, GradientThreshold: 0.1}, &optimize.LBFGS{})
	if result == nil {
		return nil, 0, err
	}
	weights, total := make(evidence.Weights, len(x)), 0.0
	for i, w := range result.X {
		weights[i] = evidence.Bits(math.Round(w*100) / 100)
	}
	for _, some := range examples {
		for _, e := range some {
			total += e.Importance
		}
	}
	return weights, result.F / total, nil
}

func numbers(weights evidence.Weights) []float64 {
	x := make([]float64, len(weights))
	for i, w := range weights {
		x[i] = float64(w)
	}
	return x
}

// listWorst prints the examples that the weights lose most on: wrong labels, or evidence that is missing.
func listWorst(out io.Writer, count int, documents []*document, examples [][]evidence.Example, weights evidence.Weights) {
	type row struct {
		loss float64
		name string
	}
	var rows []row
	x, unused := numbers(weights), make([]float64, len(weights))
	for i, some := range examples {
		for _, e := range some {
			rows = append(rows, row{lossOn([][]evidence.Example{{e}}, x, unused), documents[i].name + ": " + e.Name})
		}
	}
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(b.loss, a.loss) })
	for _, r := range rows[:min(count, len(rows))] {
		fmt.Fprintf(out, "%5.1f  %s\n", r.loss, r.name)
	}
}
