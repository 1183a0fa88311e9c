package main

import (
	"bytes"
	"cmp"

	"github.com/spf13/cobra"

	"rfaudit/cmd/rfaudit/internal/files"
	"rfaudit/cmd/rfaudit/internal/terminal"
)

// isFile tells whether the value of --output names a file, and not standard output.
func isFile(output string) bool { return output != "" && output != "-" }

// deliver sends what write writes to standard output or, once it is whole, to the file that --output names.
func deliver(cmd *cobra.Command, output string, write func(*terminal.Writer) error) error {
	if !isFile(output) {
		out := stdout(cmd)
		return cmp.Or(write(out), out.Flush())
	}
	var buffer bytes.Buffer
	out := terminal.NewWriter(&buffer, colorMode(cmd))
	if err := cmp.Or(write(out), out.Flush()); err != nil {
		return err
	}
	return files.Replace(output, buffer.Bytes())
}
