package docx

import (
	"testing"

	"rfaudit/extract/internal/doctest"
)

func bound(path, properties, content string) string {
	return `<w:sdt><w:sdtPr><w:dataBinding w:xpath="` + path + `" w:storeItemID="{ab}"/>` + properties +
		"</w:sdtPr><w:sdtContent>" + content + "</w:sdtContent></w:sdt>"
}

func TestBoundControlsShowTheirData(t *testing.T) {
	data := map[string]string{"customXml": `<n:power unit="dBm">12.0</n:power><n:power>14.0</n:power><empty/><on>true</on><area>cm2</area>
		<rich>&lt;pkg:package>&lt;w:body>&lt;w:t>new&lt;/w:t>&lt;/w:body>&lt;/pkg:package></rich>`}
	const list = `<w:dropDownList><w:listItem w:displayText="High" w:value="14.0"/></w:dropDownList>`
	for _, c := range []struct {
		name, body, want string
		gaps             int
	}{
		{"runs", p(bound("/root[1]/n:power[2]", "", text("1")+text("1.5")), text(" dBm")), "14.0 dBm", 0},
		{"paragraph and attribute", bound("/root/power[1]/@unit", "", p(text("mW"))), "dBm", 0},
		{"cell", tbl(tr(tc("", "a"), bound("/root/power", "", tc("", "9")))), "[a|12.0]", 0},
		{"a prompt that has data", p(bound("/root/power", "<w:showingPlcHdr/>", text("Enter"))), "12.0", 0},
		{"emptied", p(text("a"), bound("/root/empty", "", text("9"))), "a", 0},
		{"list", p(bound("/root/power[2]", list, text("Low"))), "High", 0},
		{"check box", p(bound("/root/on", "<w14:checkbox/>", text("☐"))), "☒", 0},
		{"current text keeps its look", p(bound("/root/area", "", text("cm")+styled(raised, "2"))), "cm^2", 0},
		{"no such data", p(bound("/root/power[3]", "", text("9"))), "9", 0},
		{"current rich text", p(bound("/root/rich", "", text("new"))), "new", 0},
		{"stale rich text", p(bound("/root/rich", "", text("old"))), "old", 1},
		{"a repeated row is missing", bound("/root/power", "<w15:repeatingSection/>", bound("/root/power[1]", "", p(text("9")))), "12.0", 1},
		{"a path that is not understood", p(bound("//power[last()]", "", text("9"))), "9", 1},
	} {
		d, err := read(t, c.body, data)
		if err != nil {
			t.Fatal(c.name, err)
		}
		if got := doctest.Sketch(d.Blocks); got != c.want || len(d.Gaps) != c.gaps {
			t.Errorf("%s: got %q and the gaps %v, want %q and %d", c.name, got, d.Gaps, c.want, c.gaps)
		}
	}
}
