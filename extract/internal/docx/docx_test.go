package docx

import (
	"strings"
	"testing"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/doctest"
	"rfaudit/extract/internal/office"
)

func element(name string) func(...string) string {
	return func(content ...string) string {
		return "<" + name + ">" + strings.Join(content, "") + "</" + name + ">"
	}
}

var p, tbl, tr, r = element("w:p"), element("w:tbl"), element("w:tr"), element("w:r")

func text(s string) string { return r("<w:t>", s, "</w:t>") }

func styled(properties, s string) string {
	return r("<w:rPr>", properties, "</w:rPr><w:t>", s, "</w:t>")
}

func tc(properties, s string) string {
	return "<w:tc><w:tcPr>" + properties + "</w:tcPr>" + p(text(s)) + "</w:tc>"
}

func fieldChar(kind string) string { return r(`<w:fldChar w:fldCharType="` + kind + `"/>`) }

func instruction(s string) string {
	return fieldChar("begin") + r("<w:instrText>", s, "</w:instrText>")
}

func m(name, s string) string { return element("m:"+name)("<m:r><m:t>", s, "</m:t></m:r>") }

const (
	raised  = `<w:vertAlign w:val="superscript"/>`
	picture = `<w:drawing><wp:inline><wp:extent cx="3810000" cy="1270000"/><pic:pic><a:blip/></pic:pic></wp:inline></w:drawing>`
)

func read(tb testing.TB, body string, parts map[string]string) (*doc.Document, error) {
	tb.Helper()
	files := map[string]string{"word/document.xml": "<w:document><w:body>" + body + "</w:body></w:document>"}
	links := ""
	for kind, content := range parts {
		files["word/"+kind+".xml"] = "<root>" + content + "</root>"
		links += `<Relationship Type="x/` + kind + `" Target="` + kind + `.xml"/>`
	}
	files["word/_rels/document.xml.rels"] = "<Relationships>" + links + "</Relationships>"
	pkg, err := office.Open(doctest.Zip(tb, files))
	if err != nil {
		tb.Fatal(err)
	}
	return Read(pkg, pkg.Main(), func(string) (*doc.Document, error) { return &doc.Document{}, nil })
}

var parts = map[string]string{
	"styles": `<w:style w:styleId="berschrift1"><w:name w:val="heading 1"/></w:style>
		<w:style w:styleId="Base"><w:rPr>` + raised + `</w:rPr></w:style><w:style w:styleId="Up"><w:basedOn w:val="Base"/></w:style>
		<w:style w:styleId="Loop"><w:basedOn w:val="Loop"/></w:style>`,
	"footnotes": `<w:footnote w:id="2">` + p(text("At 5 mm."), r(`<w:footnoteReference w:id="2"/>`)) + `</w:footnote>`,
}

