# shellcheck shell=bash
# What every script in bin/ needs. Source it with $root set to the checkout.

# Progress goes to stderr, because stdout may be a command's result or the LSP channel.
say() { printf '%s\n' "$*" >&2; }

die() {
  say "nerode: $*"
  exit 1
}

have() { command -v "$1" >/dev/null; }

# Locks folder $1 until the calling shell closes descriptor 9. The kernel frees it if that shell is killed.
lock_folder() {
  exec 9<"$1"
  if have flock; then
    flock 9
  else
    perl -e 'flock(STDIN, 2) or die "cannot lock: $!\n"' <&9 # macOS has no flock(1)
  fi
}

# Java 17 decodes arguments and file names by the locale. C, POSIX and a locale that is named but
# not installed (which `locale` warns of) all mean ASCII, and would turn ε into question marks.
leave_ascii_locale() {
  have locale || return 0
  case $(locale charmap 2>&1) in
    ANSI_X3.4-1968 | *ASCII | locale:*)
      local utf8
      utf8=$(locale -a 2>/dev/null | awk 'tolower($0) ~ /^(c|en_us)\.utf-?8$/ && !found++')
      export LC_ALL=${utf8:-C.UTF-8}
      ;;
  esac
}
