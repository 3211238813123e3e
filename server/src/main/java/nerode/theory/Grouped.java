package nerode.theory;

import java.util.List;

/** The result of a construction, with its moves or rules by the reason for them. */
public record Grouped<T>(T result, List<Group> groups) {}
