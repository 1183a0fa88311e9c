package review

import (
	"io"

	"rfaudit/cmd/rfaudit/internal/diff"
)

// comparisonView is the page that tells what changed in a revision.
type comparisonView struct {
	*diff.Comparison
	Before, After overview
	Verdict       Verdict
	Version       string
	Assets        assets
}

// WriteComparison writes a page that needs no other file, no script and no network.
func WriteComparison(w io.Writer, c *diff.Comparison, version string) error {
	view := comparisonView{c, newOverview("", c.Old), newOverview("", c.New), VerdictOnComparison(c), version, pageAssets()}
	return templates().ExecuteTemplate(w, "comparison", view)
}

// VerdictOnComparison takes its tone from the revision, and is never Good while a finding's fate is open.
func VerdictOnComparison(c *diff.Comparison) Verdict {
	now := VerdictOn(c.New)
	for _, group := range c.Groups {
		if group.Fate == diff.Unconfirmed && now.Tone == Good {
			now.Tone = Unknown
		}
	}
	return Verdict{now.Tone, c.Headline(), now.Detail}
}

// ToneOf colours the findings of one fate.
func (comparisonView) ToneOf(fate diff.Fate) Tone {
	return map[diff.Fate]Tone{diff.New: Bad, diff.Remaining: Caution, diff.Unconfirmed: Unknown, diff.Mended: Good}[fate]
}
