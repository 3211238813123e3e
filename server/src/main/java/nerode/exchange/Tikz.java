package nerode.exchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import nerode.notation.ByKind;
import nerode.notation.expression.RegexPrinter;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.Symbol;
import nerode.notation.line.Characters;
import nerode.notation.line.Empties;
import nerode.notation.line.Kind;
import nerode.notation.line.Model;
import nerode.notation.line.Quoting;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Store;

/** Blocks as a LaTeX document. Each picture or list of rules in it can be copied into another by itself. */
public final class Tikz {
    /** TeX cannot measure past 5.75 m. */
    private static final double FARTHEST = 400;

    /** TikZ overflows in working out a longer bend, and is given its control points. */
    private static final double LONGEST_BEND = 25;

    private static final List<String> SIDES =
            List.of("right", "above right", "above", "above left", "left", "below left", "below", "below right");
    private static final String PREAMBLE = """
            \\documentclass{article}
            \\usepackage[margin=2cm]{geometry}
            \\usepackage{amssymb, tikz}
            \\usetikzlibrary{automata}
            \\setlength{\\parindent}{0pt}
            % Shrinks a picture that is too large for the page.
            \\newsavebox{\\diagram}
            \\newenvironment{fitted}{\\begin{lrbox}{\\diagram}}{\\end{lrbox}%
              \\ifdim\\wd\\diagram>\\linewidth \\sbox{\\diagram}{\\resizebox{\\linewidth}{!}{\\usebox{\\diagram}}}\\fi
              \\ifdim\\ht\\diagram>.85\\textheight \\sbox{\\diagram}{\\resizebox{!}{.85\\textheight}{\\usebox{\\diagram}}}\\fi
              \\usebox{\\diagram}\\par}
            """;

    private Tikz() {}

    public static String document(List<String> sections) {
        return document("", sections);
    }

    /** @param preamble more lines for it */
    public static String document(String preamble, List<String> sections) {
        return PREAMBLE + preamble + "\\begin{document}\n\n" + String.join("\n", sections) + "\n\\end{document}\n";
    }

    /** @param epsilon how to write the empty word */
    public static String section(String name, Model model, String epsilon) {
        String heading = "\\subsection*{" + model.kind().keyword() + " $" + Latex.math(name) + "$}\n";
        return heading
                + ByKind.ofModel(
                        model,
                        machine -> picture(machine, epsilon, FARTHEST) + caption(machine.store()),
                        grammar -> rules(grammar, epsilon),
                        expression -> "$" + Latex.expression(RegexPrinter.PLAIN.print(expression.regex())) + "$\n",
                        let -> "$" + Latex.math(let.text()) + "$\n",
                        dominoes -> dominoes.pairs().stream()
                                .map(pair -> "$\\displaystyle\\left[\\frac{" + word(pair.top(), epsilon) + "}{"
                                        + word(pair.bottom(), epsilon) + "}\\right]$\n")
                                .collect(Collectors.joining()));
    }

    /**
     * @param farthest how wide or high it may be, in centimetres
     * @throws Refusal if it is larger
     */
    public static String picture(Machine machine, String epsilon, double farthest) {
        Layout layout = new Layout(machine, epsilon);
        Dot ids = new Dot(machine, epsilon);
        StringBuilder text =
                new StringBuilder("\\begin{fitted}\n\\begin{tikzpicture}[->, >=stealth, semithick, initial text=]\n");
        for (String state : machine.states()) {
            Point place = layout.place(state);
            if (Math.max(place.x(), -place.y()) > farthest) {
                throw new Refusal("its diagram would be larger than TeX can measure");
            }
            text.append(String.format(
                    Locale.ROOT,
                    "  \\node[state%s%s] (%s) at (%.2f, %.2f) {$%s$};\n",
                    machine.starts().contains(state) ? ", initial" : "",
                    machine.finals().contains(state) ? ", accepting" : "",
                    ids.id(state),
                    place.x(),
                    place.y(),
                    Latex.name(state)
                            + Optional.ofNullable(machine.outputs().get(state))
                                    .map(output -> "/" + Latex.math(output))
                                    .orElse("")));
        }
        for (Layout.Route route : layout.routes()) {
            String label = route.label().stream()
                    .map(line -> "$" + (machine.kind() == Kind.GNFA ? Latex.expression(line) : Latex.math(line)) + "$")
                    .collect(Collectors.joining(" \\\\ "));
            text.append("  \\path (" + ids.id(route.arrow().from()) + ") edge" + shape(route, layout) + " node["
                    + SIDES.get(route.labelSide() / 45)
                    + (route.labelAt() == 0.5 ? "" : ", pos=" + route.labelAt())
                    + (route.label().size() > 1 ? ", align=center" : "")
                    + "] {" + label + "} (" + ids.id(route.arrow().to()) + ");\n");
        }
        return text + "\\end{tikzpicture}\n\\end{fitted}\n";
    }

