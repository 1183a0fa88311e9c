package filing

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"rfaudit/audit/internal/catalog"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
)

// lookalikes drops what does not tell two FCC IDs apart in print.
var lookalikes = strings.NewReplacer("-", "", " ", "", "O", "0", "I", "1")

func plainID(id string) string { return lookalikes.Replace(strings.ToUpper(id)) }

// isSlipOf tells whether one FCC ID looks like another mistyped.
func isSlipOf(a, b string) bool { return levenshtein.ComputeDistance(plainID(a), plainID(b)) <= 2 }

// bears tells whether a document has an FCC ID anywhere in its text.
func (d *Document) bears(id string) bool {
	return plainID(d.FCCID()) == plainID(id) || strings.Contains(plainID(string(d.text)), plainID(id))
}

// idPlace returns where the document first prints its FCC ID.
func (d *Document) idPlace() *Place {
	p := &Place{Doc: d, Text: d.FCCID()}
	found := false
	eachText(d.Document, func(at m.Span, text string) {
		if at.Start = strings.Index(text, p.Text); at.Start >= 0 && !found {
			at.End = at.Start + len(p.Text)
			p.Span, found = at, true
		}
	})
	return p
}

// mainExhibit returns the one whose FCC ID is most likely the device's, or nil if none bears one.
func (c *comparer) mainExhibit() *Document {
	named := slices.DeleteFunc(slices.Clone(c.exhibits), func(d *Document) bool { return d.FCCID() == "" })
	if len(named) == 0 {
		return nil
	}
	return named[max(0, slices.IndexFunc(named, func(d *Document) bool { return !d.cover.has(ofModule) }))]
}

// compareIdentities holds the exhibit's FCC ID against that of each document, and marks those of other devices.
func (c *comparer) compareIdentities() {
	exhibit := c.mainExhibit()
	if exhibit == nil {
		return
	}
	id := exhibit.FCCID()
	for _, other := range slices.Clone(c.exhibits) {
		switch {
		case other.FCCID() == "", other.bears(id), isSlipOf(id, other.FCCID()):
		case exhibit.bears(other.FCCID()), other.cover.has(ofModule): // a module's own exhibit is not the device's
			c.exhibits = slices.DeleteFunc(c.exhibits, func(d *Document) bool { return d == other })
		default:
			c.Problem = fmt.Sprintf("the documents are of two devices: %s assesses %s, and %s assesses %s; check each device's documents on their own",
				baseName(exhibit.Name), id, baseName(other.Name), other.FCCID())
			return
		}
	}
	others := slices.DeleteFunc(slices.Clone(c.all), func(d *Document) bool { return d == exhibit || d.FCCID() == "" })
	isConfirmed := slices.ContainsFunc(others, func(d *Document) bool { return plainID(d.FCCID()) == plainID(id) })
	reported := map[string]bool{}
	for _, d := range others {
		check := Check{Quantity: Identity, Stated: exhibit.idPlace(), Source: d.idPlace()}
		check.State, check.Reason = identify(d, exhibit, check.Source, isConfirmed)
		d.isForeign = check.State != ws.Verified && !isSlipOf(id, d.FCCID())
		d.isStray = d.isForeign && check.State == ws.Mismatch
		c.Checks = append(c.Checks, check)
		if check.State == ws.Mismatch && !reported[plainID(d.FCCID())] {
			reported[plainID(d.FCCID())] = true
			c.reportIdentity(check, isConfirmed)
		}
	}
}

// identify tells what another document's FCC ID means for the exhibit.
func identify(d, exhibit *Document, at *Place, isConfirmed bool) (state ws.State, reason string) {
	isSlip := isSlipOf(exhibit.FCCID(), d.FCCID())
	own, other := plainID(exhibit.FCCID()), plainID(d.FCCID())
	isCutShort := strings.HasPrefix(other, own) && exhibit.bears(other) // by a space or the end of a line
	isTestOrGrant := d.Kind != kind.Letter && d.Kind != kind.Manual
	switch {
	case other == own, d.bears(own) && !strings.Contains(other, own), isCutShort:
		return ws.Verified, ""
	case isSlip && (d.isScanned(at.Span) || exhibit.isScanned(exhibit.idPlace().Span)):
		return ws.Unchecked, "the two differ slightly, but OCR may have misread one"
	case isSlip && !isConfirmed:
		return ws.Mismatch, ""
	case exhibit.bears(d.FCCID()), isConfirmed && isTestOrGrant, d.text.has(ofOtherDevice), d.Kind != kind.Letter && d.text.has(ofModule):
		return ws.Unchecked, "the other FCC ID is taken to be that of a module or of an earlier device"
	}
	return ws.Mismatch, ""
}

func (c *comparer) reportIdentity(check Check, isConfirmed bool) {
	f := &Finding{Check: check, Rule: catalog.FilingIdentity, Severity: catalog.Error}
	f.Message = fmt.Sprintf("the exhibit bears the FCC ID %s, but %s has %s", check.Stated.Text, check.Source.where(), check.Source.Text)
	switch {
	case isConfirmed:
		f.Severity, f.VerdictText = catalog.Warning, "Other documents agree with the exhibit, so that one may belong to another device."
	case isSlipOf(check.Stated.Text, check.Source.Text):
		f.VerdictText = "One of the two seems to be mistyped; no result depends on it."
	default:
		f.Severity = catalog.Warning
		f.VerdictText = "No document agrees with the exhibit. Unless that one is a module's, these are the documents of two devices, so its figures were not used."
	}
	c.report(f)
}
