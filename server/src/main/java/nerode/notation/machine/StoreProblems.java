package nerode.notation.machine;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nerode.notation.line.Code;
import nerode.notation.line.Fix;
import nerode.notation.line.Kind;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Problem;
import nerode.notation.line.Quoting;
import nerode.notation.line.Reading;
import nerode.notation.line.Speller;
import nerode.notation.machine.Declaration.Role;
import nerode.text.Edit;

/** What is wrong, or could be read another way, in a machine's stack or tape symbols. */
record StoreProblems(MachineText text, Parts parts, StoreSymbols met, Reading reading) {
    /** What other books write for the blank. */
    private static final List<String> OTHER_BLANKS = List.of("B", "#", "Δ");

    void report(boolean declared) {
        Set<String> implied = new HashSet<>();
        if (text.model().store() instanceof Store.Tapes tapes) {
            reportInput(tapes);
            reportBlank(tapes);
            tapes.symbols().stream()
                    .filter(symbol -> !tapes.mayBeInput(symbol, parts.kind))
                    .forEach(implied::add);
            parts.declared(Role.ALPHABET).forEach(symbol -> implied.add(symbol.name()));
        }
        if (declared) {
            List<Mention> used = Stream.concat(parts.declared(Role.BOTTOM).stream(), met.mentions.stream())
                    .filter(symbol -> !implied.contains(symbol.name()))
                    .toList();
            Undeclared.symbols(
                            parts.declarationsOf(parts.kind.hasTape() ? Role.TAPE : Role.STACK),
                            used,
                            parts.kind.hasTape() ? "" : " ")
                    .forEach(reading::report);
        } else {
            reportGlued(implied);
            if (parts.kind.isPushdown()) {
                reportPushedBars();
            }
        }
    }

    /** In {@code a, Z / A | B}, a bar that is a stack symbol nowhere else is meant to part two moves. */
    private void reportPushedBars() {
        Set<String> known = new HashSet<>();
        met.popped.forEach(symbol -> known.add(symbol.name()));
        parts.value(Role.BOTTOM).ifPresent(known::add);
        for (Mention symbol : met.mentions) {
            String name = symbol.name();
            if ((name.equals("|") || name.equals("∣")) && !symbol.quoted() && !known.contains(name)) {
                reading.report(Problem.of(
                                Code.SYNTAX,
                                symbol.span(),
                                "Expected one string to push. Write each choice as a move of its own, or quote the bar if it is a stack symbol.")
                        .fixedBy(Fix.replace(symbol.span(), Quoting.quoted(name))));
            }
        }
    }

    private void reportInput(Store.Tapes tapes) {
        for (Mention symbol : parts.declared(Role.ALPHABET)) {
            if (!tapes.mayBeInput(symbol.name(), parts.kind)) {
                String what = symbol.name().equals(tapes.blank()) ? "the blank" : "an end marker";
                reading.report(Problem.of(
                        Code.SYNTAX,
                        symbol.span(),
                        "Expected an input symbol, but " + symbol.name() + " is " + what + "."));
            }
        }
    }

    private void reportBlank(Store.Tapes tapes) {
        boolean readsBlank = text.model().moves().stream()
                .anyMatch(move -> ((Effect.Tape) move.effect()).reads().contains(tapes.blank()));
        if (readsBlank
                || parts.kind == Kind.LBA
                || !parts.declarationsOf(Role.BLANK).isEmpty()
                || !reading.isWhole()) {
            return;
        }
        Line top =
                reading.lines().stream().filter(Line::hasStatement).findFirst().orElse(null);
        text.moves().stream()
                .map(WrittenMove::read)
                .filter(read -> OTHER_BLANKS.contains(read.name()) && !read.quoted())
                .filter(read -> parts.declared(Role.ALPHABET).stream()
                        .noneMatch(input -> input.name().equals(read.name())))
                .min(Comparator.comparingInt(read -> OTHER_BLANKS.indexOf(read.name())))
                .ifPresent(read -> reading.report(Problem.of(
                                Code.UNCLEAR_NOTATION,
                                read.span(),
                                read.name()
                                        + " is read as an ordinary symbol, and no move reads the blank, _. It may be meant as the blank.")
                        .about(read.name())
                        .fixedBy(
                                Fix.of(
                                        "Declare " + read.name() + " the blank",
                                        Objects.requireNonNull(top).insertAbove("blank " + read.name())),
                                Fix.of("Declare _ the blank", top.insertAbove("blank _")))));
    }

    /** A popped {@code AB} beside {@code A} and {@code B}, or the like on a tape. */
    private void reportGlued(Set<String> implied) {
        Speller speller = new Speller(text.model().store().symbols());
        Optional<String> bottom = parts.value(Role.BOTTOM);
        boolean stack = parts.kind.isPushdown();
        for (Mention symbol : stack ? met.popped : met.mentions) {
            if (symbol.quoted() || implied.contains(symbol.name()) || bottom.equals(Optional.of(symbol.name()))) {
                continue;
            }
            speller.splitIntoOthers(symbol.name()).ifPresent(pieces -> {
                String apart = String.join(" ", pieces);
                Fix quote = Fix.of(
                        "Write " + Quoting.quoted(symbol.name()) + ", for one symbol",
                        new Edit(symbol.span(), Quoting.quoted(symbol.name())));
                reading.report(Problem.of(
                                Code.GLUED_SYMBOLS,
                                symbol.span(),
                                symbol.name() + " is read as one symbol, not as " + apart + ".")
                        .about(symbol.name())
                        .fixedBy(
                                stack
                                        ? List.of(Fix.of("Pop " + apart, new Edit(symbol.span(), apart)), quote)
                                        : List.of(quote)));
            });
        }
    }
}
