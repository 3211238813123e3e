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

/** Finds our files in a folder and below it. Hidden files and folders are passed over. */
final class Folders {
    private static final List<String> ENDINGS = List.of(".automaton", ".grammar");

    private Folders() {}

    /** The path itself, unless it is a folder. */
    static List<Path> filesIn(Path root, Consumer<Failure> unreadable) {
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
                            if (!attributes.isOther()
                                    && !name(file).startsWith(".")
                                    && ENDINGS.stream().anyMatch(name(file)::endsWith)) {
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
