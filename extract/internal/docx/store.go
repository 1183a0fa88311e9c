package docx

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"rfaudit/extract/internal/office"
)

// stores holds the XML data that content controls are bound to, by its ID in upper case.
type stores map[string]*office.Node

// propertyStores are the fixed IDs of a document's properties, by the kind of their part.
var propertyStores = map[string]string{
	"core-properties":     "{6C3C8BC8-F283-45AE-878A-BAB7291924A1}",
	"extended-properties": "{6668398D-A668-4E3E-A5EB-62B293D839F1}",
}

// loadStores leaves out what is damaged, since the controls then show their saved text.
func loadStores(pkg *office.Package, relations []office.Relation) stores {
	s := stores{}
	top, _ := pkg.Relations("")
	for _, link := range slices.Concat(top, relations) {
		id := propertyStores[link.Kind]
		if link.Kind == "customXml" {
			id = storeID(pkg, link.Target)
		}
		if id == "" || s[id] != nil {
			continue
		}
		if root, err := pkg.Part(link.Target); err == nil {
			s[id] = root
		}
	}
	return s
}

// storeID returns the ID of a custom part, or else its name.
func storeID(pkg *office.Package, part string) string {
	relations, _ := pkg.Relations(part)
	for _, link := range relations {
		if properties, err := pkg.Part(link.Target); err == nil && link.Kind == "customXmlProps" {
			return strings.ToUpper(properties.Attribute("itemID"))
		}
	}
	return part
}

// lookUp returns the values at a path. Without a store of that ID, Word takes any store that has the path.
func (s stores) lookUp(id, path string) (values []string, understood bool) {
	if root := s[strings.ToUpper(id)]; root != nil {
		return selectValues(root, path)
	}
	for _, name := range slices.Sorted(maps.Keys(s)) {
		if values, understood := selectValues(s[name], path); len(values) > 0 || !understood {
			return values, understood
		}
	}
	return nil, true
}

// pathStep matches the steps of XPath that Word writes: "ns0:row[2]", "row" and "@unit".
var pathStep = regexp.MustCompile(`^(@?)(?:[\pL\pN_.-]+:)?([\pL_][\pL\pN_.-]*)(?:\[(\d+)\])?$`)

func selectValues(root *office.Node, path string) (values []string, understood bool) {
	nodes := []*office.Node{{Children: []*office.Node{root}}}
	for step := range strings.SplitSeq(strings.TrimSuffix(strings.TrimPrefix(path, "/"), "/text()"), "/") {
		match := pathStep.FindStringSubmatch(step)
		if match == nil {
			return nil, false
		}
		position, _ := strconv.Atoi(match[3]) // none gives 0
		var next []*office.Node
		for _, node := range nodes {
			next = append(next, follow(node, match[1] == "@", match[2], position)...)
		}
		nodes = next
	}
	for _, node := range nodes {
		values = append(values, node.Text)
	}
	return values, true
}

// follow returns an attribute, the child of a name at a position from 1, or for 0 all children of that name.
func follow(node *office.Node, isAttribute bool, name string, position int) (found []*office.Node) {
	if isAttribute {
		if value := node.Attribute(name); value != "" {
			return []*office.Node{{Text: value}}
		}
		return nil
	}
	count := 0
	for child := range node.All(name) {
		if count++; count == position {
			return []*office.Node{child}
		} else if position == 0 {
			found = append(found, child)
		}
	}
	return found
}