var cases = []struct{ name, body, want string }{
	{"runs", p(text("2."), text("5"), r("<w:tab/><w:t>mW</w:t><w:br/><w:noBreakHyphen/><w:t>4</w:t>")) + p(), "2.5  mW\n-4"},
	{"heading", p(`<w:pPr><w:pStyle w:val="berschrift1"/></w:pPr>`, text("Result")), "# Result"},
	{"scripts", p(text("10"), styled(raised, "7"), styled(raised, "/10 "), text("P"), styled(`<w:vertAlign w:val="subscript"/>`, "th")), "10^(7/10) P_th"},
	{"styles", p(text("cm"), styled(`<w:rStyle w:val="Up"/>`, "2"), styled(`<w:rStyle w:val="Loop"/>`, ".")), "cm^2."},
	{"symbols", p(r(`<w:sym w:font="Symbol" w:char="F0D6"/><w:sym w:font="Wingdings" w:char="F0FE"/>`), styled(`<w:rFonts w:ascii="Symbol"/>`, "4p")), "√☒4π"},
	{"hidden text", p(styled("<w:vanish/>", "9"), styled(`<w:vanish w:val="0"/>`, "1")), "1"},
	{"struck through", p(styled("<w:strike/>", "12"), styled("<w:dstrike/>", "13"), styled(`<w:strike w:val="0"/>`, " 14")), "14"},
	{"struck in an equation", p("<m:oMath><m:r><m:rPr/><w:rPr><w:strike/></w:rPr><m:t>2</m:t></m:r>", m("e", "3"), "</m:oMath>"), "3"},
	{"raised by hand", p(text("2.47"), styled(`<w:position w:val="6"/>`, "1")), "2.47^1"},
	{"raised as a whole", p(styled(`<w:position w:val="6"/>`, "2."), styled(`<w:position w:val="6"/>`, "47")), "2.47"},
	{"a footnote's own mark", p(text("3.0"), r(`<w:footnoteReference w:customMarkFollows="1" w:id="2"/><w:t>7</w:t>`)), "3.0 ¶ At 5 mm."},
	{"a footnote's mark again", p(text("3.0"), instruction(" NOTEREF a"), fieldChar("separate"), text("1"), fieldChar("end"),
		`<w:fldSimple w:instr=" NOTEREF a">`, text("1"), "</w:fldSimple>"), "3.0"},
	{"tracked changes", p("<w:del>", r("<w:delText>4</w:delText>"), "</w:del><w:ins>", text("5"), "</w:ins><w:moveFrom>", text("6"), "</w:moveFrom>"), "5"},
	{"deleted paragraph mark", p("<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>", text("2.")) + p(text("5")), "2.5"},
	{"field", p(instruction("IF "), instruction("REF a"), fieldChar("separate"), text("9"), fieldChar("end"), fieldChar("separate"), text("0.78"), fieldChar("end")), "0.78"},
	{"symbol field", p(instruction(`SYMBOL 163 \f "Symbol" \s 10`), fieldChar("end")), "≤"},
	{"check box", p(r(`<w:fldChar w:fldCharType="begin"><w:ffData><w:checkBox><w:checked/></w:checkBox></w:ffData></w:fldChar>`,
		"<w:instrText>FORMCHECKBOX</w:instrText>"), fieldChar("end"), text("Portable")), "☒Portable"},
	{"content controls", "<w:sdt><w:sdtContent>" + p(text("4"), "<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent>", text("Enter"),
		"</w:sdtContent></w:sdt>") + "</w:sdtContent></w:sdt>", "4"},
	{"footnote", p(text("3.0"), r(`<w:footnoteReference w:id="2"/>`)) + p(text("End")), "3.0 ¶ At 5 mm. ¶ End"},
	{"text box", p(r("<mc:AlternateContent><mc:Choice><w:drawing><w:txbxContent>", p(text("Box")), "</w:txbxContent></w:drawing></mc:Choice>",
		"<mc:Fallback><w:pict><w:txbxContent>", p(text("Box")), "</w:txbxContent></w:pict></mc:Fallback></mc:AlternateContent>")), "Box"},
	{"pictures", p(r(picture), r(`<w:object><v:shape style="width:90pt;height:1in"><v:imagedata r:id="x"/></v:shape></w:object>`)), "<picture 300x100> ¶ <picture 90x72>"},
	{"equation", p("<m:oMath><m:f>", m("num", "2.5"), m("den", "5"), `</m:f><m:rad><m:deg/>`, m("e", "𝑓"), "</m:rad><m:sSup><m:e><m:d>",
		m("e", "a+b"), "</m:d></m:e>", m("sup", "2"), "</m:sSup><m:func>", m("fName", "log"), m("e", "7"), "</m:func></m:oMath>"), "(2.5)/(5)·√(f)(a+b)^2log 7"},
	{"merged cells", tbl(
		tr(tc(`<w:vMerge w:val="restart"/>`, "f"), tc(`<w:gridSpan w:val="2"/>`, "P")),
		tr(tc("<w:vMerge/>", "stale"), tc(`<w:hMerge w:val="restart"/>`, "mW"), tc("<w:hMerge/>", "")),
		tr("<w:trPr><w:del/></w:trPr>", tc("", "gone")),
		tr(`<w:trPr><w:gridBefore w:val="1"/></w:trPr>`, tc("", ""), tc("", "3")),
	), "[f{2x1}|P{1x2}; |mW{1x2}; ||3]"},
	{"a merge with nothing above", tbl(tr(tc("<w:vMerge/>", "a"), tc("", "b"))), "[a|b]"},
	{"a frame", tbl(tr("<w:tc>", p(text("Intro")), tbl(tr(tc("", "1"), tc("", "2"))), "</w:tc>")), "Intro ¶ [1|2]"},
}

func TestRead(t *testing.T) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			d, err := read(t, c.body, parts)
			if err != nil {
				t.Fatal(err)
			}
			if got := doctest.Sketch(d.Blocks); got != c.want {
				t.Errorf("\n got %q\nwant %q", got, c.want)
			}
			doctest.Check(t, d)
		})
	}
}

func TestPlacesAndMargins(t *testing.T) {
	table := tbl(tr(tc(`<w:gridSpan w:val="2"/>`, "a"), tc("", "b")))
	body := p(text("One")) + p() + table + p(text("Two")) + tbl(tr(tc("", "c")), tr(tc(`<w:gridSpan w:val="2"/>`, "d"), tc("", "0.78"))) + "<w:altChunk/>"
	d, err := read(t, body, map[string]string{"header": table, "footer": table})
	if err != nil {
		t.Fatal(err)
	}
	for value, want := range map[string]string{"Two": "paragraph 2", "0.78": "table 2, row 2, column 3"} {
		if got := doctest.Place(d, value); got != want {
			t.Errorf("%s is at %q, want %q", value, got, want)
		}
	}
	if got := doctest.Sketch(d.Blocks[:2]); got != "~ a  b ¶ One" {
		t.Errorf("the document starts with %q", got)
	}
	if len(d.Gaps) != 1 {
		t.Errorf("an embedded document gives the gaps %v", d.Gaps)
	}
}

func TestDamageIsRefused(t *testing.T) {
	for _, body := range []string{"<w:p>", "</w:p>", "&bad;", strings.Repeat("<w:ins>", 1000) + strings.Repeat("</w:ins>", 1000)} {
		if _, err := read(t, body, nil); err == nil {
			t.Errorf("%.20s gives no error", body)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range cases {
		f.Add(c.body)
	}
	f.Fuzz(func(t *testing.T, body string) {
		if d, err := read(t, body, parts); err == nil {
			doctest.Check(t, d)
		}
	})
}
