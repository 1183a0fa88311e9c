package extract_test

import (
	"archive/zip"
	"bytes"
	"flag"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"rfaudit/extract"
	"rfaudit/extract/internal/pdf/pdftest"
	"rfaudit/internal/reportgen"
	"rfaudit/internal/reportgen/render"
)

var damages = flag.Int("damages", 150, "in how many ways to damage the sample files")

// samples returns a sound file of every format.
func samples(t *testing.T) map[string][]byte {
	t.Helper()
	files := map[string][]byte{
		"xlsx":      workbook(t, ""),
		"csv":       []byte("Mode;Power (dBm);Power (mW)\r\n\"BLE\";4,0;2,51\r\n"),
		"html":      []byte(`<html><p>mW/cm<sup>2</sup><table><tr><th colspan="2">Power<tr><td rowspan="2">4.0<td>2.51<tr><td>2.5</table>`),
		"open form": pdftest.FormBomb(1, pdftest.Text("2.51 mW")+"90 690 80 30 re S "+pdftest.Image(40, 40)),
	}
	for _, name := range []string{"../testdata/sample.pdf", "internal/pdf/testdata/aes-256-open.pdf"} {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		files[name] = data
	}
	for i, form := range render.Forms() {
		spec := reportgen.Random(uint64(i))
		spec.Style.Form = form
		report, err := spec.Generate()
		if err != nil {
			t.Fatal(err)
		}
		files["generated "+string(form)] = report.Data
	}
	return files
}

// damage truncates data, or changes it in a few places.
func damage(dice *rand.Rand, data []byte) []byte {
	data = slices.Clone(data)
	if dice.IntN(6) == 0 {
		return data[:dice.IntN(len(data)+1)]
	}
	for n := 1 + dice.IntN(4); n > 0 && len(data) > 0; n-- {
		at := dice.IntN(len(data))
		end := min(at+1+dice.IntN(60), len(data))
		switch dice.IntN(6) {
		case 0:
			data[at] ^= 1 << dice.IntN(8)
		case 1:
			data = slices.Delete(data, at, end)
		case 2:
			clear(data[at:end])
		case 3:
			data = slices.Insert(data, dice.IntN(len(data)), bytes.Repeat(data[at:end], 1+dice.IntN(20))...)
		case 4:
			data[at] = `<>()[]{}/"|&`[dice.IntN(12)]
		case 5: // sizes, counts and spans are where damage does most harm
			if i := bytes.IndexAny(data[at:], "0123456789"); i >= 0 {
				data = slices.Insert(data, at+i, []byte([]string{"-", "999", "2147483647", "99999999999999999999"}[dice.IntN(4)])...)
			}
		}
	}
	return data
}

// damageWithin damages one member of a zip file and packs it anew, so that no checksum hides the damage from the parsers.
func damageWithin(t *testing.T, dice *rand.Rand, archive *zip.Reader) []byte {
	t.Helper()
	var out bytes.Buffer
	w, victim := zip.NewWriter(&out), archive.File[dice.IntN(len(archive.File))]
	for _, member := range archive.File {
		data, err := fs.ReadFile(archive, member.Name)
		if err != nil {
			t.Fatal(err)
		}
		if member == victim {
			data = damage(dice, data)
		}
		part, err := w.Create(member.Name)
		if err == nil {
			_, err = part.Write(data)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// A crash would be survived, but is a defect. So are limits that more than the odd file runs into.
func TestDamagedFilesAreReadOrRefusedWithACause(t *testing.T) {
	files := samples(t)
	names := slices.Sorted(maps.Keys(files))
	opts := extract.Options{SkipOCR: true, Limits: extract.Limits{Stall: 20 * time.Second}}
	refused, stopped := 0, 0
	for seed := range *damages {
		name, dice := names[seed%len(names)], rand.New(rand.NewPCG(uint64(seed), 0))
		data := damage(dice, files[name])
		if archive, err := zip.NewReader(bytes.NewReader(files[name]), int64(len(files[name]))); err == nil && dice.IntN(3) > 0 {
			data = damageWithin(t, dice, archive)
		}
		d, err := extract.Read(t.Context(), data, opts)
		if err == nil {
			extract.Find(d)
			continue
		}
		refused++
		cause := err.Error()
		if strings.Contains(cause, "(--max-") {
			stopped++
		} else if !strings.HasPrefix(cause, "the ") || strings.Contains(cause, "crashed") || strings.Contains(cause, "runtime error") {
			t.Errorf("%s, seed %d: %s", name, seed, cause)
		}
	}
	t.Logf("%d read, %d refused, %d of those at a limit", *damages-refused, refused, stopped)
	if stopped > 1+*damages/1000 {
		t.Error("too many files ran into a limit")
	}
}
