package nerode.cli;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import nerode.exchange.jflap.JflapImport;
import nerode.notation.extended.GrammarFormat;

/** Finds our files in a folder and below it. Hidden files and folders are passed over. */
final class Folders {
    static final String READABLE_ENDINGS = ".automaton, .grammar, .jff or .jflap";

    private static final List<String> ENDINGS = List.of(".automaton", ".grammar");

    private Folders() {}

    /** The path itself, unless it is a folder; then the files in our own notation. */
    static List<Path> filesIn(Path root, Consumer<Failure> unreadable) {
        return filesIn(root, Folders::isOurs, unreadable);
    }

    static List<Path> everyFileIn(Path root, Consumer<Failure> unreadable) {
        return filesIn(root, file -> true, unreadable);
    }

    /** Whether its ending is ours or JFLAP's. */
    static boolean isReadable(Path file) {
        return isOurs(file) || JflapImport.hasJflapEnding(name(file));
    }

    /** Whether its ending is that of yacc, ANTLR, EBNF or ABNF. */
    static boolean isForeign(Path file) {
        return GrammarFormat.ofFile(name(file)).isPresent();
    }

    private static boolean isOurs(Path file) {
        return ENDINGS.stream().anyMatch(name(file)::endsWith);
    }

    static List<Path> filesIn(Path root, Predicate<Path> wanted, Consumer<Failure> unreadable) {
        if (!Files.isDirectory(root)) {
            return List.of(root);
        }
        List<Path> found = new ArrayList<>();
        try {
            Files.walkFileTree(
                    root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                            return !folder.equals(root) && name(folder).startsWith(".")
                                    ? FileVisitResult.SKIP_SUBTREE
                                    : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (!attributes.isOther() && !name(file).startsWith(".") && wanted.test(file)) {
                                found.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException fault) {
                            if (!(fault instanceof FileSystemLoopException)) {
                                unreadable.accept(InputFile.unreadable(file, fault));
                            }
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException fault) {
            unreadable.accept(InputFile.unreadable(root, fault));
        }
        Collections.sort(found);
        return found;
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    }
}
