package nerode.ide.hover;

import nerode.ide.prose.Prose;
import nerode.text.Span;

public record Hover(Span span, Prose content) {}
