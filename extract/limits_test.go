package extract_test

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"rfaudit/extract"
	"rfaudit/extract/internal/pdf/pdftest"
)

func TestEachLimitFromBothSides(t *testing.T) {
	const mebibyte = 1 << 20
	short := pdftest.Pages(slices.Repeat([]string{pdftest.Text("4 dBm")}, 3)...)
	inflating := pdftest.Pages(strings.Repeat(" ", 6000), strings.Repeat(" ", 4000))
	blanks := pdftest.Pages(strings.Repeat(" ", 24*mebibyte))
	type limits = extract.Limits
	for _, test := range []struct {
		name           string
		data           []byte
		enough, little limits
		want           string
	}{
		{"size", short, limits{FileSize: int64(len(short))}, limits{FileSize: int64(len(short)) - 1}, "bytes (--max-size)"},
		{"inflated size", inflating, limits{FileSize: 10000}, limits{FileSize: 9999}, "once inflated, the file is larger than the size limit of 9999 bytes"},
		{"pages", short, limits{Pages: 3}, limits{Pages: 2}, "limit of 2 (--max-pages)"},
		{"stall", pdftest.FormBomb(6, "n"), limits{}, limits{Stall: time.Millisecond}, "limit of 1ms (--max-stall)"},
		{"memory for a PDF", blanks, limits{Memory: 400 * mebibyte}, limits{Memory: 24 * mebibyte}, "limit of 24 MiB (--max-memory)"},
		{"memory for a sparse table", []byte(strings.Repeat("a,", 999) + "a" + strings.Repeat("\n1,1", 999)), limits{}, limits{Memory: 100 * mebibyte}, "(--max-memory)"},
		{"memory for a text", bytes.Repeat([]byte("a\n\n"), 100_000), limits{}, limits{Memory: 16 * mebibyte}, "limit of 16 MiB (--max-memory)"},
	} {
		if _, err := extract.Read(t.Context(), test.data, extract.Options{Limits: test.enough}); err != nil {
			t.Errorf("%s, within the limit: %v", test.name, err)
		}
		if _, err := extract.Read(t.Context(), test.data, extract.Options{Limits: test.little}); !strings.Contains(fmt.Sprint(err), test.want) {
			t.Errorf("%s, past the limit: got %v, want %q", test.name, err, test.want)
		}
	}
}

func TestTheDefaultLimitOnPagesFromBothSides(t *testing.T) {
	for pages, refused := range map[int]bool{5000: false, 5001: true} {
		data := pdftest.File("<</Pages 2 0 R>>", "<</Kids["+strings.Repeat("3 0 R ", pages)+"]>>", "<</Type/Page>>")
		if _, err := extract.Read(t.Context(), data, extract.Options{}); (err != nil) != refused {
			t.Errorf("%d pages: got %v", pages, err)
		}
	}
}

func TestEndlessWorkIsStopped(t *testing.T) {
	for flag, test := range map[string]struct {
		data   []byte
		limits extract.Limits
	}{
		"--max-stall":  {pdftest.FormBomb(20, "n"), extract.Limits{Stall: 500 * time.Millisecond}},
		"--max-memory": {pdftest.FormBomb(20, pdftest.Text(strings.Repeat("1", 80))), extract.Limits{Memory: 64 << 20}},
	} {
		if _, err := extract.Read(t.Context(), test.data, extract.Options{Limits: test.limits}); !strings.Contains(fmt.Sprint(err), flag) {
			t.Errorf("got %v, want the limit of %s", err, flag)
		}
	}
}

func TestAWorkerGivesWhatIsReadInPlace(t *testing.T) {
	inWorker := extract.Options{Limits: extract.Limits{Memory: 256 << 20}}
	for name, data := range samples(t) {
		here, err := extract.Read(t.Context(), data, extract.Options{})
		there, workerErr := extract.Read(t.Context(), data, inWorker)
		if err = errors.Join(err, workerErr); err != nil {
			t.Fatal(name, err)
		}
		if diff := cmp.Diff(here, there, cmpopts.EquateEmpty()); diff != "" {
			t.Errorf("%s differs:\n%s", name, diff)
		}
	}
	if _, err := extract.Read(t.Context(), nil, inWorker); !errors.Is(err, extract.ErrUnsupported) {
		t.Errorf("an empty file gave %v, want ErrUnsupported", err)
	}
}

