package align

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/doctest"
)

func read(text string) *doc.Document {
	lines := strings.Split(text, "\n")
	return &doc.Document{Lines: lines, Blocks: Blocks(lines, 1)}
}

var tables = []struct{ name, text, want string }{
	{"staggered header between a caption and a note", `
2 Results
             Output
 Frequency             Distance
              power               Value
   (MHz)                 (mm)
              (mW)
   2402       1.26         5      0.39
   2480       1.58         5      0.50
Note: peak values.`,
		"2 Results ¶ [Frequency\n(MHz)|Output\npower\n(mW)|Distance\n(mm)|Value; 2402|1.26|5|0.39; 2480|1.58|5|0.50] ¶ Note: peak values."},
	{"a date between the rows that it holds for", `
 Date          Mass     Measured   Target
               1-g        1.21      1.18
 4 May 2025
               10-g       0.81      0.79
               1-g        1.16      1.18
 5 May 2025
               10-g       0.77      0.79`,
		"[Date|Mass|Measured|Target; 4 May 2025{2x1}|1-g|1.21|1.18; |10-g|0.81|0.79; 5 May 2025{2x1}|1-g|1.16|1.18; |10-g|0.77|0.79]"},
	{"groups on two levels", `
                    Highest tune-up power
Radio             Conducted          EIRP       Limit (mW)
                dBm       mW     dBm      mW
Beacon          4.0      2.51    6.0     3.98     10.17`,
		"[Radio{3x1}|Highest tune-up power{1x4}||||Limit (mW){3x1}; |Conducted{1x2}||EIRP{1x2}; |dBm|mW|dBm|mW; Beacon|4.0|2.51|6.0|3.98|10.17]"},
	{"left-aligned group over two units", `
Mode   EIRP             Limit
       (dBm)   (mW)     (mW)
FSK    16.90   48.978   60`,
		"[Mode{2x1}|EIRP{1x2}||Limit\n(mW){2x1}; |(dBm)|(mW); FSK|16.90|48.978|60]"},
	{"a group that lends its unit to three columns", `
                     Tune-up power (dBm)
Radio      Port 1           Port 2           Both
Mesh        17.0             16.5            19.77
Link        14.0             14.0            17.01`,
		"[Radio{2x1}|Tune-up power (dBm){1x3}; |Port 1|Port 2|Both; Mesh|17.0|16.5|19.77; Link|14.0|14.0|17.01]"},
	{"a limit across the last row", `
Radio      Head (W/kg)          Body (W/kg)
Mesh          0.41                 0.62
Link          0.23                 0.35
Tag           0.05                 0.08
Limit                   1.6`,
		"[Radio|Head (W/kg)|Body (W/kg); Mesh|0.41|0.62; Link|0.23|0.35; Tag|0.05|0.08] ¶ Limit                   1.6"},
	{"names that one space parts", `
Mode   Max tune Max tune
       up (dBm) up (mW)
FSK      12.5     17.78`,
		"[Mode|Max tune\nup (dBm)|Max tune\nup (mW); FSK|12.5|17.78]"},
	{"merged cells centred on and between rows", `
Radio    Freq (MHz)   Gain (dBi)   Power (dBm)
            903                       11.0
Link                     2.6
            927                       11.2
           2402                        3.1
Tag        2440          0.5           3.3
           2480                        3.2`,
		"[Radio|Freq (MHz)|Gain (dBi)|Power (dBm); Link{2x1}|903|2.6{2x1}|11.0; |927||11.2; Tag{3x1}|2402|0.5{3x1}|3.1; |2440||3.3; |2480||3.2]"},
	{"merged cells at the top of their rows", `
Radio   Freq    Gain    Power
        (MHz)   (dBi)   (dBm)
Link    903     2.6     11.0
        915             11.1
        927             11.2
Tag     2402    0.5     3.1`,
		"[Radio|Freq\n(MHz)|Gain\n(dBi)|Power\n(dBm); Link{3x1}|903|2.6{3x1}|11.0; |915||11.1; |927||11.2; Tag|2402|0.5|3.1]"},
	{"empty cells are not merged", `
Range (MHz)   E (V/m)   S (W/m2)   Time (min)
10-20          27.4        2           6
20-48          22.1        2           6
6000-9000                 10           6`,
		"[Range (MHz)|E (V/m)|S (W/m2)|Time (min); 10-20|27.4|2|6; 20-48|22.1|2|6; 6000-9000||10|6]"},
	{"cells wrapped around their one row", `
  Band       Power (mW)    Gain      Density
 2402 to                   2.000
               25.1                   0.010
 2480 MHz                (3.01dBi)`,
		"[Band|Power (mW)|Gain|Density; 2402 to\n2480 MHz|25.1|2.000\n(3.01dBi)|0.010]"},
	{"blank lines, rules and a band", `
Mode     Freq (MHz)   Power (dBm)   Limit (mW)
----------------------------------------------
            Lower band, first antenna

FSK         903          11.0           20

FSK         927          11.2           20`,
		"[Mode|Freq (MHz)|Power (dBm)|Limit (mW); Lower band, first antenna{1x4}; FSK|903|11.0|20; FSK|927|11.2|20]"},
	{"numbers that one space parts", `
Mode     dBm    mW   Value
GFSK    10.00 10.000 3.150`,
		"[Mode|dBm|mW|Value; GFSK|10.00|10.000|3.150]"},
	{"thousands stay whole", `
Frequency (MHz)   Power (dBm)
    2 480             3.5`,
		"[Frequency (MHz)|Power (dBm); 2 480|3.5]"},
	{"a total is a row of its own", `
Radio    Density (W/m2)   Limit (W/m2)   Margin (dB)   Ratio
Link         0.20             2.7           11.3       0.074
Tag          0.05             5.4           20.3       0.009
Total                                                  0.083`,
		"[Radio|Density (W/m2)|Limit (W/m2)|Margin (dB)|Ratio; Link|0.20|2.7|11.3|0.074; Tag|0.05|5.4|20.3|0.009; Total||||0.083]"},
	{"transposed, with a value for all columns", `
Channel            Low      Middle    High
Frequency (MHz)    2402     2440      2480
Distance (mm)                5
Power (dBm)        1.0      1.2       0.9
Verdict            Pass     Pass      Pass`,
		"[Channel|Low|Middle|High; Frequency (MHz)|2402|2440|2480; Distance (mm)|5{1x3}; Power (dBm)|1.0|1.2|0.9; Verdict|Pass|Pass|Pass]"},
	{"two tables in a row", `
Freq (MHz)   Power (dBm)
   2402          1.0
Gain (dBi)   EIRP (dBm)
   2.0           3.0`,
		"[Freq (MHz)|Power (dBm); 2402|1.0] ¶ [Gain (dBi)|EIRP (dBm); 2.0|3.0]"},
	{"an exponent on a line of its own", `
Power     Density
                 2
(mW)      (mW/cm )
 5.0       0.001`,
		"[Power\n(mW)|Density\n(mW/cm^2); 5.0|0.001]"},
	{"plain words whose names and cells count alike", `
Mode
Frequency
(MHz) Peak power (dBm) Gain (dBi) Result
FSK 903 11.0 2.6 Pass
927 11.2 2.6 Pass`,
		"[Mode|Frequency\n(MHz)|Peak power (dBm)|Gain (dBi)|Result; FSK|903|11.0|2.6|Pass; |927|11.2|2.6|Pass]"},
	{"a cell to a line, with labels and verdicts", "Mode\n\nEIRP (dBm)\n\nEIRP\n(W)\n\nLimit (W)\n\nResult\n\nFSK\n\n17.0\n\n0.05\n\n1.37\n\nPass\n\nCSS\n\n20.0\n\n0.10\n\n1.37\n\nPass",
		"[Mode|EIRP (dBm)|EIRP\n(W)|Limit (W)|Result; FSK|17.0|0.05|1.37|Pass; CSS|20.0|0.10|1.37|Pass]"},
	{"a cell to a line, with only the header to part the rows", "f (MHz)\nPower (dBm)\nPower (mW)\n903\n11.0\n12.6\n927\n10.0\n10.0",
		"[|f (MHz)|Power (dBm)|Power (mW); |903|11.0|12.6; |927|10.0|10.0]"},
}

