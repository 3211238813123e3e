package nerode.theory.ambiguity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;

/**
 * Rewrites an operator grammar into one nonterminal for each level of precedence (Aho, Lam, Sethi and Ullman,
 * "Compilers", 2006). Prefix and postfix operators bind tighter than infix ones, since a looser one could not
 * stand in every operand and words would be lost; only a power, which has room for a prefix on its right, is tighter.
 *
 * <pre>E → E+E | E*E | (E) | n   becomes   E → E+T | T,  T → T*F | F,  F → (E) | n</pre>
 */
final class Layers {
    private record Level(OptionalInt rank, List<Cause.Operator> operators) {
        boolean groupsRight() {
            return rank.isPresent() && Operators.groupsRight(rank.getAsInt());
        }
    }

    private final Cfg source;
    private final Revision revision;
    private final Cfg grammar;
    private final List<Cause.Operator> operators = new ArrayList<>();
    private final List<Rule> atoms = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    /** The operators of each layer so far, loosest first. */
    private final List<List<Cause.Operator>> order = new ArrayList<>();

    private int layer;

    private Layers(Cfg source, int operand) {
        this.source = source;
        layer = operand;
        revision = new Revision(source, operand);
        revision.fold(rule -> rule.isUnit() && namesAnOperator(rule.symbol(0), operand) ? 0 : Revision.NOWHERE);
        revision.fold(rule -> listsOperatorsOfSeveralRanks(rule) ? 1 : Revision.NOWHERE);
        grammar = revision.current();
        for (int rule : grammar.rulesOf(operand)) {
            Operators.of(grammar, rule, operand).ifPresentOrElse(operators::add, () -> atoms.add(grammar.rule(rule)));
        }
    }

    static Optional<Revision> revise(Cfg grammar, int operand) {
        Layers layers = new Layers(grammar, operand);
        return layers.operators.isEmpty() ? Optional.empty() : Optional.of(layers.write());
    }

    private boolean namesAnOperator(int nonterminal, int operand) {
        return nonterminal != operand
                && Arrays.stream(source.rulesOf(nonterminal))
                        .anyMatch(rule -> Operators.of(source, rule, operand).isPresent());
    }

    /** As in E → E Op E with Op → + | *. */
    private boolean listsOperatorsOfSeveralRanks(Rule rule) {
        if (rule.length() != 3
                || rule.symbol(0) != rule.left()
                || rule.symbol(2) != rule.left()
                || Rule.isTerminal(rule.symbol(1))
                || rule.symbol(1) == rule.left()) {
            return false;
        }
        return Arrays.stream(source.rulesOf(rule.symbol(1)))
                        .mapToObj(inner -> Operators.rank(
                                source,
                                Arrays.stream(source.rule(inner).right())
                                        .boxed()
                                        .toList()))
                        .distinct()
                        .count()
                > 1;
    }

    private Revision write() {
        List<Level> levels = levels();
        List<Cause.Operator> prefixes = withFixity(Cause.Fixity.PREFIX);
        List<Cause.Operator> postfixes = withFixity(Cause.Fixity.POSTFIX);
        boolean powerAbovePrefixes = !prefixes.isEmpty()
                && !levels.isEmpty()
                && levels.get(levels.size() - 1).rank().equals(OptionalInt.of(Operators.POWER));
        for (Level level : levels.subList(0, levels.size() - (powerAbovePrefixes ? 1 : 0))) {
            int tighter = revision.newLayer();
            addOperators(
                    level.operators(), level.groupsRight() ? tighter : layer, level.groupsRight() ? layer : tighter);
            descendTo(tighter);
        }
        int signed = layer;
        addOperators(prefixes, layer, layer);
        if (powerAbovePrefixes) {
            descendTo(revision.newLayer());
            int base = revision.newLayer();
            addOperators(levels.get(levels.size() - 1).operators(), base, signed);
            descendTo(base);
        } else if (!prefixes.isEmpty() && !postfixes.isEmpty()) {
            descendTo(revision.newLayer());
        }
        addOperators(postfixes, layer, layer);
        atoms.forEach(atom -> rules.add(new Rule(layer, atom.right())));
        return revision.replaceBy(rules, description(levels));
    }

    /** Loosest first: in the order of the alternatives, except that familiar operators take their usual order. */
    private List<Level> levels() {
        List<Level> levels = new ArrayList<>();
        TreeMap<Integer, Level> familiar = new TreeMap<>();
        for (Cause.Operator operator : withFixity(Cause.Fixity.INFIX)) {
            OptionalInt rank = Operators.rank(source, operator.symbols());
            Level level = new Level(rank, new ArrayList<>());
            Level known = rank.isPresent() ? familiar.putIfAbsent(rank.getAsInt(), level) : null;
            if (known == null) {
                levels.add(level);
            }
            (known == null ? level : known).operators().add(operator);
        }
        levels.replaceAll(
                level -> level.rank().isPresent() ? familiar.pollFirstEntry().getValue() : level);
        return levels;
    }

    private List<Cause.Operator> withFixity(Cause.Fixity fixity) {
        return operators.stream()
                .filter(operator -> operator.fixity() == fixity)
                .toList();
    }

    private void addOperators(List<Cause.Operator> added, int leftOperand, int rightOperand) {
        for (Cause.Operator operator : added) {
            int[] right = grammar.rule(operator.rule()).right();
            if (operator.fixity() != Cause.Fixity.PREFIX) {
                right[0] = leftOperand;
            }
            if (operator.fixity() != Cause.Fixity.POSTFIX) {
                right[right.length - 1] = rightOperand;
            }
            rules.add(new Rule(layer, right));
        }
        if (!added.isEmpty()) {
            order.add(added);
        }
    }

    private void descendTo(int tighter) {
        rules.add(new Rule(layer, tighter));
        layer = tighter;
    }

    private String description(List<Level> levels) {
        List<String> clauses = new ArrayList<>();
        if (order.size() > 1) {
            List<Cause.Operator> tightest = order.get(order.size() - 1);
            StringBuilder chain = new StringBuilder(named(tightest) + (tightest.size() > 1 ? " bind" : " binds"));
            chain.append(order.size() == 2 ? " tighter than " : " tightest, then ");
            for (int index = order.size() - 2; index >= 0; index--) {
                chain.append(named(order.get(index))).append(index > 0 ? ", then " : "");
            }
            clauses.add(chain.toString());
        }
        for (boolean right : new boolean[] {false, true}) {
            List<Cause.Operator> alike = levels.stream()
                    .filter(level -> level.groupsRight() == right)
                    .flatMap(level -> level.operators().stream())
                    .toList();
            boolean everyOne = order.size() > 1 && alike.size() == operators.size();
            String subject = !everyOne ? named(alike) : alike.size() == 2 ? "both" : "all";
            if (!alike.isEmpty()) {
                clauses.add(
                        subject + (alike.size() > 1 ? " group" : " groups") + " to the " + (right ? "right" : "left"));
            }
        }
        return String.join("; ", clauses);
    }

    private String named(List<Cause.Operator> some) {
        List<String> names = some.stream().map(this::name).toList();
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    private String name(Cause.Operator operator) {
        String spelling = operator.symbols().stream().map(source::name).collect(Collectors.joining(" "));
        return switch (operator.fixity()) {
            case PREFIX -> "prefix " + spelling;
            case POSTFIX -> "postfix " + spelling;
            case INFIX -> spelling.isEmpty() ? "juxtaposition" : spelling;
        };
    }
}
