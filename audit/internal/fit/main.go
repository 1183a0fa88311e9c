// Command fit fits the weights of all evidence to labelled reports, writes them to
// internal/evidence/weights.txt, and prints figures from five folds. Run it from the module's root:
//
//	go run ./audit/internal/fit [FOLDER...]
//
// It always fits on the project's own reports, cases and generator. Each FOLDER adds the labelled
// reports and filings below it. The same inputs give the same weights.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"os"

	"rfaudit/internal/evidence"
)

const (
	weightsPath = "internal/evidence/weights.txt"
	// rounds is how often the examples are drawn afresh, since the ways that are proposed depend on the weights.
	rounds = 4
	folds  = 5
)

type options struct {
	batches          string
	generated, worst int
	quick            bool
}

func main() {
	log.SetFlags(0)
	var o options
	flag.StringVar(&o.batches, "batches", "testdata/batches/*", "the project's own folders of labelled reports")
	flag.IntVar(&o.generated, "generated", 400, "how many generated reports to fit on")
	flag.IntVar(&o.worst, "worst", 0, "list so many of the examples that the weights fit worst")
	flag.BoolVar(&o.quick, "quick", false, "for trying a change: one round from the present weights, and no folds")
	flag.Parse()
	if err := o.run(context.Background(), flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func (o options) run(ctx context.Context, folders []string) error {
	documents, err := load(ctx, o.batches, folders, o.generated)
	if err != nil {
		return err
	}
	weights, count := evidence.Priors(), rounds
	if o.quick {
		weights, count = evidence.Fitted(), 1
	}
	var examples [][]evidence.Example
	for round := range count {
		examples = each(documents, func(d *document) []evidence.Example { return d.examples(ctx, weights) })
		best, loss, err := minimise(examples, weights)
		if err != nil {
			return err
		}
		for i := range best { // going halfway keeps the rounds from swinging between two readings
			if round > 0 || o.quick {
				best[i] = (best[i] + weights[i]) / 2
			}
		}
		weights = best
		log.Printf("round %d: %d documents, %.4f bits lost for each example", round+1, len(documents), loss)
	}
	if err := os.WriteFile(weightsPath, []byte(weights.String()), 0o644); err != nil {
		return fmt.Errorf("%w; run the command from the module's root", err)
	}
	if listWorst(os.Stdout, o.worst, documents, examples, weights); o.quick {
		return nil
	}
	return crossValidate(ctx, os.Stdout, documents, examples, weights)
}
