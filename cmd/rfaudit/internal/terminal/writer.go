package terminal

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/fatih/color"
	"github.com/mattn/go-colorable"
	"github.com/mattn/go-isatty"
)

// ColorMode says when to use colour. It is a command-line flag.
type ColorMode int

// The colour modes. Auto uses colour on a terminal, unless NO_COLOR is set.
const (
	Auto ColorMode = iota
	Always
	Never
)

// ColorModes returns the names of the modes.
func ColorModes() []string { return []string{"auto", "always", "never"} }

// Type names the flag's value in the help.
func (m *ColorMode) Type() string { return "when" }

func (m *ColorMode) String() string { return ColorModes()[*m] }

// Set takes a mode by name.
func (m *ColorMode) Set(name string) error {
	i := slices.Index(ColorModes(), name)
	if i < 0 {
		return errors.New("choose one of auto, always, never")
	}
	*m = ColorMode(i)
	return nil
}

// Style is what a piece of text means, and so how it looks.
type Style int

// The styles.
const (
	Plain Style = iota
	Strong
	Faint
	Good
	Bad
	Doubtful
	Aside
)

var attributes = [...][]color.Attribute{
	Strong:   {color.Bold},
	Faint:    {color.Faint},
	Good:     {color.FgGreen},
	Bad:      {color.FgRed, color.Bold},
	Doubtful: {color.FgYellow, color.Bold},
	Aside:    {color.FgCyan},
}

// Writer buffers output. The first write error is kept, and Flush returns it.
type Writer struct {
	*bufio.Writer
	colored bool
}

// NewWriter returns a Writer for w.
func NewWriter(w io.Writer, mode ColorMode) *Writer {
	file, isFile := w.(*os.File)
	onTerminal := isFile && (isatty.IsTerminal(file.Fd()) || isatty.IsCygwinTerminal(file.Fd()))
	colored := mode == Always || mode == Auto && onTerminal && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	if colored && onTerminal {
		w = colorable.NewColorable(file) // older Windows consoles do not know escape sequences
	}
	return &Writer{Writer: bufio.NewWriter(w), colored: colored}
}

// Paint makes text Safe and gives it a style.
func (w *Writer) Paint(style Style, text string) string {
	text = Safe(text)
	if !w.colored || style == Plain || text == "" {
		return text
	}
	c := color.New(attributes[style]...)
	c.EnableColor()
	return c.Sprint(text)
}

// Linef writes one line. Foreign text among the arguments must have gone through Paint or Safe.
func (w *Writer) Linef(format string, args ...any) {
	_, _ = fmt.Fprintf(w, format+"\n", args...) // Flush reports the error
}
