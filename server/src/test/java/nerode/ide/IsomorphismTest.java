package nerode.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import nerode.ide.status.CheckResult;
import org.junit.jupiter.api.Test;

class IsomorphismTest {
    private static final String EVEN = "dfa A\nstart e\nfinal e\ne -> o : a\no -> e : a\n";

    @Test
    void theHoverGivesTheMapOrWhereItBreaks() {
        assertTrue(Editor.hover(EVEN + "dfa B\nstart x\nfinal x\ny -> x : a\nx -> y : a\ncheck A iso‸morphic B")
                .contains("by the map e ↦ x, o ↦ y"));
        assertEquals(
                "B and A are not isomorphic: the move y -> z : a must correspond to o -> e : a, but e in A corresponds to x in B already. Up to there the map is x ↦ e, y ↦ o.",
                Editor.problem(
                                "check-failed",
                                EVEN
                                        + "dfa B\nstart x\nfinal x z\nx -> y : a\ny -> z : a\nz -> y : a\ncheck isomorphic to A")
                        .message());
    }

    @Test
    void outputsCountAndABlockMayStillHaveTheName() {
        String mealy = "mealy A\nstart p\np -> p : a/0\nmealy B\nstart q\nq -> q : a/";
        assertEquals(List.of(), Editor.complaints(mealy + "0\ncheck A isomorphic B"));
        assertEquals(List.of("check-failed"), Editor.complaints(mealy + "1\ncheck A isomorphic B"));
        assertEquals(
                List.of(),
                Editor.complaints("regex isomorphic = a\ncheck isomorphic accepts a\ncheck isomorphic == isomorphic"));
    }

    /** Each row is whether the state is final, then its target on a and on b, or 4 for none. State 0 is the start. */
    private static String text(String name, int[][] rows) {
        StringBuilder text = new StringBuilder("dfa " + name + "\nalphabet a b\nstates q0 q1 q2 q3\nstart q0\n");
        for (int state = 0; state < 4; state++) {
            text.append(rows[state][0] == 1 ? "final q" + state + "\n" : "");
            for (int symbol = 1; symbol < 3; symbol++) {
                text.append(
                        rows[state][symbol] == 4
                                ? ""
                                : "q" + state + " -> q" + rows[state][symbol] + " : " + " ab".charAt(symbol) + "\n");
            }
        }
        return text.toString();
    }

    private static int[][] renamed(int[][] rows, int[] to) {
        int[][] image = new int[4][];
        for (int state = 0; state < 4; state++) {
            image[to[state]] = new int[] {rows[state][0], to[rows[state][1]], to[rows[state][2]]};
        }
        return image;
    }

    @Test
    void agreesWithTryingEveryRenaming() {
        int[][] renamings = {
            {0, 1, 2, 3, 4}, {0, 1, 3, 2, 4}, {0, 2, 1, 3, 4}, {0, 2, 3, 1, 4}, {0, 3, 1, 2, 4}, {0, 3, 2, 1, 4}
        };
        Random random = new Random(15);
        for (int round = 0; round < 400; round++) {
            int[][] one = new int[4][];
            Arrays.setAll(one, state -> new int[] {random.nextInt(2), random.nextInt(5), random.nextInt(5)});
            int[][] other = renamed(one, renamings[random.nextInt(6)]);
            int column = random.nextInt(3);
            if (random.nextBoolean()) {
                other[random.nextInt(4)][column] = random.nextInt(column == 0 ? 2 : 5);
            }
            String file = text("A", one) + text("B", other) + "check A isomorphic B";
            Document document = Editor.open(file);
            Editor.diagnostics(document);
            assertEquals(
                    Arrays.stream(renamings).anyMatch(to -> Arrays.deepEquals(renamed(one, to), other))
                            ? CheckResult.Status.PASSED
                            : CheckResult.Status.FAILED,
                    CheckResult.known(document).get(0).status(),
                    file);
        }
    }
}
