package latex

import "sync"

// kind groups the commands that are written alike.
type kind uint8

const (
	unknown     kind = iota
	fraction         // two arguments
	root             // an optional degree and one argument
	prose            // one argument, in which spaces count
	upright          // one argument of mathematics, whose letters form words
	superscript      // one argument
	subscript        // one argument
	invisible        // one argument that is not printed
	environment      // \begin and \end
	sizing           // stands before a bracket, or before "." for none
)

func kindOf(name string) kind {
	switch name {
	case "frac", "dfrac", "tfrac", "cfrac", "nicefrac", "sfrac":
		return fraction
	case "sqrt":
		return root
	case "text", "textrm", "textbf", "textit", "textsf", "texttt", "textnormal", "textup", "mbox", "hbox", "emph":
		return prose
	case "mathrm", "mathbf", "mathit", "mathsf", "mathtt", "mathcal", "mathbb", "boldsymbol", "bm", "operatorname",
		"underline", "overline", "bar", "hat", "vec", "tilde", "boxed", "si", "num", "unit":
		return upright
	case "textsuperscript":
		return superscript
	case "textsubscript":
		return subscript
	case "label", "tag", "hspace", "vspace", "phantom", "color", "textcolor", "cline":
		return invisible
	case "begin", "end":
		return environment
	case "left", "right", "middle", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr", "biggl", "biggr":
		return sizing
	}
	return unknown
}

// symbol returns what a command without arguments prints.
func symbol(name string) (string, bool) {
	s, ok := symbols()[name]
	return s, ok
}

var symbols = sync.OnceValue(func() map[string]string {
	return map[string]string{
		"cdot": "·", "cdotp": "·", "bullet": "·", "centerdot": "·", "times": "×", "ast": "*", "star": "*", "div": "÷",
		"pm": "±", "mp": "∓", "le": "≤", "leq": "≤", "leqq": "≤", "leqslant": "≤", "ge": "≥", "geq": "≥", "geqq": "≥",
		"geqslant": "≥", "lt": "<", "gt": ">", "ll": "<<", "gg": ">>", "ne": "≠", "neq": "≠", "approx": "≈", "simeq": "≈",
		"cong": "≈", "approxeq": "≈", "doteq": "≈", "equiv": "=", "sim": "~", "propto": "∝", "infty": "∞", "surd": "√",
		"sum": "Σ", "prod": "∏", "to": "→", "rightarrow": "→", "longrightarrow": "→", "Rightarrow": "⇒", "implies": "⇒",
		"therefore": "∴", "circ": "°", "degree": "°", "prime": "'", "ldots": "...", "cdots": "...", "dots": "...",
		"square": "□", "Box": "□", "boxtimes": "☒", "blacksquare": "■", "checkmark": "✓", "dagger": "†", "S": "§",
		"lbrack": "[", "rbrack": "]", "lbrace": "{", "rbrace": "}", "vert": "|", "lvert": "|", "rvert": "|", "mid": "|",
		"lfloor": "⌊", "rfloor": "⌋", "lceil": "⌈", "rceil": "⌉", "slash": "/", "colon": ":", "percent": "%",
		"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "varepsilon": "ε", "eta": "η", "theta": "θ",
		"lambda": "λ", "mu": "µ", "upmu": "µ", "textmu": "µ", "pi": "π", "uppi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ",
		"phi": "φ", "varphi": "φ", "omega": "ω", "Gamma": "Γ", "Delta": "Δ", "Pi": "π", "Sigma": "Σ", "Omega": "Ω",
		"quad": " ", "qquad": " ", "enspace": " ", "thinspace": " ", "space": " ", "hfill": " ",
		"displaystyle": "", "textstyle": "", "scriptstyle": "", "limits": "", "nolimits": "", "nonumber": "", "notag": "",
		"hline": "", "rm": "", "bf": "", "it": "", "small": "", "large": "",
	}
})
