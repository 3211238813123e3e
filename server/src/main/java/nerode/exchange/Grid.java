package nerode.exchange;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;

/** Puts states into columns by their distance from the start, each near the states that lead to it. */
final class Grid {
    /** More columns than this turn back in a band below, so that a long chain still fits a page. */
    private static final int MOST_COLUMNS = 8;

    private Grid() {}

    static Map<String, Point> of(Machine machine, double columnGap, double rowGap) {
        List<List<String>> columns = columns(machine);
        int bands = (columns.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
        int width = Math.max((int) Math.sqrt(columns.size()), (columns.size() + bands - 1) / Math.max(1, bands));
        Map<String, Point> places = new LinkedHashMap<>();
        double top = 0;
        for (int first = 0; first < columns.size(); first += width) {
            List<List<String>> band = columns.subList(first, Math.min(columns.size(), first + width));
            int height = band.stream().mapToInt(List::size).max().orElse(1);
            for (int i = 0; i < band.size(); i++) {
                List<String> column = band.get(i);
                double x = (first / width % 2 == 0 ? i : width - 1 - i) * columnGap;
                for (int row = 0; row < column.size(); row++) {
                    places.put(column.get(row), new Point(x, top - (row + (height - column.size()) / 2.0) * rowGap));
                }
            }
            top -= (height + 0.25) * rowGap;
        }
        return places;
    }

    /** Breadth first, which keeps the successors of a state together. What no run reaches comes last. */
    private static List<List<String>> columns(Machine machine) {
        Map<String, List<String>> successors = machine.moves().stream()
                .collect(Collectors.groupingBy(Move::from, Collectors.mapping(Move::to, Collectors.toList())));
        List<List<String>> columns = new ArrayList<>();
        Set<String> placed = new HashSet<>();
        List<List<String>> roots = new ArrayList<>(List.of(machine.starts()));
        machine.states().forEach(state -> roots.add(List.of(state)));
        for (List<String> root : roots) {
            List<String> column = root.stream().filter(placed::add).toList();
            while (!column.isEmpty()) {
                columns.add(column);
                column = column.stream()
                        .flatMap(state -> successors.getOrDefault(state, List.of()).stream())
                        .filter(placed::add)
                        .toList();
            }
        }
        return columns;
    }
}
