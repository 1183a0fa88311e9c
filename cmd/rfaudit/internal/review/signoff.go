package review

import (
	"fmt"

	"rfaudit/cmd/rfaudit/internal/comment"
	places "rfaudit/cmd/rfaudit/internal/place"
	"rfaudit/extract"
)

// commentView holds every item that the reviewer may choose. The page's script shows the chosen ones.
type commentView struct {
	*comment.Letter
	offered []itemView
}

// itemView is an item, and the ID of the finding or unchecked value at which it is chosen.
type itemView struct {
	comment.Item
	For string
}

type groupView struct {
	Lead  comment.Group
	Items []itemView
}

func (c *commentView) offer(id string, item comment.Item) {
	c.offered = append(c.offered, itemView{item, id})
}

// Groups sorts the items under their leads.
func (c commentView) Groups() []groupView {
	var groups []groupView
	for _, item := range c.offered {
		if len(groups) == 0 || groups[len(groups)-1].Lead != item.Group {
			groups = append(groups, groupView{Lead: item.Group})
		}
		last := &groups[len(groups)-1]
		last.Items = append(last.Items, item)
	}
	return groups
}

// omission is a reason for not checking, and the values or pages that it applies to.
type omission struct {
	Reason string
	Items  []openPoint
}

// openPoint is something that is left to be checked by hand.
type openPoint struct {
	reference
	ID string // set for a value, about which the lab can be asked
	// Key is the same in the next audit of the file.
	Key string
}

// listOmissions groups the unread pages and the unchecked values by their reason.
func (v *reportView) listOmissions(gaps []extract.Gap, names *places.Namer) {
	byReason := map[string]*omission{}
	add := func(reason string, point openPoint) {
		if byReason[reason] == nil {
			byReason[reason] = &omission{Reason: comment.Capital(reason)}
			v.Omissions = append(v.Omissions, byReason[reason])
		}
		byReason[reason].Items = append(byReason[reason].Items, point)
	}
	for _, gap := range gaps {
		var page reference
		if gap.Page > 0 {
			page.Text = fmt.Sprintf("page %d", gap.Page)
		}
		if sh := v.sheet(gap.Page); sh != nil {
			page.Target = sh.ID
		}
		add(gap.Reason, openPoint{reference: page, Key: page.Text + " " + gap.Reason})
	}
	for i, value := range v.Values {
		if value.State != unchecked {
			continue
		}
		point := openPoint{referTo(value.Mark, value.Printed, value.Location), fmt.Sprintf("%s-u%d", v.ID, i+1), spanKey(value.Location)}
		point.Place = names.Name(value.Location).Short()
		v.Comment.offer(point.ID, comment.Question(value.Check, names))
		add(value.Reason, point)
	}
}
