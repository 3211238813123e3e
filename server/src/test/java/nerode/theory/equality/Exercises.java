package nerode.theory.equality;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import nerode.theory.Alphabet;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Grammars;

/** Textbook languages, each with several right answers. A symbol is one character, and capitals are nonterminals. */
final class Exercises {
    private static final String ANSWERS = """
        S->SS|(S)|ε  S->(S)S|ε  S->S(S)|ε  S->(US|ε;U->)|(UU
        E->E+E|E*E|(E)|a  E->E+T|T;T->T*F|F;F->(E)|a  E->F|F+E|F*E;F->(E)|a
        S->iS|iSeS|a  S->M|U;M->iMeM|a;U->iS|iMeU  S->iSX|a;X->eS|ε
        S->aSbS|bSaS|ε  S->aSb|bSa|SS|ε  S->aBS|bAS|ε;A->a|bAA;B->b|aBB  S->aB|bA|ε;A->aS|bAA;B->bS|aBB
        S->aB|bA;A->a|aS|bAA;B->b|bS|aBB  S->ab|ba|aSb|bSa|SS
        S->TaT;T->aTbT|bTaT|aT|ε  S->EaE|EaS;E->aEb|bEa|EE|ε  S->a|aS|bSS|SbS|SSb
        S->SS|aSaSb|aSbSa|bSaSa|ε  S->SS|aaSb|bSaa|aSbSa|ε
        S->aS|aSbS|ε  S->SS|aSb|a|ε  S->B|BaS;B->aBbB|ε
        S->aSb|A|B;A->aA|a;B->bB|b  S->AE|EB;E->aEb|ε;A->Aa|a;B->Bb|b  S->X|Y;X->aX|aXb|a;Y->Yb|aYb|b
        S->aSb|aSbb|ε  S->aSb|T;T->aTbb|ε  S->aSB|ε;B->b|bb
        S->aSa|bSb|a|b|ε  S->aA|bB|ε;A->Sa|ε;B->Sb|ε  S->E|O;E->aEa|bEb|ε;O->aOa|bOb|a|b
        S->aSa|bSb|aTb|bTa;T->aT|bT|ε  R->XRX|S;S->aTb|bTa;T->XTX|X|ε;X->a|b
        S->aS|a  S->SS|a  S->aSa|a|aa
        S->SaSaS|bS|ε  S->aSa|bS|Sb|ε  S->bS|aT|ε;T->bT|aS
        S->XSX|a;X->a|b  S->aSa|aSb|bSa|bSb|a
        S->AB|a;A->BS|b;B->SA|a  S->AB|a;A->BS|b;B->bBAZ|aAZ|aZ;Z->SBAZ|ε
        """;

    /** For each exercise its answers, trim and over one alphabet. */
    static final List<List<Cfg>> ALL = ANSWERS.lines().map(Exercises::answers).toList();

    private Exercises() {}

    static Cfg read(String compact) {
        return Grammars.read(String.join(" ", compact.split("", -1)).replace("- >", "->"));
    }

    /** Two answers to one exercise, of which the first, the second or neither has a slip. */
    static List<Cfg> nearMiss(Random random) {
        List<Cfg> answers = ALL.get(random.nextInt(ALL.size()));
        Cfg[] pair = new Cfg[2];
        Arrays.setAll(pair, side -> answers.get(random.nextInt(answers.size())));
        int side = random.nextInt(5) / 2;
        if (side < pair.length) {
            pair[side] = Numbered.over(Variants.mutated(pair[side], random), pair[side].terminals());
        }
        return List.of(pair);
    }

    static List<Cfg> answers(String line) {
        List<Cfg> answers =
                Arrays.stream(line.split("  ", -1)).map(Exercises::read).toList();
        Alphabet alphabet =
                answers.stream().map(Cfg::terminals).reduce(Alphabet::union).orElseThrow();
        return answers.stream().map(answer -> Numbered.over(answer, alphabet)).toList();
    }
}