    private static String shape(Layout.Route route, Layout layout) {
        int angle = route.angle();
        if (route.isLoop()) {
            return "[loop, out=" + (angle + 15) + ", in=" + (angle - 15) + ", looseness=1, distance=1.1cm]";
        }
        Point from = layout.place(route.arrow().from());
        Point to = layout.place(route.arrow().to());
        if (angle != 0 && from.distance(to) > LONGEST_BEND) {
            double pull = Layout.PULL * from.distance(to);
            Point out = from.plus(Point.towards(from.degreesTo(to) + angle), pull);
            Point in = to.plus(Point.towards(from.degreesTo(to) + 180 - angle), pull);
            return String.format(
                    Locale.ROOT,
                    "[to path={.. controls (%.2f, %.2f) and (%.2f, %.2f) .. (\\tikztotarget) \\tikztonodes}]",
                    out.x(),
                    out.y(),
                    in.x(),
                    in.y());
        }
        return angle == 0 ? "" : "[bend " + (angle > 0 ? "left=" : "right=") + Math.abs(angle) + "]";
    }

    /** What the circles and arrows leave unsaid. */
    private static String caption(Store store) {
        return Captions.of(store, symbol -> "$" + Latex.math(symbol) + "$")
                .map(caption -> caption + "\n")
                .orElse("");
    }

    private static String rules(Grammar grammar, String epsilon) {
        String gap = grammar.names().stream().allMatch(Characters::isSingle) ? "" : "\\ ";
        Set<String> nonterminals = Set.copyOf(grammar.nonterminals());
        Function<List<Symbol>, String> form = symbols -> symbols.isEmpty()
                ? Latex.math(epsilon)
                : symbols.stream()
                        .map(symbol ->
                                symbol.isTerminal() ? terminal(symbol.name(), nonterminals) : Latex.name(symbol.name()))
                        .collect(Collectors.joining(gap));
        Map<List<Symbol>, List<String>> alternatives = new LinkedHashMap<>();
        alternatives.put(List.of(Symbol.nonterminal(grammar.start())), new ArrayList<>());
        grammar.rules()
                .forEach(rule -> alternatives
                        .computeIfAbsent(rule.left(), left -> new ArrayList<>())
                        .add(form.apply(rule.right())));
        return alternatives.entrySet().stream()
                .map(rule -> "  $" + form.apply(rule.getKey()) + " \\to "
                        + (rule.getValue().isEmpty() ? "\\emptyset" : String.join(" \\mid ", rule.getValue())) + "$")
                .collect(Collectors.joining(" \\\\\n", "\\begin{flushleft}\n", "\n\\end{flushleft}\n"));
    }

    /** In quotes where it would look like a nonterminal, a bar or the empty word. */
    private static String terminal(String name, Set<String> nonterminals) {
        boolean mistakable =
                name.equals("|") || name.isBlank() || Empties.isSpelling(name) || nonterminals.contains(name);
        return Latex.math(mistakable ? Quoting.quoted(name) : name);
    }

    private static String word(List<String> symbols, String epsilon) {
        return symbols.isEmpty()
                ? Latex.math(epsilon)
                : symbols.stream().map(symbol -> terminal(symbol, Set.of())).collect(Collectors.joining("\\,"));
    }
}
