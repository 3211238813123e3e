package nerode.text;

/** A zero-based line, and a zero-based column in UTF-16 units. */
public record Position(int line, int column) {}
