package nerode.theory.sets.proof;

import java.util.List;
import java.util.stream.Stream;

/**
 * A proof in words.
 *
 * @param summary a clause that gives its idea
 * @param steps its paragraphs, as a student would write them
 */
public record ClassProof(String summary, List<String> steps) {
    ClassProof followedBy(List<String> more) {
        return new ClassProof(
                summary, Stream.concat(steps.stream(), more.stream()).toList());
    }
}
