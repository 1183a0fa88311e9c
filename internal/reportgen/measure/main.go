// Measure audits generated reports and prints how well the audit does on them.
//
// Each seed gives a correct report, the same with one mistake, that again in
// another style, and the first with an input hidden.
//
//	go run ./internal/reportgen/measure -n 2000
//	go run ./internal/reportgen/measure -n 200 -layout prose -v -fault false-alarm
//	go run ./internal/reportgen/measure -seed 17 -out failed
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"sync"

	"rfaudit/internal/reportgen"
	"rfaudit/internal/reportgen/render"
	"rfaudit/internal/reportgen/trial"
)

type options struct {
	first, count uint64
	form         render.Form
	layout       reportgen.Layout
	method       reportgen.Method
	fault        trial.Fault
	verbose      bool
	// single shows one seed's reports, whether they fail or not.
	single bool
	folder string
}

func main() {
	debug.SetMaxStack(16 << 20) // runaway recursion in the audit ends at once, not after a gigabyte
	if err := run(os.Args[1:], os.Stdout); err != nil && !errors.Is(err, flag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "measure:", err)
		os.Exit(2)
	}
}

func run(args []string, out io.Writer) error {
	opts, err := parse(args)
	if err != nil {
		return err
	}
	board := newScoreboard()
	const batch = 64 // results are shown in order of seed, and only a batch is held at a time
	for first, end := opts.first, opts.first+opts.count; first < end; first += batch {
		rounds, err := opts.playAll(first, min(batch, end-first))
		if err != nil {
			return err
		}
		for _, r := range rounds {
			board.add(r)
			if err := opts.show(r, out); err != nil {
				return err
			}
		}
	}
	if opts.single {
		return nil
	}
	return board.print(out)
}

func parse(args []string) (options, error) {
	var opts options
	flags := flag.NewFlagSet("measure", flag.ContinueOnError)
	flags.Uint64Var(&opts.count, "n", 200, "number of seeds")
	flags.Uint64Var(&opts.first, "from", 1, "first seed")
	seed := flags.Uint64("seed", 0, "show this one seed, with its reports")
	choice(flags, &opts.form, "form", "force a form", render.Forms())
	choice(flags, &opts.layout, "layout", "force a layout", reportgen.Layouts())
	choice(flags, &opts.method, "method", "force a method", reportgen.Methods())
	choice(flags, &opts.fault, "fault", "list and save only one fault", []trial.Fault{
		trial.Unreadable, trial.FalseAlarm, trial.Unverified, trial.Missed, trial.ExtraAlarm, trial.CalledClean, restyled,
	})
	flags.BoolVar(&opts.verbose, "v", false, "list each failure")
	flags.StringVar(&opts.folder, "out", "", "save the failing reports in this `folder`")
	err := flags.Parse(args)
	if *seed != 0 {
		opts.first, opts.count, opts.single, opts.verbose = *seed, 1, true, true
	}
	return opts, err
}

func choice[T ~string](flags *flag.FlagSet, into *T, name, usage string, allowed []T) {
	flags.Func(name, fmt.Sprintf("%s: one of %v", usage, allowed), func(s string) error {
		if !slices.Contains(allowed, T(s)) {
			return fmt.Errorf("not one of %v", allowed)
		}
		*into = T(s)
		return nil
	})
}

func (o options) playAll(first, count uint64) ([]round, error) {
	rounds, errs := make([]round, count), make([]error, count)
	slots := make(chan struct{}, runtime.GOMAXPROCS(0))
	var group sync.WaitGroup
	for i := range count {
		slots <- struct{}{}
		group.Go(func() {
			rounds[i], errs[i] = o.play(context.Background(), first+i)
			<-slots
		})
	}
	group.Wait()
	return rounds, errors.Join(errs...)
}

// show lists a round's failures and saves its failing reports, as far as the options ask.
func (o options) show(r round, out io.Writer) error {
	var text strings.Builder
	for _, a := range r.attempts {
		failures := slices.DeleteFunc(slices.Clone(a.failures), func(f trial.Failure) bool { return o.fault != "" && f.Fault != o.fault })
		if len(failures) == 0 && !o.single {
			continue
		}
		ending := a.Spec.Style.Form.Extension()
		name := fmt.Sprintf("%d-%s%s", r.seed, a.name, ending)
		if err := o.save(name, a.Truth.Data); err != nil {
			return err
		}
		fmt.Fprintf(&text, "%s: %s (%s)\n", name, a.Audit.Status, strings.Join(a.features(), " "))
		if o.single && a.name == correctName && ending != ".pdf" && ending != ".docx" {
			text.Write(a.Truth.Data)
		}
		for _, f := range failures {
			fmt.Fprintf(&text, "    seed %d %s\n", r.seed, f)
		}
	}
	if !o.verbose {
		return nil
	}
	_, err := io.WriteString(out, text.String())
	return err
}

func (o options) save(name string, data []byte) error {
	if o.folder == "" {
		return nil
	}
	if err := os.MkdirAll(o.folder, 0o750); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(o.folder, name), data, 0o600)
}
