package nerode.notation.grammar;

import java.util.List;

/** A left side and its alternatives, as they are written. {@code A -> ∅} has none. */
public record WrittenRule(Occurrence left, List<Alternative> alternatives, RuleTokens tokens) {}