// Short texts are read where memory is not capped, so no markup may multiply their size without bound.
func TestShortTextsTakeLittleMemory(t *testing.T) {
	const size, most = 60 << 10, 256 << 20
	for _, parts := range [][2]string{
		{"<html><table>", "<tr><td colspan=1000 rowspan=65534>1"}, {"<html><table><tr>", "<td colspan=1000 rowspan=1000>1"},
		{"<html>", "<table><td>"}, {"<html>", "<b><i><p>1"}, {"a\n\n<table>", "<tr><td colspan=999>1"},
		{"$", `\frac{`}, {"$", "{"}, {"", "$1^"}, {"", "*_[`"}, {"", "|"}, {"", `"`}, {"", "1  "},
		{strings.Repeat("a,", 15000), "\n1,1"}, {strings.Repeat("a\t", 15000), "\n1\t1"},
		{strings.Repeat("|a", 8000) + "\n" + strings.Repeat("|-", 8000), "\n|1"}, {strings.Repeat("a   ", 7000), "\n1   1"},
	} {
		text := parts[0] + strings.Repeat(parts[1], (size-len(parts[0]))/len(parts[1]))
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		d, err := extract.Read(t.Context(), []byte(text), extract.Options{})
		if err == nil {
			extract.Find(d)
		}
		runtime.ReadMemStats(&after)
		if taken := after.TotalAlloc - before.TotalAlloc; taken > most || strings.Contains(fmt.Sprint(err), "--max-stall") {
			t.Errorf("%.20q and many %q took %d MiB: %v", parts[0], parts[1], taken>>20, err)
		}
	}
}

func TestAScanWithoutTesseractSaysHowToInstallIt(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("tesseract is also found off the PATH")
	}
	t.Setenv("PATH", t.TempDir())
	d, err := extract.Read(t.Context(), pdftest.Pages(pdftest.Image(600, 800)), extract.Options{})
	if err != nil || len(d.Gaps) != 1 || d.Gaps[0].Page != 1 || !strings.Contains(d.Gaps[0].Reason, "install") {
		t.Errorf("got %+v, %v", d, err)
	}
}

func TestAScanIsReadByOCR(t *testing.T) {
	if _, err := exec.LookPath("tesseract"); err != nil {
		t.Skip(err)
	}
	const want = "The maximum power is 14.25 dBm at 2480 MHz."
	files, err := extract.RenderPages(t.Context(), pdftest.Pages(pdftest.Text(want)), extract.Options{}, []int{1}, 200)
	if err != nil {
		t.Fatal(err)
	}
	w, kind := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: 600, Ht: 800}}), fpdf.ImageOptions{ImageType: "png"}
	w.AddPage()
	w.RegisterImageOptionsReader("scan", kind, bytes.NewReader(files[0]))
	w.ImageOptions("scan", 0, 0, 600, 800, false, kind, 0, "")
	var scan bytes.Buffer
	if err := w.Output(&scan); err != nil {
		t.Fatal(err)
	}
	d, err := extract.Read(t.Context(), scan.Bytes(), extract.Options{})
	if err != nil || len(d.Blocks) != 1 || d.Blocks[0].Text.Content != want || !d.Pages[0].OCR || len(d.Gaps) > 0 {
		t.Errorf("got %+v, %v", d, err)
	}
}

func BenchmarkReadPDF(b *testing.B) {
	data, err := os.ReadFile("../testdata/sample.pdf")
	if err != nil {
		b.Fatal(err)
	}
	for name, memory := range map[string]int64{"in place": 0, "in a worker": 256 << 20} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := extract.Read(b.Context(), data, extract.Options{Limits: extract.Limits{Memory: memory}}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