func TestTables(t *testing.T) {
	for _, c := range tables {
		t.Run(c.name, func(t *testing.T) {
			d := read(c.text)
			if got := doctest.Sketch(d.Blocks); got != c.want {
				t.Errorf("got  %q\nwant %q", got, c.want)
			}
			doctest.Check(t, d)
		})
	}
}

var prose = map[string]string{
	"labels with colons": `
        Output power:     20.4   (dBm)
        Antenna gain:        2   (dBi)
            Distance:       20   (cm)`,
	"labels, values and units": `
Operating frequency       5800    MHz
Dish diameter              1.2    m
Antenna gain              31.5    dBi`,
	"scattered sheet": `
Frequency (MHz)    915        Power (dBm)     17.5       Gain (dBi)     1.0
Cable loss (dB)    0.5        Power (mW)      56.2       Gain (dBd)    -1.1`,
	"two columns of working": `
EIRP = P + G              where
EIRP = 7.0 + 3.0          P = power in dBm
EIRP = 10.0 dBm           G = gain in dBi`,
	"plain words with a header on two levels": `
Mode Power Gain (dBi) Limit (mW)
(dBm) (mW)
FSK 11.0 12.6 2.6 20`,
	"names out of step with the values": `
Power (dBm) Gain (dBi) Limit (mW)
2402 11.0 2.6`,
	"numbers in a sentence": `
The channels at 2402 2440 2480 were measured.
So were those at 5180 5200 5240 later on.`,
}

