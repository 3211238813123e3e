package nerode.ide.rewrite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.line.Quoting;
import nerode.notation.machine.Machine;
import nerode.theory.Names;
import nerode.theory.regular.Nfa;
import nerode.theory.support.FreshName;

/** Names the states of a constructed machine, in order, so that each says what it came from and none clashes. */
public final class StateNames {
    static final int LETTERS = 26;
    /** A longer name would bury the moves, as would one with brackets inside its brackets. */
    private static final int LONGEST_NAME = 16;

    private final Names old;
    private final Set<String> taken;
    private final List<String> names = new ArrayList<>();
    private final Map<String, List<String>> origins = new HashMap<>();
    private final Map<String, String> explanations = new HashMap<>();
    /** What each made-up name stands for, which is said if it gives way to a letter. */
    private final Map<String, String> meanings = new HashMap<>();

    private final List<String> remarks = new ArrayList<>();
    private boolean isUnwieldy;

    StateNames(Names old) {
        this.old = old;
        this.taken = new HashSet<>(old.all());
    }

    /** A name like {@code wanted} that is not among {@code taken}. */
    public static String fresh(String wanted, Collection<String> taken) {
        return FreshName.like(wanted, number -> wanted + number, name -> !taken.contains(name));
    }

    /** The same state as before. */
    void keep(int state) {
        names.add(old.name(state));
    }

    void addTrap() {
        add(fresh("trap", taken));
    }

    /** A state that stands for these: {@code [q0,q1]}. */
    String addSet(int[] members) {
        List<String> parts = old.names(members);
        String name = addMade("[" + String.join(",", parts) + "]", parts);
        meanings.put(name, spelledSet(members));
        return name;
    }

    private String addMade(String wanted, List<String> parts) {
        boolean fits = wanted.length() <= LONGEST_NAME && wanted.lastIndexOf('[') == 0 && !taken.contains(wanted);
        isUnwieldy |= !fits;
        // One that does not fit only holds the place of its letter.
        String name = fits ? wanted : fresh("[" + names.size() + "]", taken);
        add(name);
        origins.put(name, parts);
        return name;
    }

    /** The states that have been merged into one, or one that is as it was. */
    void addClass(int[] members) {
        if (members.length == 0) {
            addTrap();
        } else if (members.length == 1) {
            keep(members[0]);
        } else {
            addSet(members);
        }
    }

    /** One of several states that an old one is split into: {@code [q,1]}. */
    void addCopy(int state, String mark) {
        String name = addMade("[" + old.name(state) + "," + mark + "]", List.of(old.name(state)));
        meanings.put(name, Quoting.name(old.name(state)) + " with " + Quoting.symbol(mark));
    }

    /** Says more of a made-up name than its brackets can. */
    void explain(String name, String predicate) {
        explanations.put(name, predicate);
    }

    void note(String note) {
        remarks.add(note);
    }

    String spelledSet(int[] members) {
        return "{" + listed(old.names(members)) + "}";
    }

    private static String listed(List<String> parts) {
        return String.join(", ", parts.stream().map(Quoting::name).toList());
    }

    private void add(String name) {
        taken.add(name);
        names.add(name);
    }

    List<String> all() {
        return names;
    }

    /** The machine with its states in the order that the user had their first members in, with an added state last. */
    Rewritten inOldOrder(Machine machine, int[][] members) {
        List<String> order = IntStream.range(0, members.length)
                .boxed()
                .sorted(Comparator.comparingInt(state -> members[state].length == 0 ? old.size() : members[state][0]))
                .map(names::get)
                .toList();
        return rewritten(machine.withMoves(order, machine.moves()));
    }

    Rewritten rewritten(Kind kind, Nfa nfa) {
        return rewritten(Machine.of(kind, names, nfa));
    }

    /** If one made-up name is unwieldy, all names in brackets give way to letters, so that the machine has one style. */
    Rewritten rewritten(Machine machine) {
        return lettered(
                machine,
                machine.states().stream()
                        .filter(state -> isUnwieldy && state.startsWith("["))
                        .collect(Collectors.toSet()));
    }

    /** Gives these states letters that no state has or had. */
    Rewritten lettered(Machine machine, Set<String> states) {
        Map<String, String> letters = new HashMap<>();
        Map<String, List<String>> sources = new HashMap<>(origins);
        List<String> notes = new ArrayList<>(remarks);
        int[] tried = {0};
        for (String state : machine.states()) {
            String explanation = explanations.get(state);
            if (states.contains(state)) {
                String letter = FreshName.first(() -> letter(tried[0]++), taken::add);
                letters.put(state, letter);
                sources.put(letter, origins.getOrDefault(state, List.of(state)));
                notes.add(letter + " "
                        + Objects.requireNonNullElse(
                                explanation, "stands for " + meanings.getOrDefault(state, Quoting.name(state))));
            } else if (explanation != null) {
                notes.add(state + " " + explanation);
            }
        }
        return new Rewritten(
                letters.isEmpty() ? machine : machine.withStatesRenamed(state -> letters.getOrDefault(state, state)),
                sources,
                notes);
    }

    /** A to Z, then A1 to Z1, and so on. */
    public static String letter(int index) {
        return (char) ('A' + index % LETTERS) + (index < LETTERS ? "" : String.valueOf(index / LETTERS));
    }
}
