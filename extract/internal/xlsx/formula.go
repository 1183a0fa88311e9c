package xlsx

import (
	"fmt"

	"github.com/xuri/excelize/v2"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/office"
)

// hasPlaceholders reports whether the results saved with a workbook's formulas were never worked out.
// Programs other than Excel save a 0 or an old result, and most of them ask for a calculation on opening.
func hasPlaceholders(book *office.Node, sheets []*sheet) bool {
	asked, zeros, others := book.Child("calcPr").IsSet("fullCalcOnLoad"), 0, 0
	for _, s := range sheets {
		asked = asked || s.asksCalculation
		for _, c := range s.cells {
			switch {
			case !c.isFormula(), c.stored() == "":
			case c.stored() == "0":
				zeros++
			default:
				others++
			}
		}
	}
	return asked || zeros > 0 && others == 0
}

func (c cell) isFormula() bool { return c.node.Child("f") != nil }

// lacksResult tells a formula that was saved without a result from one that gave an empty text.
func (c cell) lacksResult() bool {
	return c.stored() == "" && (c.node.Child("v") == nil || c.node.Attribute("t") != "str")
}

// calculate works out a formula. Where it cannot, it leaves a gap.
func (w *workbook) calculate(s *sheet, c cell) (string, error) {
	value, err := w.values.CalcCellValue(s.name, c.String(), excelize.Options{RawCellValue: true})
	if err != nil {
		reason := fmt.Sprintf("the formula in %s!%s was saved without being calculated; open the workbook in Excel and save it again", s.name, c.position)
		w.gaps = append(w.gaps, doc.Gap{Reason: reason})
		return "", nil //nolint:nilerr // the rest of the workbook can still be read
	}
	if text, ok := w.number(c, value); ok {
		return text, nil
	}
	return w.values.CalcCellValue(s.name, c.String())
}
