package extract_test

import (
	"context"
	"fmt"
	"log"

	"rfaudit/extract"
)

func ExampleRead() {
	report := `# RF exposure

| Frequency (MHz) | Power (mW) |
|---|---|
| 2480 | 2.51 |

$$\frac{2.51}{5} \times \sqrt{2.48} = 0.79$$`

	document, err := extract.Read(context.Background(), []byte(report), extract.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for i, block := range document.Blocks {
		if block.Kind != extract.Grid {
			fmt.Println(block.Text.Content)
			continue
		}
		for j, cell := range block.Table.Cells {
			fmt.Println(cell.Text.Content, "at", document.Locate(extract.Span{Block: i, Cell: j}))
		}
	}
	// Output:
	// RF exposure
	// Frequency (MHz) at 3:3
	// Power (mW) at 3:21
	// 2480 at 5:3
	// 2.51 at 5:10
	// (2.51)/(5) × √(2.48) = 0.79
}
