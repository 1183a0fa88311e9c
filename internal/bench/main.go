//go:build linux

// Command bench measures rfaudit against its speed targets, side by side with pdftotext,
// and prints the table of docs/development/performance.md. It runs on Linux.
//
//	go run ./internal/bench [flags] FOLDER...
package main

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

// bench is the set-up that all measurements share.
type bench struct {
	rfaudit string
	scratch string
	pdfs    []string
	reports int
	runs    int
}

// result is one row of the table.
type result struct {
	work, measured, target string
	met                    bool
}

func main() {
	b := &bench{}
	flag.StringVar(&b.rfaudit, "rfaudit", "", "measure this `program`, not a fresh build")
	flag.IntVar(&b.reports, "reports", 10_000, "`number` of generated reports; the large scan has ten times as many")
	flag.IntVar(&b.runs, "runs", 5, "take the median of this `number` of runs")
	only := flag.String("only", "pdf,start,text,size", "the `parts` to run; there are also ocr and filing")
	flag.Parse()
	if err := b.run(flag.Args(), strings.Split(*only, ",")); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run(folders, parts []string) (err error) {
	if b.runs < 1 || b.reports < 1 {
		return errors.New("-runs and -reports must be 1 or more")
	}
	if b.scratch, err = os.MkdirTemp("", "rfaudit-bench"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(b.scratch)) }()
	if err := errors.Join(b.findPDFs(folders), b.build(), adoptOrphans()); err != nil {
		return err
	}
	measurements := map[string]func() ([]result, error){
		"pdf": b.allPDFs, "start": b.shortPDFs, "text": b.textReports, "size": b.largeReports, "ocr": b.scannedPDFs, "filing": b.filings,
	}
	fmt.Printf("%s, %d cores, %s; median of %d runs.\n\n", processor(), runtime.NumCPU(), runtime.Version(), b.runs)
	fmt.Println("| Work | Measured | Target | Met |\n| --- | --- | --- | --- |")
	for _, part := range parts {
		measure, known := measurements[part]
		if !known {
			return fmt.Errorf("there is no part %q", part)
		}
		results, err := measure()
		if err != nil {
			return err
		}
		for _, r := range results {
			fmt.Printf("| %s | %s | %s | %s |\n", r.work, r.measured, r.target, map[bool]string{true: "yes", false: "no"}[r.met])
		}
	}
	return nil
}

func (b *bench) findPDFs(folders []string) error {
	for _, folder := range folders {
		err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && strings.EqualFold(filepath.Ext(path), ".pdf") {
				b.pdfs = append(b.pdfs, path)
			}
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// build compiles rfaudit as a release does.
func (b *bench) build() error {
	if b.rfaudit != "" {
		return nil
	}
	b.rfaudit = filepath.Join(b.scratch, "rfaudit")
	cmd := exec.Command("go", "build", "-o", b.rfaudit, "rfaudit/cmd/rfaudit")
	cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0"), os.Stderr
	return cmd.Run()
}

func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo") // the architecture will do without it
	for line := range strings.Lines(string(info)) {
		if key, name, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == "model name" {
			return strings.TrimSpace(name)
		}
	}
	return runtime.GOARCH
}
