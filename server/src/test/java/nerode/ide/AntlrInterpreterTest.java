package nerode.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.language.Outcome;
import nerode.ide.writing.Derivations;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.ambiguity.AmbiguityReport;
import nerode.theory.ambiguity.AmbiguityWitness;
import nerode.theory.grammar.ParseTree;
import nerode.theory.parsing.Parse;
import org.antlr.runtime.RecognitionException;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.tool.Grammar;
import org.junit.jupiter.api.Test;

/** Random ANTLR grammars, against ANTLR's own interpreter with exact detection of ambiguity. */
class AntlrInterpreterTest {
    private static final List<String> LETTERS = List.of("a", "b", "c");

    private static final Pattern SINGLE_TOKENS = Pattern.compile("[:(] ?'.'(?: \\| '.')+ ?[;)]");

    private record Oracle(boolean accepts, boolean isAmbiguous, String tree) {}

    private static Oracle interpret(Grammar grammar, List<String> word) {
        ParserInterpreter parser = grammar.createParserInterpreter(new CommonTokenStream(grammar.createLexerInterpreter(
                CharStreams.fromString(String.join("", word).replace("EOF", "")))));
        boolean[] isAmbiguous = {false};
        parser.getInterpreter().setPredictionMode(PredictionMode.LL_EXACT_AMBIG_DETECTION);
        parser.removeErrorListeners();
        parser.addErrorListener(new BaseErrorListener() {
            @Override
            public void reportAmbiguity(
                    Parser recognizer,
                    DFA dfa,
                    int from,
                    int to,
                    boolean exact,
                    BitSet alternatives,
                    ATNConfigSet configurations) {
                isAmbiguous[0] = true;
            }
        });
        String tree = parser.parse(0).toStringTree(parser).replace("<EOF>", "EOF");
        return new Oracle(parser.getNumberOfSyntaxErrors() == 0, isAmbiguous[0], tree);
    }

    /** As ANTLR prints a tree. */
    private static String written(ParseTree tree, Derivations forms) {
        String name = forms.symbol(tree.symbol()).replace("'", "");
        return tree.children().isEmpty()
                ? name
                : tree.children().stream()
                        .map(child -> written(child, forms))
                        .collect(Collectors.joining(" ", "(" + name + " ", ")"));
    }

    private static String letter(Random random) {
        return "'" + LETTERS.get(random.nextInt(3)) + "'";
    }

    /** Each begins with a token, so that no loop can be empty and no rule is left-recursive. */
    private static String sequence(Random random, int depth) {
        StringBuilder text = new StringBuilder(random.nextInt(8) == 0 ? "~" + letter(random) : letter(random));
        for (int count = random.nextInt(3); count > 0; count--) {
            int sort = random.nextInt(depth > 0 ? 4 : 5);
            text.append(' ')
                    .append(
                            sort < 2
                                    ? letter(random)
                                    : sort < 4
                                            ? List.of("x", "y").get(sort - 2)
                                            : "(" + sequence(random, 1) + " | " + sequence(random, 1) + ")")
                    .append(List.of("", "", "", "?", "*", "+").get(random.nextInt(6)));
        }
        return text.toString();
    }

    @Test
    void wordsWitnessesAndWinnersAgree() throws RecognitionException {
        Random random = new Random(18);
        int witnesses = 0;
        int proofs = 0;
        for (int count = 0; count < Integer.getInteger("antlr.files", 40); count++) {
            String text = "grammar G;\ns : x EOF ;\nx : " + sequence(random, 0) + " | " + sequence(random, 0)
                    + " | 'a' ;\ny : " + sequence(random, 0) + " | 'b' | 'c' 'c' ;";
            // ANTLR merges alternatives that are all single tokens into one set, and so does not see one that is
            // repeated.
            if (SINGLE_TOKENS.matcher(text).find()) {
                continue;
            }
            Grammar theirs = new Grammar(text);
            Document document = GrammarFiles.open("G.g4", text);
            ContextFreeLanguage ours = GrammarFiles.language(document);
            AmbiguityReport report = ours.ambiguity(Budget.ofSteps(200_000));
            for (AmbiguityWitness witness : report.witnesses()) {
                Oracle oracle = interpret(theirs, ours.alphabet().names(witness.word()));
                assertTrue(
                        oracle.accepts() && oracle.isAmbiguous(),
                        text + ours.alphabet().names(witness.word()));
                witnesses++;
            }
            boolean isProved = report.verdict() instanceof Verdict.Proved;
            proofs += isProved ? 1 : 0;
            for (int trial = 0; trial < 40; trial++) {
                List<String> word = random.ints(1 + random.nextInt(5), 0, 3)
                        .mapToObj(LETTERS::get)
                        .toList();
                Oracle oracle = interpret(theirs, word);
                assertEquals(
                        oracle.accepts(),
                        GrammarFiles.run(document, String.join(" ", word))
                                        .outcome()
                                        .answer()
                                == Outcome.Answer.ACCEPT,
                        text + word);
                assertFalse(isProved && oracle.accepts() && oracle.isAmbiguous(), text + word);
                if (oracle.accepts()) {
                    assertEquals(oracle.tree(), treeOf(ours, word), text + word);
                }
            }
        }
        assertTrue(witnesses > 10 && proofs > 3, witnesses + " witnesses, " + proofs + " proofs");
    }

    private static String treeOf(ContextFreeLanguage language, List<String> word) {
        Parse parse =
                language.parse(Stream.concat(word.stream(), Stream.of("EOF")).toList(), Editor.budget());
        return written(language.forms().shown(((Parse.Accepted) parse).tree(Editor.budget())), language.forms());
    }

    @Test
    void climbingByPrecedenceGivesAntlrsTreesAndNoOthers() throws RecognitionException {
        Random random = new Random(19);
        for (int count = 0; count < Integer.getInteger("antlr.files", 40); count++) {
            List<String> alternatives = new ArrayList<>(List.of(
                    "e '*' e",
                    "e '+' e",
                    "<assoc=right> e '^' e",
                    "'-' e",
                    "'~' e",
                    "e '!'",
                    "e '[' e ']'",
                    "<assoc=right> e '?' e ':' e",
                    "e '-' e"));
            Collections.shuffle(alternatives, random);
            alternatives = new ArrayList<>(alternatives.subList(0, 2 + random.nextInt(7)));
            alternatives.add(random.nextInt(alternatives.size()), "'n'");
            String text = "grammar G;\ns : e EOF ;\ne : " + String.join(" | ", alternatives) + " ;";
            Grammar theirs = new Grammar(text);
            ContextFreeLanguage ours = GrammarFiles.language(GrammarFiles.open("G.g4", text));
            assertTrue(ours.ambiguity(Editor.budget()).verdict() instanceof Verdict.Proved, text);
            for (int trial = 0; trial < 20; trial++) {
                List<String> word = new ArrayList<>(List.of("e"));
                for (int step = 0; step < 5 && word.contains("e"); step++) {
                    int at = random.nextBoolean() ? word.indexOf("e") : word.lastIndexOf("e");
                    word.remove(at);
                    word.addAll(
                            at,
                            List.of(alternatives
                                    .get(random.nextInt(alternatives.size()))
                                    .replaceAll("<.*> |'", "")
                                    .split(" ")));
                }
                word.replaceAll(symbol -> symbol.equals("e") ? "n" : symbol);
                assertEquals(interpret(theirs, word).tree(), treeOf(ours, word), text + word);
            }
        }
    }
}
