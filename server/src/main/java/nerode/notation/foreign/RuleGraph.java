package nerode.notation.foreign;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import nerode.notation.extended.ExtendedRule;
import nerode.notation.extended.Part;
import nerode.notation.line.Typos;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.text.English;
import nerode.text.Span;
import nerode.theory.Names;
import nerode.theory.support.Digraph;

/** Which written nonterminal names which. */
public final class RuleGraph {
    private final Names names;
    private final Digraph uses;
    private final BitSet called = new BitSet();

    public RuleGraph(Collection<String> written, List<ExtendedRule> rules) {
        names = new Names(written);
        uses = new Digraph(names.size());
        for (ExtendedRule rule : rules) {
            for (Part.Atom atom : rule.body().atoms()) {
                if (atom.sort() == Part.Atom.Sort.NONTERMINAL
                        && names.contains(atom.name())
                        && !atom.name().equals(rule.name())) {
                    uses.add(names.indexOf(rule.name()), names.indexOf(atom.name()));
                    called.set(names.indexOf(atom.name()));
                }
            }
        }
    }

    /** Whether another rule names it. */
    public boolean isCalled(String name) {
        return called.get(names.indexOf(name));
    }

    public int countReachedFrom(String name) {
        return uses.reachableFrom(names.indexOf(name)).cardinality();
    }

    public List<String> unreachedFrom(Collection<String> entries) {
        BitSet reached =
                uses.reachableFrom(entries.stream().mapToInt(names::indexOf).toArray());
        return names.all().stream()
                .filter(name -> !reached.get(names.indexOf(name)))
                .toList();
    }

    /** The first of each group of rules that name each other and that no other rule names. */
    public List<String> roots() {
        int[] groups = uses.components().of();
        BitSet settled = new BitSet();
        for (int node = 0; node < names.size(); node++) {
            for (int edge = uses.firstEdge(node); edge != Digraph.END; edge = uses.nextEdge(edge)) {
                if (groups[uses.target(edge)] != groups[node]) {
                    settled.set(groups[uses.target(edge)]);
                }
            }
        }
        List<String> roots = new ArrayList<>();
        for (int node = 0; node < names.size(); node++) {
            if (!settled.get(groups[node])) {
                settled.set(groups[node]);
                roots.add(names.name(node));
            }
        }
        return roots;
    }

    /** Whether {@code --start} can name it; if not, the reason is reported. */
    public boolean admitsStart(String name, Span title, Findings findings) {
        if (!names.contains(name)) {
            String meant = new Typos(names.all())
                    .nearest(name)
                    .map(other -> " Did you mean " + other + "?")
                    .orElse("");
            findings.report(Problem.of(
                    Code.MISSING_START,
                    title,
                    "There is no rule " + English.clipped(name) + " to start from." + meant));
        }
        return names.contains(name);
    }
}
