package nerode.theory.expression;

/** The laws by which an expression is simplified, as a working names them. */
public enum Identity {
    PLUS("r⁺ = rr*"),
    OPTION("r? = ε + r"),
    POWER("rⁿ = r…r"),
    STAR_OF_NOTHING("∅* = ε* = ε"),
    EMPTY_FACTOR("∅r = r∅ = ∅"),
    EPSILON_FACTOR("εr = rε = r"),
    EMPTY_ALTERNATIVE("∅ + r = r"),
    REPEATED_ALTERNATIVE("r + r = r"),
    INCLUDED_ALTERNATIVE("r + s = s where r ⊆ s"),
    UNROLLED_STAR("ε + rr* = ε + r*r = r*"),
    COMMON_PREFIX("rs + rt = r(s + t)"),
    COMMON_SUFFIX("sr + tr = (s + t)r"),
    COMMON_ENDS("rsu + rtu = r(s + t)u"),
    STAR_BESIDE_STAR("r*r* = r*"),
    OPTION_BESIDE_STAR("(ε + r)r* = r*(ε + r) = r*"),
    INCLUDED_BESIDE_STAR("sr* = r*s = r* where ε ∈ s and s ⊆ r*"),
    EPSILON_UNDER_STAR("(ε + r)* = r*"),
    STAR_OF_STAR("(r*)* = r*"),
    STAR_UNDER_STAR("(r* + s)* = (r + s)*"),
    PLUS_UNDER_STAR("(rr* + s)* = (r + s)*"),
    SEQUENCE_UNDER_STAR("(rs)* = (r + s)* where ε ∈ r and ε ∈ s");

    private final String law;

    Identity(String law) {
        this.law = law;
    }

    public String law() {
        return law;
    }
}
