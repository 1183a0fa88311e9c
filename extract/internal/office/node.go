package office

import (
	"encoding/xml"
	"errors"
	"io"
	"iter"
	"strconv"
	"strings"
)

// Bounds on one part, far above what any report needs, that keep its tree within memory and stack.
const (
	mostElements = 3_000_000
	deepest      = 400
)

// Node is an XML element. Names are without their namespace, which differs between
// the strict and the usual format. The methods accept a nil Node, as one that holds nothing.
type Node struct {
	Name       string
	Text       string
	Children   []*Node
	attributes []xml.Attr
}

// Child returns the first element down a path of names, or nil.
func (n *Node) Child(path ...string) *Node {
	for _, name := range path {
		var found *Node
		for found = range n.All(name) {
			break
		}
		n = found
	}
	return n
}

// All yields the children with a name.
func (n *Node) All(name string) iter.Seq[*Node] {
	return func(yield func(*Node) bool) {
		if n == nil {
			return
		}
		for _, child := range n.Children {
			if child.Name == name && !yield(child) {
				return
			}
		}
	}
}

// Find returns the first element with a name at any depth, or nil.
func (n *Node) Find(name string) *Node {
	if n == nil || n.Name == name {
		return n
	}
	for _, child := range n.Children {
		if found := child.Find(name); found != nil {
			return found
		}
	}
	return nil
}

// Attribute returns the value of an attribute, or "".
func (n *Node) Attribute(name string) string {
	if n != nil {
		for _, a := range n.attributes {
			if a.Name.Local == name {
				return a.Value
			}
		}
	}
	return ""
}

// Value returns the attribute "val", which holds most properties.
func (n *Node) Value() string { return n.Attribute("val") }

// Int returns an attribute as a number, or 0.
func (n *Node) Int(name string) int { return parseInt(n.Attribute(name)) }

// Number returns the text as a number, or 0.
func (n *Node) Number() int {
	if n == nil {
		return 0
	}
	return parseInt(n.Text)
}

func parseInt(s string) int {
	i, _ := strconv.ParseInt(s, 10, 32) // out of range gives the nearest bound
	return int(i)
}

// IsSet reports whether an attribute is true.
func (n *Node) IsSet(name string) bool {
	value := n.Attribute(name)
	return value == "1" || value == "true" || value == "on"
}

// IsOn reports whether a property is present and not switched off.
func (n *Node) IsOn() bool {
	value := n.Value()
	return n != nil && value != "0" && value != "false" && value != "off"
}

// Parse reads an XML document and returns its root.
func Parse(r io.Reader) (*Node, error) {
	decoder := xml.NewDecoder(r)
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // UTF-16 is decoded by then
	top := &Node{}
	open := []*Node{top}
	var text strings.Builder
	for count := 0; ; {
		token, err := decoder.RawToken()
		switch {
		case errors.Is(err, io.EOF) && len(open) == 1 && len(top.Children) > 0:
			return top.Children[0], nil
		case errors.Is(err, io.EOF):
			return nil, errors.New("its XML is cut short")
		case err != nil:
			return nil, err
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			if count++; count > mostElements || len(open) > deepest {
				return nil, errors.New("its XML is too large or too deeply nested")
			}
			node := &Node{Name: token.Name.Local, attributes: token.Attr}
			parent.Children, open = append(parent.Children, node), append(open, node)
			text.Reset()
		case xml.CharData:
			text.Write(token)
		case xml.EndElement:
			if parent.Name != token.Name.Local || parent == top {
				return nil, errors.New("its XML tags do not match")
			}
			parent.Text, open = text.String(), open[:len(open)-1]
			text.Reset()
		}
	}
}
