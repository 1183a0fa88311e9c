package quantity

import (
	"cmp"
	"slices"

	m "rfaudit/internal/measure"
)

// Prose that states the same things in the same order for one radio or channel after
// another is a table in all but its looks. Read as one, its cases vouch for each other.

// shortestCase is the fewest numbers that make a case.
const shortestCase = 3

// wording is what two numbers at the same place in parallel cases have in common.
type wording struct {
	cues                        m.Cue
	unit                        m.Unit
	isTwin, isOwned, isCompared bool
	// Numbers without words are told apart by whether they are whole, and whether they follow a name.
	isWhole, isFirst bool
}

// run is a stretch of quantities in prose, by their indexes, without those that are set aside.
type run struct {
	*finder
	numbers []int
}

func (f run) at(i int) *m.Quantity { return &f.content.Quantities[f.numbers[i]] }

func (f run) wordingOf(i int) wording {
	q := f.at(i)
	if q.Bare {
		return wording{isWhole: q.Step >= 1, isFirst: i == 0 || f.at(i-1).Passage != q.Passage}
	}
	if q.Unit.Dimension() == m.OfRate {
		return wording{unit: q.Unit} // its words are the case's name: "lowest", "highest"
	}
	// A name such as "LTE Band 5, high channel" lends its words to the number after it.
	const ofName = m.SaysChannel | m.SaysUnrelated
	return wording{cues: q.Cues &^ ofName, unit: q.Unit, isTwin: q.Twin != m.Absent, isOwned: q.Owner != m.Absent, isCompared: q.Against != m.Absent}
}

// tabulateCases makes a table of each run of parallel cases among the quantities from one on.
func (f *finder) tabulateCases(from int) {
	r := run{finder: f}
	for i := from; i <= len(f.content.Quantities); i++ {
		switch {
		case i < len(f.content.Quantities) && f.content.Quantities[i].Hints.Has(m.Aside):
		case i < len(f.content.Quantities) && mayBeCell(&f.content.Quantities[i]):
			r.numbers = append(r.numbers, i)
		default:
			for at := 0; at < len(r.numbers); {
				at = r.tabulateRun(at, len(r.numbers))
			}
			r.numbers = r.numbers[:0]
		}
	}
}

func mayBeCell(q *m.Quantity) bool {
	return !q.InTable() && !q.Quoted && !q.Background && q.OperandOf == m.Absent && len(q.ResultOf) == 0
}

// tabulateRun makes a table of the parallel cases that start at a quantity, if any do. It returns where to go on.
func (f run) tabulateRun(from, end int) int {
	width, length := f.period(from, end)
	if width == 0 {
		return from + 1
	}
	start := f.likeliestStart(from, width, length)
	count := (from + length - start) / width
	if count < 2 || !f.isCase(start, width) {
		return from + max(1, length-2*longestPassage) // all of a long run is alike
	}
	records := make([][]int, count)
	for i := range count * width {
		records[i/width] = append(records[i/width], f.numbers[start+i])
	}
	f.tabulate(records)
	return start + count*width
}

// period returns after how many numbers the wording comes round again, and for how many it keeps
// doing so. Of several such widths it takes the one that covers most.
func (f run) period(from, end int) (width, length int) {
	for w := shortestCase; w <= min(longestPassage, (end-from)/2); w++ {
		n := w
		for from+n < end && f.wordingOf(from+n) == f.wordingOf(from+n-w) {
			n++
		}
		if n >= 2*w && n > length {
			width, length = w, n
		}
	}
	return width, length
}

// likeliestStart returns the first number in a run that starts a case. The run itself may begin
// anywhere in one, and cases part where the most text stands between two numbers.
func (f run) likeliestStart(from, width, length int) (start int) {
	widest := -1.0
	for shift := range width {
		gaps, boundaries := 0, 0
		for at := from + cmp.Or(shift, width); at < from+length; at += width {
			gaps, boundaries = gaps+f.gapBefore(at), boundaries+1
		}
		if mean := float64(gaps) / float64(boundaries); mean > widest {
			start, widest = from+shift, mean
		}
	}
	return start
}

func (f run) gapBefore(i int) int {
	const passage, subject, block = 1, 4, 2
	a, b := f.at(i-1), f.at(i)
	gap := block * min(b.Span.Block-a.Span.Block, 3)
	if a.Subject.Name != b.Subject.Name {
		gap += subject
	}
	if a.Passage != b.Passage {
		gap += passage
	}
	return gap
}

// isCase tells whether some numbers stand by themselves and work from a power or, if they have no words, follow a name.
func (f run) isCase(first, width int) bool {
	numbers := make([]*m.Quantity, width)
	for i := range numbers {
		numbers[i] = f.at(first + i)
	}
	leansOnEarlier := func(q *m.Quantity) bool {
		link := max(q.Twin, q.Owner, q.Against)
		return link != m.Absent && link < f.numbers[first]
	}
	has := func(roles m.Role) bool {
		return slices.ContainsFunc(numbers, func(q *m.Quantity) bool { return q.Readings[0].Role.Is(roles) })
	}
	if !slices.ContainsFunc(numbers, func(q *m.Quantity) bool { return !q.Bare }) {
		return f.wordingOf(first).isFirst
	}
	mayHaveResult := has(m.AnyResult|m.AnyLimit) || numbers[0].Unit.Dimension() == m.OfRate && numbers[width-1].Bare
	return !slices.ContainsFunc(numbers, leansOnEarlier) && has(m.AnyPower|m.FieldStrength) && mayHaveResult
}

// tabulate makes a table of quantities that were read as prose. Each record lists one for each column.
func (f *finder) tabulate(records [][]int) {
	for _, indices := range records {
		var record m.Record
		for column, index := range indices {
			q := &f.content.Quantities[index]
			q.Table, q.Series, q.Record, q.Records = len(f.content.Tables), f.series+column, len(f.content.Records), 1
			q.Passage, q.Hints = m.Absent, q.Hints|m.Listed
			record.Members = append(record.Members, m.Member{Quantity: index})
		}
		f.content.Records = append(f.content.Records, record)
	}
	f.content.Tables, f.series = append(f.content.Tables, m.OfDevice), f.series+len(records[0])
}
