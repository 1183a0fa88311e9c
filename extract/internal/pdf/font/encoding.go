package font

import (
	"strconv"
	"strings"
	"sync"
)

// standardRune decodes Adobe's standard encoding, as far as it matters in a report.
func standardRune(code byte) rune {
	if code <= '~' {
		return rune(code)
	}
	return map[byte]rune{
		0xA4: '⁄', 0xA7: '§', 0xA9: '\'', 0xAA: '“', 0xAE: 'ﬁ', 0xAF: 'ﬂ', 0xB1: '–', 0xB2: '†',
		0xB4: '·', 0xB7: '•', 0xBA: '”', 0xBC: '…', 0xD0: '—',
	}[code]
}

// symbolRunes is the Symbol font from code 0x20 to 0x7E, then from 0xA0 to 0xFE.
var symbolRunes = sync.OnceValue(func() []rune {
	return []rune(" !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼" +
		"€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭")
})

func symbolRune(code byte) rune {
	const half = 0x7F - 0x20
	switch {
	case code >= 0x20 && code < 0x7F:
		return symbolRunes()[code-0x20]
	case code >= 0xA0 && code < 0xFF:
		return symbolRunes()[code-0xA0+half]
	}
	return 0
}

// dingbat tells ticked boxes from empty ones, since reports choose options with them.
// Any other ornament is a bullet.
func dingbat(f face, code byte) rune {
	marks := map[byte]rune{0x6F: '☐', 0x70: '☐', 0x71: '☐', 0x72: '☐', 0xA8: '☐', 0x6E: '■', 0x78: '☒', 0xFB: '✗', 0xFC: '✓', 0xFD: '☒', 0xFE: '☑'}
	switch {
	case code == ' ':
		return ' '
	case f.has("dingbats"):
		marks = map[byte]rune{0x33: '✓', 0x34: '✓', 0x37: '✗', 0x38: '✗', 0x6E: '■', 0x6F: '☐', 0x70: '☐', 0x71: '☐', 0x72: '☐'}
	case f.has("2"):
		marks = map[byte]rune{0x4F: '✗', 0x50: '✓', 0x51: '☒', 0x52: '☑', 0x53: '☒', 0x54: '☒', 0x2A: '☐', 0xA3: '☐', 0xA2: '■'}
	}
	if r, ok := marks[code]; ok {
		return r
	}
	return '•'
}

// glyphNames lists the glyph names that reports use, each followed by its character.
const glyphNames = `exclam! quotedbl" numbersign# dollar$ percent% ampersand& quotesingle' parenleft( parenright)
asterisk* plus+ comma, hyphen- period. slash/ zero0 one1 two2 three3 four4 five5 six6 seven7 eight8 nine9 colon:
semicolon; less< equal= greater> question? at@ bracketleft[ backslash\ bracketright] asciicircum^ underscore_
braceleft{ bar| braceright} asciitilde~ quoteleft‘ quoteright’ quotedblleft“ quotedblright” quotesinglbase‚
quotedblbase„ guillemotleft« guillemotright» guilsinglleft‹ guilsinglright› endash– emdash— sfthyphen- softhyphen-
bullet• ellipsis… dagger† daggerdbl‡ section§ paragraph¶ copyright© registered® trademark™ degree° plusminus±
minus− multiply× divide÷ periodcentered· middot· dotmath⋅ asteriskmath∗ fraction⁄ perthousand‰ onesuperior¹
twosuperior² threesuperior³ onehalf½ onequarter¼ threequarters¾ lessequal≤ greaterequal≥ notequal≠ approxequal≈
equivalence≡ similar∼ congruent≅ proportional∝ infinity∞ radical√ radicalbig√ radicalBig√ radicalbigg√ radicalBigg√
summation∑ summationdisplay∑ summationtext∑ product∏ integral∫ partialdiff∂ element∈ therefore∴ minute′ second″ prime′
parenleftbig( parenrightbig) parenleftBig( parenrightBig) parenleftbigg( parenrightbigg) arrowright→ arrowleft←
arrowup↑ arrowdown↓ arrowboth↔ arrowdblright⇒ logicalnot¬ lozenge◊ brokenbar¦ cent¢ sterling£ yen¥ Euro€ currency¤
florinƒ ordfeminineª ordmasculineº exclamdown¡ questiondown¿ acute´ grave' circumflexˆ tilde˜ macron¯ dieresis¨
cedilla¸ ring˚ caronˇ breve˘ dotaccent˙ germandblsß aeæ AEÆ oeœ OEŒ oslashø OslashØ dotlessiı lslashł LslashŁ ethð EthÐ
thornþ ThornÞ ffﬀ fiﬁ flﬂ ffiﬃ fflﬄ alphaα betaβ gammaγ deltaδ epsilonε zetaζ etaη thetaθ iotaι kappaκ lambdaλ muμ nuν
xiξ omicronο piπ rhoρ sigmaσ tauτ upsilonυ phiφ chiχ psiψ omegaω GammaΓ DeltaΔ ThetaΘ LambdaΛ XiΞ PiΠ SigmaΣ PhiΦ PsiΨ
OmegaΩ OhmΩ checkmark✓ aacuteá agraveà acircumflexâ adieresisä atildeã aringå ccedillaç eacuteé egraveè ecircumflexê
edieresisë iacuteí igraveì icircumflexî idieresisï ntildeñ oacuteó ograveò ocircumflexô odieresisö otildeõ uacuteú
ugraveù ucircumflexû udieresisü yacuteý ydieresisÿ scaronš zcaronž AacuteÁ AgraveÀ AcircumflexÂ AdieresisÄ AtildeÃ
AringÅ CcedillaÇ EacuteÉ EgraveÈ EcircumflexÊ EdieresisË IacuteÍ IcircumflexÎ NtildeÑ OacuteÓ OcircumflexÔ
OdieresisÖ UacuteÚ UdieresisÜ ScaronŠ ZcaronŽ`

var runesByName = sync.OnceValue(func() map[string]rune {
	names := map[string]rune{"space": ' ', "nbspace": ' ', "nonbreakingspace": ' '}
	for entry := range strings.FieldsSeq(glyphNames) {
		runes := []rune(entry)
		names[string(runes[:len(runes)-1])] = runes[len(runes)-1]
	}
	return names
})

// runesOfName decodes a glyph name such as "five", "f_i", "one.sups" or "uni2264". It returns nil for an unknown one.
func runesOfName(name string) []rune {
	name, _, _ = strings.Cut(name, ".")
	var text []rune
	for part := range strings.SplitSeq(name, "_") {
		r, known := runesByName()[part]
		hex := strings.TrimPrefix(strings.TrimPrefix(part, "u"), "ni")
		switch n, err := strconv.ParseUint(hex, 16, 21); {
		case known:
		case len(part) == 1:
			r = rune(part[0])
		case err == nil && part[0] == 'u' && len(hex) >= 4:
			r = rune(n)
		default:
			return nil
		}
		text = append(text, r)
	}
	return text
}
