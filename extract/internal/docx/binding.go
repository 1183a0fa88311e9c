package docx

import (
	"slices"
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/office"
)

// refreshControls gives each bound content control the text of its data, as Word does on opening.
// A control whose data is missing keeps the text that was saved with it.
func (r *reader) refreshControls(node *office.Node) {
	if binding := node.Child("sdtPr", "dataBinding"); binding != nil && node.Name == "sdt" {
		values, understood := r.stores.lookUp(binding.Attribute("storeItemID"), binding.Attribute("xpath"))
		if !understood || len(values) > 0 && !refresh(node, values) {
			r.addGap("a content control may show other text than was saved with it; open the file in Word and save it again")
		}
	}
	for _, child := range node.Children {
		r.refreshControls(child)
	}
}

func (r *reader) addGap(reason string) {
	if gap := (doc.Gap{Reason: reason}); !slices.Contains(r.gaps, gap) {
		r.gaps = append(r.gaps, gap)
	}
}

// refresh reports whether a control now shows its data.
func refresh(control *office.Node, values []string) bool {
	properties, content, value := control.Child("sdtPr"), control.Child("sdtContent"), values[0]
	switch {
	case content == nil, properties.Child("picture") != nil, properties.Child("date") != nil:
		return true
	case properties.Child("repeatingSection") != nil:
		return len(slices.Collect(content.All("sdt"))) == len(values)
	case strings.Contains(value, "<pkg:package"): // rich text, which is stored as a whole document
		stored, err := office.Parse(strings.NewReader(value))
		return err == nil && plainText(stored.Find("body")) == plainText(content)
	case properties.Child("checkbox") != nil:
		value = checkBox(value == "true" || value == "1")
	}
	for _, list := range []string{"dropDownList", "comboBox"} {
		for entry := range properties.Child(list).All("listItem") {
			if shows := entry.Attribute("displayText"); entry.Attribute("value") == values[0] && shows != "" {
				value = shows
			}
		}
	}
	if value == plainText(content) {
		return true // and it keeps its formatting
	}
	properties.Children = slices.DeleteFunc(properties.Children, func(n *office.Node) bool { return n.Name == "showingPlcHdr" })
	setText(content, value)
	return true
}

func plainText(node *office.Node) string {
	if node != nil && node.Name == "t" {
		return node.Text
	}
	var text strings.Builder
	for _, child := range shown(node) {
		text.WriteString(plainText(child))
	}
	return text.String()
}

// setText replaces the runs of a control, which may enclose runs, paragraphs or a cell.
func setText(content *office.Node, text string) {
	run := &office.Node{Name: "r"}
	for i, line := range strings.Split(text, "\n") {
		if i > 0 {
			run.Children = append(run.Children, &office.Node{Name: "br"})
		}
		run.Children = append(run.Children, &office.Node{Name: "t", Text: line})
	}
	holder := content.Find("p")
	if dropRuns(content); holder == nil {
		holder = content
	}
	holder.Children = append(holder.Children, run)
}

func dropRuns(node *office.Node) {
	node.Children = slices.DeleteFunc(node.Children, func(n *office.Node) bool { return n.Name == "r" })
	for _, child := range node.Children {
		dropRuns(child)
	}
}
