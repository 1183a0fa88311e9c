package delimited

import (
	"strings"
	"testing"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/doctest"
	"rfaudit/extract/internal/source"
)

const notCSV = "not CSV"

var cases = []struct{ name, text, want string }{
	{"commas", "f,P\n2402,1.5\n", "[f|P; 2402|1.5]"},
	{"semicolons and decimal commas", "f;P, mW;S\n2402;1,5;0,3\n2480;1,6;0,4", "[f|P, mW|S; 2402|1,5|0,3; 2480|1,6|0,4]"},
	{"declared delimiter", "sep=|\nf|P\n1|2", "[f|P; 1|2]"},
	{"quotes", "\"f,\nMHz\",\"the \"\"P\"\"\",5\" whip\n\"1,5\", \"2\" ,3", "[f,\nMHz|the \"P\"|5\" whip; 1,5|2|3]"},
	{"a quote left open", "f,P,S\n\"1,2,3\n4,5,6", "[f|P|S; \"1|2|3; 4|5|6]"},
	{"spaces after commas", "Mode, Max power with the tune-up tolerance added, S\nBT, 2, 3\nLE, 4, 5", "[Mode|Max power with the tune-up tolerance added|S; BT|2|3; LE|4|5]"},
	{"titles and empty rows", "Exposure,,\n,,\nf,P,S\n,,\n1,2,3\n\n4,5,6\nAll pass,,", "Exposure ¶ [f|P|S; 1|2|3; 4|5|6] ¶ All pass"},
	{"a note that is not quoted", "f,P\n1,2\nAt 5 mm, the device is exempt from testing.", "[f|P; 1|2] ¶ At 5 mm, the device is exempt from testing."},
	{"labels and values", "Power,4,dBm\nGain,2\nResult,0.7,,pass", "[Power|4|dBm; Gain|2; Result|0.7||pass]"},
	{"cells kept as text", "f,P,G,S\n" + `="2402","=""1,5""",'-2,="a, b"`, "[f|P|G|S; 2402|1,5|-2|a, b]"},
	{"negatives", "f,G,P,T\n2402,(1.4),1.4-,( 2 )\n2480,(1.4) dB,2402-2480,(a)", "[f|G|P|T; 2402|-1.4|-1.4|-2; 2480|(1.4) dB|2402-2480|(a)]"},
	{"only negatives", "Mode;G\nBT;(1,4)\nLE;0,5-", "[Mode|G; BT|-1,4; LE|-0,5]"},
	{"a labelled negative", "Power,4,dBm\nGain,(2),dBi", "[Power|4|dBm; Gain|-2|dBi]"},
	{"thousands points", "f (MHz);P;f (GHz)\n2.405;1.122;2.405\n5.180;63,1;5.180", "[f (MHz)|P|f (GHz); 2405|1122|2.405; 5180|63,1|5.180]"},
	{"points among decimal points", "f (MHz);P\n6.780;1,5\n13.56;2,5", "[f (MHz)|P; 6.780|1,5; 13.56|2,5]"},
	{"numbered columns and notes", "f,P\n(1),(2)\n2402,4\n(1),Peak", "[f|P; (1)|(2); 2402|4; (1)|Peak]"},

	{"prose", "The device is small, light and worn on the wrist.\nIt is used at 5 mm, 10 mm or more.", notCSV},
	{"short prose", "Power: 4 dBm, 2.5 mW\nGain: 2 dBi, 1.58\nDistance: 5 mm, fixed", notCSV},
	{"a legend", "P = 2 mW; G = 1.5; R = 20 cm\nP = 3 mW; G = 1.5; R = 20 cm", notCSV},
	{"decimal commas", "Power: 3,34 dBm\nGain: 2,0 dBi", notCSV},
	{"channel lists", "Channels 1,6,11\nChannels 36,40,44", notCSV},
	{"addresses", "Acme Co.,Ltd.\nNo.5,2 Road,Anytown\nPower: 4 dBm", notCSV},
	{"equations", "P=2mW,d=5mm,2.4GHz\nP=3mW,d=5mm,2.4GHz", notCSV},
	{"tab table", "Mode,rate\tP\nb,1\t1,5\ng,6\t1,6", notCSV},
	{"fixed width", "Mode,rate    P\nb,1          1,5\ng,6          1,6", notCSV},
}

func read(text string) (*doc.Document, bool) {
	file := source.New(text)
	dialect, ok := Detect(file)
	if !ok {
		return nil, false
	}
	return &doc.Document{Lines: file.Lines, Blocks: Blocks(file, dialect)}, true
}

func TestBlocks(t *testing.T) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			got := notCSV
			if d, ok := read(c.text); ok {
				got = doctest.Sketch(d.Blocks)
				doctest.CheckDigits(t, d)
			}
			if got != c.want {
				t.Errorf("\n got %q\nwant %q", got, c.want)
			}
		})
	}
}

func FuzzBlocks(f *testing.F) {
	for _, c := range cases {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if d, ok := read(strings.ToValidUTF8(text, "?")); ok {
			doctest.Check(t, d)
			doctest.CheckDigits(t, d)
		}
	})
}
