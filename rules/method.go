package rules

// Method is a way of showing compliance. Its value is a stable identifier.
type Method string

// The methods.
const (
	FCCSARExclusion    Method = "fcc-sar-exclusion"
	FCCSixtyOverF      Method = "fcc-60f"
	FCCOneMilliwatt    Method = "fcc-1mw"
	FCCPth             Method = "fcc-pth"
	FCCERP             Method = "fcc-erp"
	FCCMPE             Method = "fcc-mpe"
	FCCSAR             Method = "fcc-sar"
	FCCReportedSAR     Method = "fcc-reported-sar"
	FCCField           Method = "fcc-field"
	FCCCharger         Method = "fcc-charger"
	FCCAperture        Method = "fcc-aperture"
	ISEDSARExemption5  Method = "ised-sar-exemption-5"
	ISEDSARExemption6  Method = "ised-sar-exemption-6"
	ISEDEIRPExemption  Method = "ised-eirp-exemption"
	ISEDReferenceLevel Method = "ised-reference-level"
	ISEDReportedSAR    Method = "ised-reported-sar"
	ISEDField          Method = "ised-field"
	EULowPower         Method = "eu-low-power"
	EUReferenceLevel   Method = "eu-reference-level"
	EUReportedSAR      Method = "eu-reported-sar"
	EUField            Method = "eu-field"
)

type definition struct {
	method          Method
	regime          Regime
	title, citation string
	evaluate        func(Source) (Evaluation, error)
}

var definitions = [...]definition{
	{FCCSARExclusion, FCC, "SAR test exclusion", "KDB 447498 D01 v06, 4.3.1", evaluateExclusion},
	{FCCSixtyOverF, FCC, "60/f threshold (superseded)", "KDB 447498 D01 before v05", evaluateSixtyOverF},
	{FCCOneMilliwatt, FCC, "1 mW exemption", "47 CFR 1.1307(b)(3)(i)(A)", evaluateOneMilliwatt},
	{FCCPth, FCC, "SAR-based exemption", "47 CFR 1.1307(b)(3)(i)(B)", evaluatePth},
	{FCCERP, FCC, "MPE-based exemption", "47 CFR 1.1307(b)(3)(i)(C)", evaluateERP},
	{FCCMPE, FCC, "Maximum permissible exposure", "47 CFR 1.1310(e)(1)", evaluateMPE},
	{FCCSAR, FCC, "SAR limit", "47 CFR 1.1310(b), (c); KDB 447498 D01 v06, 4.3.2", evaluateEstimatedSAR},
	{FCCReportedSAR, FCC, "Reported SAR", "47 CFR 1.1310(b), (c); KDB 447498 D01 v06, 4.1", reportedSAR(FCC)},
	{FCCField, FCC, "Measured field", "47 CFR 1.1310(e)(1)", measuredField(FCC, 1)},
	{FCCCharger, FCC, "Wireless charger", "KDB 680106 D01", evaluateCharger},
	{FCCAperture, FCC, "Dish antenna", "OET Bulletin 65, section 2; 47 CFR 1.1310(e)(1)", evaluateAperture},
	{ISEDSARExemption5, ISED, "SAR exemption, Issue 5", "RSS-102 Issue 5, 2.5.1, Table 1", evaluateIssue5},
	{ISEDSARExemption6, ISED, "SAR exemption, Issue 6", "RSS-102 Issue 6, 6.3, Table 11", evaluateIssue6},
	{ISEDEIRPExemption, ISED, "E.i.r.p. exemption", "RSS-102 Issue 5, 2.5.2, and Issue 6", evaluateEIRPExemption},
	{ISEDReferenceLevel, ISED, "Reference level", "RSS-102 Issue 5, Table 4; Safety Code 6", evaluateISEDLevel},
	{ISEDReportedSAR, ISED, "Reported SAR", "RSS-102", reportedSAR(ISED)},
	{ISEDField, ISED, "Measured field", "RSS-102; Safety Code 6", measuredField(ISED, 1)},
	{EULowPower, EU, "Low-power exclusion", "EN 62479:2010, 4.2 and Annex A; EN 50663", evaluateLowPower},
	{EUReferenceLevel, EU, "Reference level", "EN 62311; 1999/519/EC", evaluateEULevel},
	{EUReportedSAR, EU, "Reported SAR", "1999/519/EC, Annex II", reportedSAR(EU)},
	{EUField, EU, "Measured field", "EN 62311; 1999/519/EC", measuredField(EU, 1)},
}

// Methods returns every method, grouped by regime.
func Methods() []Method {
	methods := make([]Method, len(definitions))
	for i := range definitions {
		methods[i] = definitions[i].method
	}
	return methods
}

// Title returns the method's name within its regime. It is empty for an unknown method.
func (m Method) Title() string { return m.definition().title }

// Citation returns where the method is laid down. It is empty for an unknown method.
func (m Method) Citation() string { return m.definition().citation }

// Regime returns the regime that the method belongs to. It is empty for an unknown method.
func (m Method) Regime() Regime { return m.definition().regime }

// JudgesMeasurement tells whether the method judges a measured SAR or field, and so needs no power.
func (m Method) JudgesMeasurement() bool {
	switch m {
	case FCCReportedSAR, FCCField, FCCCharger, ISEDReportedSAR, ISEDField, EUReportedSAR, EUField:
		return true
	default:
		return false
	}
}

func (m Method) definition() definition {
	for i := range definitions {
		if definitions[i].method == m {
			return definitions[i]
		}
	}
	return definition{}
}
