package nerode.notation.line;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The LaTeX commands with which automata and grammars are set, and what each stands for. */
final class LatexCommands {
    /**
     * @param text what stands in the command's place
     * @param arguments for each argument, the text that follows it, or {@link #SKIPPED} if it is not read
     */
    record Command(String text, List<String> arguments) {}

    static final String SKIPPED = "\0";

    private static final Map<String, Command> COMMANDS = new HashMap<>();

    static {
        signs("→", "to rightarrow longrightarrow mapsto longmapsto rarr textrightarrow");
        signs("⇒", "Rightarrow Longrightarrow implies");
        signs("::=", "Coloneqq Coloneq");
        signs("|", "mid vert lvert rvert textbar shortmid |");
        signs("ε", "varepsilon epsilon eps emptystring emptyword");
        signs("∅", "emptyset varnothing empty O");
        signs("…", "ldots dots cdots dotsc dotsb");
        signs("□", "Box square blank");
        signs("␣", "textvisiblespace");
        signs("*", "ast star");
        signs("{", "lbrace {");
        signs("}", "rbrace }");
        signs("\\", "backslash textbackslash setminus");
        signs(" ", "quad qquad enspace enskip thinspace hfill , ; : > item");
        signs(
                "",
                "! [ ] ( ) left right middle big Big bigg Bigg bigl bigr Bigl Bigr hline toprule midrule bottomrule"
                        + " nonumber notag displaystyle textstyle centering noindent limits tt rm bf it sf");
        signs(String.valueOf(FoldedText.BREAK), "\\ cr newline");
        pairs("alpha α beta β gamma γ delta δ zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ"
                + " sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ"
                + " Phi Φ Psi Ψ Omega Ω sum Σ cup ∪ bigcup ∪ cap ∩ sqcup ⊔ cdot · circ ∘ bullet • times × div ÷ pm ±"
                + " langle ⟨ rangle ⟩ lt < gt > textless < textgreater > lbrack [ rbrack ] le ≤ leq ≤ ge ≥ geq ≥"
                + " ne ≠ neq ≠ equiv ≡ subseteq ⊆ in ∈ ni ∋ neg ¬ lnot ¬ land ∧ wedge ∧ lor ∨ vee ∨ forall ∀"
                + " exists ∃ top ⊤ bot ⊥ perp ⊥ vdash ⊢ dashv ⊣ triangleright ▷ rhd ▷ triangleleft ◁ triangle Δ"
                + " leftarrow ← gets ← leftrightarrow ↔ uparrow ↑ downarrow ↓ sim ~ colon : prime ' sharp # flat ♭"
                + " notin ∉ leqslant ≤ geqslant ≥ cent ¢ oplus ⊕ # # $ $ % % & & _ _");
        put(
                "",
                "text textrm texttt textbf textit textsf textsc textnormal emph mathrm mathtt mathbf mathit mathsf"
                        + " mathcal mathbb mathord mathrel mathbin boldsymbol bm mbox hbox operatorname underline",
                "");
        signs(" mod ", "mod bmod");
        signs("¬", "not");
        put(" (mod ", "pmod", ")");
        put("", "label tag caption cline hspace vspace phantom color end", SKIPPED);
        put("", "begin", SKIPPED);
        put("", "textcolor", SKIPPED, "");
        put("", "multicolumn multirow", SKIPPED, SKIPPED, "");
        put("", "frac dfrac tfrac binom", "/", "");
        put("--", "xrightarrow", "-->");
        put("--", "overset stackrel", "", "");
        put("", "bar overline", "\u0304");
        put("", "hat widehat", "\u0302");
        put("", "tilde widetilde", "\u0303");
        put("", "dot", "\u0307");
    }

    private LatexCommands() {}

    private static void signs(String text, String names) {
        put(text, names);
    }

    private static void pairs(String namesAndSigns) {
        List<String> words = Characters.splitAtSpaces(namesAndSigns);
        for (int i = 0; i < words.size(); i += 2) {
            put(words.get(i + 1), words.get(i));
        }
    }

    private static void put(String text, String names, String... arguments) {
        Characters.splitAtSpaces(names).forEach(name -> COMMANDS.put(name, new Command(text, List.of(arguments))));
    }

    static Optional<Command> named(String name) {
        return name.isBlank() ? Optional.of(new Command(" ", List.of())) : Optional.ofNullable(COMMANDS.get(name));
    }

    /** What a misspelt command may be meant as. */
    static Optional<String> nearest(String name) {
        return new Typos(COMMANDS.keySet().stream()
                        .filter(known -> known.length() > 1)
                        .sorted()
                        .toList())
                .oneSlipFrom(name);
    }

    /** The letters after a backslash, or else its one character. */
    static String nameAt(String text, int from, int limit) {
        int to = from;
        while (to < limit && text.charAt(to) < 0x80 && Character.isLetter(text.charAt(to))) {
            to++;
        }
        return text.substring(from, to > from || from == limit ? to : text.offsetByCodePoints(from, 1));
    }
}
