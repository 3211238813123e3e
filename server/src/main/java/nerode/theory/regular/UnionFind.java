package nerode.theory.regular;

import java.util.Arrays;

/** Disjoint sets of small ints, each alone at first. Union by size, with path halving (Tarjan and van Leeuwen, 1984). */
final class UnionFind {
    /** A node's parent; for a root, minus the size of its set. */
    private int[] parents = new int[0];

    UnionFind(int expectedNodes) {
        makeRoomFor(expectedNodes);
    }

    /** False if they were in one set already. */
    boolean unite(int a, int b) {
        if (Math.max(a, b) >= parents.length) {
            makeRoomFor(2 * Math.max(a, b) + 1);
        }
        if (parents[b] == a) {
            return false;
        }
        int rootOfA = root(a);
        int rootOfB = root(b);
        if (rootOfA == rootOfB) {
            return false;
        }
        int larger = parents[rootOfA] <= parents[rootOfB] ? rootOfA : rootOfB;
        int smaller = rootOfA + rootOfB - larger;
        parents[larger] += parents[smaller];
        parents[smaller] = larger;
        return true;
    }

    private int root(int node) {
        int at = node;
        for (int parent = parents[at]; parent >= 0; parent = parents[at]) {
            int grandparent = parents[parent];
            if (grandparent < 0) {
                return parent;
            }
            parents[at] = grandparent;
            at = grandparent;
        }
        return at;
    }

    private void makeRoomFor(int nodes) {
        int known = parents.length;
        parents = Arrays.copyOf(parents, nodes);
        Arrays.fill(parents, known, nodes, -1);
    }
}
