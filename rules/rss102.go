package rules

import (
	"math"
	"slices"
)

// Issue is an edition of RSS-102.
type Issue int

// The editions whose SAR exemption tables are known.
const (
	Issue5 Issue = 5 // 2.5.1, Table 1
	Issue6 Issue = 6 // 6.3, Table 11
)

// Cell is one entry of an RSS-102 SAR exemption table, for the general public and 1 g.
// The first row and column also stand for anything less, the last column for anything more.
type Cell struct {
	Frequency Megahertz
	Distance  Millimetres
	Limit[Milliwatts]
}

var (
	rss102Rows    = [...]Megahertz{300, 450, 835, 1900, 2450, 3500, 5800}
	rss102Columns = [...]Millimetres{5, 10, 15, 20, 25, 30, 35, 40, 45, 50}
)

type rss102Table [len(rss102Rows)][len(rss102Columns)]Milliwatts

var issue5Table = rss102Table{
	{71, 101, 132, 162, 193, 223, 254, 284, 315, 345},
	{52, 70, 88, 106, 123, 141, 159, 177, 195, 213},
	{17, 30, 42, 55, 67, 80, 92, 105, 117, 130},
	{7, 10, 18, 34, 60, 99, 153, 225, 316, 431},
	{4, 7, 15, 30, 52, 83, 123, 173, 235, 309},
	{2, 6, 16, 32, 55, 86, 124, 170, 225, 290},
	{1, 6, 15, 27, 41, 56, 71, 85, 97, 106},
}

var issue6Table = rss102Table{
	{45, 116, 139, 163, 189, 216, 246, 280, 319, 362},
	{32, 71, 87, 104, 124, 147, 175, 208, 248, 296},
	{21, 32, 41, 54, 72, 96, 129, 172, 228, 298},
	{6, 10, 18, 33, 57, 92, 138, 194, 257, 323},
	{3, 7, 16, 32, 56, 89, 128, 170, 209, 245},
	{2, 6, 15, 29, 50, 72, 94, 114, 134, 158},
	{1, 5, 13, 23, 32, 41, 54, 74, 102, 128},
}

// Cell returns the entry for exactly this frequency and distance, if the table has one.
func (i Issue) Cell(f Megahertz, d Millimetres) (Cell, bool) {
	cells := i.Neighbours(f, d)
	if len(cells) != 1 || f > cells[0].Frequency {
		return Cell{}, false
	}
	return cells[0], true
}

// Neighbours returns the one, two or four entries around a frequency and distance, by
// frequency and then distance. It returns none above 6 GHz or beyond 200 mm.
func (i Issue) Neighbours(f Megahertz, d Millimetres) []Cell {
	if !i.covers(f, d) {
		return nil
	}
	var cells []Cell
	for _, row := range weigh(rss102Rows[:], f) {
		for _, column := range weigh(rss102Columns[:], d) {
			cells = append(cells, i.cell(row.index, column.index))
		}
	}
	return cells
}

// Interpolate returns the exemption limit, linear in frequency and in distance between the
// table's entries, for the general public and 1 g. Off the entries it is unconfirmed.
func (i Issue) Interpolate(f Megahertz, d Millimetres) (Limit[Milliwatts], bool) {
	if cell, ok := i.Cell(f, d); ok {
		return cell.Limit, true
	}
	if !i.covers(f, d) {
		return Limit[Milliwatts]{}, false
	}
	limit := Limit[Milliwatts]{Unconfirmed: true}
	for _, row := range weigh(rss102Rows[:], f) {
		for _, column := range weigh(rss102Columns[:], d) {
			limit.Value += i.cell(row.index, column.index).Value * Milliwatts(row.share*column.share)
		}
	}
	return limit, true
}

func (i Issue) covers(f Megahertz, d Millimetres) bool {
	return (i == Issue5 || i == Issue6) && f > 0 && f <= maxSARFrequency && d >= 0 && d <= MobileDistance
}

func (i Issue) cell(row, column int) Cell {
	c := Cell{Frequency: rss102Rows[row], Distance: rss102Columns[column]}
	if i == Issue5 {
		c.Value = issue5Table[row][column]
		return c
	}
	c.Value = issue6Table[row][column]
	c.Unconfirmed = c.Distance > 25 || c.Frequency != 2450 && c.Frequency != 5800
	return c
}

// A weight is the share of one row or column in an interpolation.
type weight struct {
	index int
	share float64
}

// weigh returns the one or two keys around x. Past either end, the end stands alone.
func weigh[T ~float64](keys []T, x T) []weight {
	above, exact := slices.BinarySearch(keys, x)
	if exact || above == 0 || above == len(keys) {
		return []weight{{min(above, len(keys)-1), 1}}
	}
	share := float64((x - keys[above-1]) / (keys[above] - keys[above-1]))
	return []weight{{above - 1, 1 - share}, {above, share}}
}

// eirpExemptions is in W.
var eirpExemptions = curve{pieces: []piece{
	{to: 20, factor: 1},
	{to: 48, factor: 4.49, exponent: -0.5},
	{to: 300, factor: 0.6},
	{to: 6000, factor: 0.0131, exponent: 0.6834},
	{to: math.MaxFloat64, factor: 5},
}}

// EIRPExemption returns the time-averaged e.i.r.p. up to which a device used beyond 20 cm
// needs no evaluation (RSS-102 Issue 5, 2.5.2; the same in Issue 6).
func EIRPExemption(f Megahertz) (Milliwatts, bool) {
	p, ok := eirpExemptions.at(f)
	return Milliwatts(p.value(f) * 1000), ok
}
