package main

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"rfaudit/cmd/rfaudit/internal/calc"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/rules"
)

func newCalcCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "calc --freq FREQUENCY --power POWER --gain GAIN --distance DISTANCE",
		Short: "Evaluate one transmitter by every method that applies",
		Long: `Evaluate one transmitter by every FCC, ISED and EU method that applies, with the
working and the margin, and say why the others do not apply.

Every number needs its unit. If you know only the EIRP, give it as the power, with
--gain 0dBi. A measured SAR or field needs only its frequency.
The exit code is 0 whether or not the methods are met.`,
		Example: `  rfaudit calc --freq 2480MHz --power 4dBm --gain 2dBi --distance 5mm
  rfaudit calc --freq 824.2MHz --power 2W --gain 0dBd --duty 1/8 --distance 20cm
  rfaudit calc --freq 2437MHz --sar 1.12W/kg --scaling 0.6dB
  rfaudit calc --freq 127.7kHz --e-field 4.2V/m --h-field 0.31uT
  rfaudit calc --freq 14.25GHz --power 4W --gain 43dBi --diameter 1.2m --distance 10m`,
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	source := addSourceFlags(cmd)
	format := addChoiceFlag(cmd, "format", "output format", "text", "json")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		sheet, err := calc.Evaluate(source())
		if err != nil {
			return err
		}
		out := stdout(cmd)
		if format.String() == "json" {
			return errors.Join(output.WriteJSON(out, sheet), out.Flush())
		}
		sheet.Text(out)
		return out.Flush()
	}
	return cmd
}

// addSourceFlags gives a command the flags that describe a transmitter, and returns
// the function that reads them once the command runs.
func addSourceFlags(cmd *cobra.Command) func() rules.Source {
	s := rules.Source{Duty: 1}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.Var(measureOf(&s.Frequency, calc.ParseFrequency), "freq", "`frequency` in MHz, GHz, kHz or Hz")
	flags.Var(measureOf(&s.Power, calc.ParsePower), "power", "highest conducted `power` with tune-up tolerance, in dBm, dBW, mW, W, kW, uW or nW")
	flags.Var(measureOf(&s.Gain, calc.ParseGain), "gain", "antenna `gain` less cable loss, in dBi or dBd, or numeric as in 1.58x")
	flags.Var(measureOf(&s.Distance, calc.ParseDistance), "distance", "least `distance` from the body, in mm, cm, m, in or ft")
	flags.Var(measureOf(&s.Duty, calc.ParseDuty), "duty", "duty `cycle`, as in 12.5%, 1/8 or -9.03dB (default 100%)")
	flags.Var(measureOf(&s.Diameter, calc.ParseDiameter), "diameter", "`diameter` of a dish antenna, in mm, cm, m, in or ft")
	flags.Var(measureOf(&s.MeasuredSAR, calc.ParseSAR), "sar", "measured `SAR`, in W/kg, mW/g or mW/kg")
	flags.Var(measureOf(&s.Scaling, calc.ParseScaling), "scaling", "`factor` from the measured to the reported SAR, as in 1.15x or 0.6dB (default 1x)")
	flags.Var(measureOf(&s.MeasuredE, calc.ParseElectricField), "e-field", "measured electric `field`, in V/m, mV/m or dBuV/m")
	flags.Var(measureOf(&s.MeasuredH, calc.ParseMagneticField), "h-field", "measured magnetic `field`, in A/m, mA/m, uT, nT or mG")
	occupational := flags.Bool("occupational", false, "use the limits for occupational (controlled) exposure")
	extremity := flags.Bool("extremity", false, "use the limits for hands, wrists, feet and ankles (10 g)")
	cobra.CheckErr(cmd.MarkFlagRequired("freq"))
	cmd.PreRunE = requireSourceFlags
	return func() rules.Source {
		if *occupational {
			s.Tier = rules.Occupational
		}
		if *extremity {
			s.Mass = rules.Extremity
		}
		return s
	}
}

// requireSourceFlags asks for the rest of what the given flags are part of, so that none of them is ignored.
func requireSourceFlags(cmd *cobra.Command, _ []string) error {
	anyOf := func(names ...string) bool { return slices.ContainsFunc(names, cmd.Flags().Changed) }
	var required []string
	if !anyOf("sar", "scaling", "e-field", "h-field") || anyOf("power", "gain", "duty", "diameter") {
		required = append(required, "power", "gain", "distance")
	}
	if anyOf("scaling") {
		required = append(required, "sar")
	}
	for _, name := range required {
		if err := cmd.MarkFlagRequired(name); err != nil {
			return err
		}
	}
	return nil
}

// measure is a flag for a number with its unit.
type measure[T any] struct {
	target *T
	parse  func(string) (T, error)
	text   string
}

func measureOf[T any](target *T, parse func(string) (T, error)) *measure[T] {
	return &measure[T]{target: target, parse: parse}
}

func (m *measure[T]) Type() string   { return "measure" }
func (m *measure[T]) String() string { return m.text }

func (m *measure[T]) Set(text string) (err error) {
	m.text = text
	*m.target, err = m.parse(text)
	return err
}
