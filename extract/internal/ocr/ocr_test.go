package ocr

import (
	"context"
	"errors"
	"image"
	"image/color"
	"image/draw"
	"math"
	"strings"
	"testing"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/doctest"
	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/layout"
)

const (
	testDPI                           = 300
	left, top, cellWidth, cellHeight  = 100, 200, 330, 80
	pictureWidth, pictureHeight, rows = 1500, 600, 3
)

var cells = [rows][]string{
	{"Mode", "Power (dBm)", "Tune-up", "Limit"},
	{"GFSK", "-1.25", "13±1", "1"},
	{"LE", "2.75", "14±2", "7.5"},
}

// drawTable returns a small page with a sentence and a ruled table whose header is shaded.
func drawTable(t *testing.T) *bitmap {
	t.Helper()
	typeface, err := opentype.Parse(goregular.TTF)
	if err != nil {
		t.Fatal(err)
	}
	face, err := opentype.NewFace(typeface, &opentype.FaceOptions{Size: 10, DPI: testDPI})
	if err != nil {
		t.Fatal(err)
	}
	picture := image.NewGray(image.Rect(0, 0, pictureWidth, pictureHeight))
	fill := func(r image.Rectangle, shade uint8) {
		draw.Draw(picture, r, image.NewUniform(color.Gray{shade}), image.Point{}, draw.Src)
	}
	write := func(x, y int, text string) {
		(&font.Drawer{Dst: picture, Src: image.Black, Face: face, Dot: fixed.P(x, y)}).DrawString(text)
	}
	right, bottom := left+len(cells[0])*cellWidth, top+rows*cellHeight
	fill(picture.Rect, 245)
	fill(image.Rect(left, top, right, top+cellHeight), 170)
	write(left, top-60, "The antenna is used at 25 mm from the body.")
	for x := left; x <= right; x += cellWidth {
		fill(image.Rect(x, top, x+3, bottom+3), 0)
	}
	for y := top; y <= bottom; y += cellHeight {
		fill(image.Rect(left, y, right, y+3), 0)
	}
	for r, row := range cells {
		for c, text := range row {
			write(left+c*cellWidth+30, top+r*cellHeight+55, text)
		}
	}
	return newBitmap(picture, testDPI)
}

func (b *bitmap) image() *image.Gray {
	return &image.Gray{Pix: b.pix, Stride: b.width, Rect: b.bounds()}
}

func installed(t *testing.T) Tesseract {
	t.Helper()
	tesseract, err := Find()
	if err != nil {
		t.Skip("tesseract is not installed")
	}
	return tesseract
}

func TestReadsShadedRuledTableHoweverItLies(t *testing.T) {
	tesseract, upright := installed(t), drawTable(t)
	for name, c := range map[string]struct {
		scan *bitmap
		at   image.Point // a pixel of "2.75"
	}{
		"crooked":     {upright.straightened(-0.03), image.Pt(497, 393)},
		"on its side": {upright.turned(ink.Upward), image.Pt(200, 500)},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			page, err := tesseract.Read(t.Context(), c.scan.image(), float64(c.scan.points(c.scan.width)))
			if err != nil {
				t.Fatal(err)
			}
			page.Number = 1
			d := layout.Document([]ink.Page{page.Page})
			const want = "Theantennaisusedat25mmfromthebody.¶[Mode|Power(dBm)|Tune-up|Limit;GFSK|-1.25|13±1|1;LE|2.75|14±2|7.5]"
			if got := strings.ReplaceAll(doctest.Sketch(d.Blocks), " ", ""); got != want {
				t.Fatalf("got  %s\nwant %s", got, want)
			}
			box := d.Locate(doc.Span{Block: 1, Cell: 9, End: 4}).Box
			if x, y := float64(c.scan.points(c.at.X)), float64(c.scan.points(c.at.Y)); x < box.Left || x > box.Right || y < box.Top || y > box.Bottom {
				t.Errorf("the box %+v misses the value at %.0f, %.0f", box, x, y)
			}
		})
	}
}

func TestFindsSkewRulesAndSignsWithoutTesseract(t *testing.T) {
	const crooked = 0.02
	b := drawTable(t).straightened(-crooked)
	b.evenOut()
	direction, skew := b.orientation()
	if direction != ink.Rightward || math.Abs(skew-crooked) > 0.001 {
		t.Fatalf("the text runs in direction %d at an angle of %g, want %d and %g", direction, skew, ink.Rightward, crooked)
	}
	b = b.straightened(skew)
	rules := b.takeRules()
	if want := rows + 1 + len(cells[0]) + 1; len(rules) != want {
		t.Errorf("found %d rules, want %d: %v", len(rules), want, rules)
	}
	signs := 0
	for _, s := range b.snippets(rules) {
		if s.known {
			signs++
		}
	}
	if signs != 2 {
		t.Errorf("found %d ± signs, want 2", signs)
	}
}

