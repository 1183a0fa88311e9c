// Package pdftest writes small PDFs from their source, so that tests can state exactly what a file holds.
package pdftest

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"strings"
)

// Helvetica is the entry for a page's resources that names the standard font F.
const Helvetica = "/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>>>>>"

// File numbers objects from 1, and takes the first for the catalog.
func File(objects ...string) []byte {
	file := []byte("%PDF-1.7\n")
	table := fmt.Sprintf("xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		table += fmt.Sprintf("%010d 00000 n \n", len(file))
		file = fmt.Appendf(file, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(file, "%strailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n", table, len(objects)+1, len(file))
}

// Page is a file of one page, 600 by 800 points, with more entries in its dictionary. Further objects count from 5.
func Page(entries, content string, objects ...string) []byte {
	return File(append([]string{
		"<</Type/Catalog/Pages 2 0 R>>",
		"<</Type/Pages/Count 1/Kids[3 0 R]/MediaBox[0 0 600 800]>>",
		"<</Type/Page/Parent 2 0 R/Contents 4 0 R" + entries + ">>",
		Stream("", content),
	}, objects...)...)
}

// Pages is a file with a page for each content stream, all with the font of Helvetica.
func Pages(contents ...string) []byte {
	objects := []string{"<</Type/Catalog/Pages 2 0 R>>", ""}
	var kids strings.Builder
	for _, content := range contents {
		fmt.Fprintf(&kids, "%d 0 R ", len(objects)+1)
		objects = append(objects, fmt.Sprintf("<</Type/Page/Parent 2 0 R/Contents %d 0 R>>", len(objects)+2), Deflated("", content))
	}
	objects[1] = fmt.Sprintf("<</Type/Pages/Count %d/Kids[%s]/MediaBox[0 0 600 800]%s>>", len(contents), &kids, Helvetica)
	return File(objects...)
}

// Text is content that shows one line in font F, 100 points from the left and from the top.
func Text(line string) string { return "BT /F 10 Tf 100 700 Td (" + line + ") Tj ET\n" }

// Image is content that paints a grey image of the given size in the lower left corner.
func Image(width, height int) string {
	return fmt.Sprintf("q %d 0 0 %d 0 0 cm BI /W 1 /H 1 /CS /G /BPC 8 ID \xEE EI Q\n", width, height)
}

// Stream is a stream object with more entries in its dictionary.
func Stream(entries, data string) string {
	return fmt.Sprintf("<</Length %d%s>>\nstream\n%s\nendstream", len(data), entries, data)
}

// Deflated is a compressed Stream.
func Deflated(entries, data string) string {
	return Stream("/Filter/FlateDecode"+entries, Deflate(data))
}

// Deflate compresses data as FlateDecode expects it.
func Deflate(data string) string {
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	_, _ = w.Write([]byte(data)) // writing to memory cannot fail
	_ = w.Close()
	return packed.String()
}

// FormBomb is a small file whose forms draw content 10^depth times.
func FormBomb(depth int, content string) []byte {
	var forms []string
	calling := func(id int) string { return fmt.Sprintf("/Resources<</XObject<</X %d 0 R>>>>", id) }
	for i := range depth {
		forms = append(forms, Stream("/Subtype/Form"+calling(6+i), strings.Repeat("/X Do ", 10)))
	}
	return Page(calling(5), "/X Do", append(forms, Stream("/Subtype/Form"+Helvetica, content))...)
}
