# shellcheck shell=bash
# Finds Java and keeps the server's jar as new as its sources. Needs common.sh.

jar=${root:?}/server/target/nerode.jar
unfinished_build=$root/server/target/build-unfinished
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

have_jdk() {
  local major
  major=$("${java}c" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  [ "${major:-0}" -ge 17 ]
}

require_java() {
  have "$java" && return
  [ -z "${JAVA_HOME:-}" ] || die "JAVA_HOME is $JAVA_HOME, which has no bin/java. Correct it or unset it."
  die "Java 17 or later is needed. Install it, or run bin/try, which can."
}

# Folders count too: deleting a source file changes only its folder.
jar_is_current() {
  [ -f "$jar" ] && [ ! -e "$unfinished_build" ] &&
    [ -z "$(find "$root/pom.xml" "$root/server/pom.xml" "$root/server/src/main" -newer "$jar" -print -quit)" ]
}

# Runs Maven with the given arguments, which must package the jar. The caller holds the lock.
package_jar() {
  mkdir -p "${jar%/*}"
  touch "$unfinished_build" # Maven writes the jar twice, and the first one cannot run.
  rm -f "$jar"              # A running server keeps the old file, rather than see it overwritten.
  (cd "$root" && mvn "$@" </dev/null 9<&-) || die "the build failed; Maven's messages are above."
  touch -r "$unfinished_build" "$jar" # A source saved during the build must count as newer.
  rm "$unfinished_build"
}

ensure_jar() (
  lock_folder "$root/server"
  jar_is_current && return
  have_jdk || die "building needs a JDK, version 17 or later. Install one and set JAVA_HOME, or run bin/try."
  have mvn || die "building needs Maven. Install it, or run bin/try, which can."
  say "Building the server..."
  package_jar -q -B -Dmaven.test.skip=true package >&2
)

class_archive=$root/server/target/nerode.jsa

# Has Java archive the classes of a short run, which makes every later start quicker. A Java that cannot
# leaves the archive empty, so that it is not asked again until the next build.
ensure_class_archive() (
  lock_folder "$root/server"
  if [ "$class_archive" -nt "$jar" ] || [ ! -w "${jar%/*}" ]; then return; fi
  "$java" -XX:+UseSerialGC -XX:ArchiveClassesAtExit="$class_archive.part" -jar "$jar" lsp --rehearse \
    </dev/null >/dev/null 2>&1 9<&- || rm -f "$class_archive.part"
  touch "$class_archive.part"
  mv "$class_archive.part" "$class_archive"
)