// onPattern prints the table on paper with fine wavy lines, as certificates have.
func onPattern(t *testing.T) *bitmap {
	t.Helper()
	b := drawTable(t)
	for y := range b.height {
		for x, shade := range b.row(y) {
			if (x+int(9*math.Sin(float64(y)/60))+90)%7 < 4 {
				b.row(y)[x] = min(shade, 165)
			}
		}
	}
	return b
}

func TestPatternedPaperMakesNoRules(t *testing.T) {
	b := onPattern(t)
	b.evenOut()
	b.bleachPattern()
	if rules, want := b.takeRules(), rows+1+len(cells[0])+1; len(rules) != want {
		t.Errorf("found %d rules, want %d", len(rules), want)
	}
}

func TestAGlanceFindsTheWordsOfAPageUpsideDown(t *testing.T) {
	scan := onPattern(t).turned(ink.Leftward)
	page, err := installed(t).Glance(t.Context(), scan.image(), float64(scan.points(scan.width)))
	var text strings.Builder
	for _, g := range page.Glyphs {
		text.WriteRune(g.Rune)
	}
	if got := text.String(); err != nil || page.IsUnsure() || !strings.Contains(got, "The antenna is used") || !strings.Contains(got, "(dBm)") {
		t.Errorf("got %q and the error %v", got, err)
	}
}

func TestBlankPageNeedsNoProgram(t *testing.T) {
	page, err := Tesseract("absent").Read(t.Context(), blank(200, 300, testDPI).image(), 48)
	if err != nil || len(page.Glyphs) > 0 {
		t.Errorf("got %d glyphs and the error %v, want neither", len(page.Glyphs), err)
	}
}

func TestFailuresAreNamed(t *testing.T) {
	tesseract, sheet := installed(t), blank(50, 50, testDPI)
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := tesseract.run(ended, sheet); !errors.Is(err, context.Canceled) {
		t.Errorf("after cancelling: %v", err)
	}
	if words, err := tesseract.run(t.Context(), sheet); err != nil || len(words) > 0 {
		t.Errorf("a blank sheet gives %v and the error %v", words, err)
	}
	t.Setenv("TESSDATA_PREFIX", t.TempDir())
	if _, err := tesseract.run(t.Context(), sheet); err == nil || !strings.Contains(err.Error(), "English data") {
		t.Errorf("without language data: %v", err)
	}
	t.Setenv("PATH", t.TempDir())
	for _, root := range []string{"ProgramFiles", "ProgramFiles(x86)", "LocalAppData"} {
		t.Setenv(root, "")
	}
	if _, err := Find(); !errors.Is(err, ErrMissing) {
		t.Errorf("without the program: %v", err)
	}
}

func TestParseTSV(t *testing.T) {
	const head = "level\tpage_num\r\n4\t1\t1\t1\t1\t0\t5\t6\t70\t20\t-1\t\r\n"
	words, err := parseTSV(head + "5\t1\t1\t1\t1\t1\t5\t6\t30\t20\t96.5\t2.48\r\n5\t1\t1\t1\t1\t2\t40\t6\t9\t20\t95\t \r\n")
	if want := (word{"2.48", image.Rect(5, 6, 35, 26), 96.5}); err != nil || len(words) != 1 || words[0] != want {
		t.Errorf("got %v and the error %v, want only %v", words, err, want)
	}
	for _, bad := range []string{"plain text", head + "5\t1\t1\t1\t1\t1\tx\t6\t30\t20\t96\ta\n"} {
		if _, err := parseTSV(bad); err == nil {
			t.Errorf("%q gives no error", bad)
		}
	}
}

func TestMendChangesUnitsButNoValues(t *testing.T) {
	for read, want := range map[string]string{
		"(mW/cm?)": "(mW/cm²)", "3.7dB1": "3.7dBi", "(dBrn)": "(dBm)", "(MW)": "(mW)", "dBpV/m": "dBµV/m", "{mW)": "(mW)",
		"1O.5": "1O.5", "l2": "l2", "5mV": "5mV", "dB10": "dB10", "V06": "V06",
	} {
		if got := mend(read); got != want {
			t.Errorf("mend(%q) = %q, want %q", read, got, want)
		}
	}
}

func TestPointAndMinusComeBackOnlyFromInk(t *testing.T) {
	figure := func(x int) image.Rectangle { return image.Rect(x, 0, x+18, 30) }
	minus, point := image.Rect(0, 17, 10, 20), image.Rect(36, 26, 40, 30)
	read := word{text: "125", box: image.Rect(14, 0, 84, 30)}
	for want, marks := range map[string][]image.Rectangle{"125": nil, "1.25": {point}, "-1.25": {minus, point}} {
		s := snippet{box: image.Rect(0, 0, 84, 30), blots: append(marks, figure(14), figure(44), figure(66)), words: []word{read}}
		if got := s.punctuated(read); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestVote(t *testing.T) {
	for readings, want := range map[string]string{"1,l,1": "1", ",555,": "5", "1,4,7": unread} {
		var words [][]word
		for text := range strings.SplitSeq(readings, ",") {
			words = append(words, []word{{text: text}})
		}
		if got := vote(words, image.Rectangle{})[0].text; got != want {
			t.Errorf("%s gives %q, want %q", readings, got, want)
		}
	}
}