func TestProseStaysProse(t *testing.T) {
	for name, text := range prose {
		if d := read(text); len(d.Blocks) != 1 || d.Blocks[0].Kind != doc.Paragraph {
			t.Errorf("%s: got %q", name, doctest.Sketch(d.Blocks))
		}
	}
}

func TestParagraphsKeepInnerSpacesAndPartAtBlankLines(t *testing.T) {
	got := doctest.Sketch(read("  Gain:   2 dBi\n  Loss:   1 dB \n\n\nDone").Blocks)
	if want := "Gain:   2 dBi\nLoss:   1 dB ¶ Done"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestExponentIsLoweredInProseToo(t *testing.T) {
	lines := []string{"So", "                2", "S = 0.0027 mW/cm"}
	if got, want := doctest.Sketch(Blocks(lines, 1)), "So\nS = 0.0027 mW/cm^2"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if strings.TrimSpace(lines[1]) != "2" {
		t.Errorf("the caller's lines were changed: %q", lines)
	}
}

func TestPlacesCountCharacters(t *testing.T) {
	lines := []string{"  µ-wave at 7.5 mm", "", "Mode    Power (dBm)   Limit (mW)", "π/4\t   3.25          9.75"}
	d := &doc.Document{Blocks: Blocks(lines, 11)}
	for value, want := range map[string]string{"7.5": "11:13", "3.25": "14:8", "9.75": "14:22"} {
		if got := doctest.Place(d, value); got != want {
			t.Errorf("%s is placed at %s, want %s", value, got, want)
		}
	}
}

// FuzzBlocks checks that any text gives sound tables and that no figure is lost or doubled.
func FuzzBlocks(f *testing.F) {
	for _, c := range tables {
		f.Add(c.text)
	}
	for _, text := range prose {
		f.Add(text)
	}
	f.Fuzz(checkSound)
}

func checkSound(t *testing.T, text string) {
	d := read(strings.ToValidUTF8(text, "?"))
	doctest.Check(t, d)
	doctest.CheckNoOverlap(t, d)
	if strings.ContainsFunc(text, func(r rune) bool { return r > '~' }) {
		return // some signs become figures
	}
	if got, want := doctest.Figures(d.Blocks), doctest.Figures([]doc.Block{{Text: doc.Text{Content: text}}}); got != want {
		t.Errorf("the figures 0 to 9 are counted %v times, want %v", got, want)
	}
}

// FuzzScatteredCells sets out likely cells at any distance, which reaches deeper than changing characters does.
func FuzzScatteredCells(f *testing.F) {
	cells := []string{
		"\n", "\n", "\n", "1", "2", "2.50", "2402", "-3 dBm", "7 to", "(3 dBi)", "4 5 6", "Mode", "Pass", "Power (dBm)", "Gain (dBi)",
		"(mW)", "dBm", "mW", "(mW/cm )", "Highest tune-up power", "---",
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		seed := make([]byte, 80)
		for i := range seed {
			seed[i] = byte(random.Uint32())
		}
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		var text strings.Builder
		for ; len(data) >= 2; data = data[2:] {
			text.WriteString(strings.Repeat(" ", 1+int(data[0]%9)) + cells[int(data[1])%len(cells)])
		}
		if checkSound(t, text.String()); t.Failed() {
			t.Log("\n" + text.String())
		}
	})
}

func BenchmarkBlocks(b *testing.B) {
	for _, rows := range []int{100, 1000, 10000} {
		lines := strings.Split(tables[4].text+strings.Repeat("\n"+strings.SplitN(tables[4].text, "\n", 3)[2], rows/5), "\n")
		b.Run(fmt.Sprint(rows, "rows"), func(b *testing.B) {
			for b.Loop() {
				Blocks(lines, 1)
			}
		})
	}
}
