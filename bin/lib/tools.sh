# shellcheck shell=bash
# Installs the tools that bin/try and bin/test need. Needs common.sh and jar.sh.

client=${root:?}/vscode-client

# install_packages WHAT PACKAGE...: with apt where there is one; elsewhere, says what to install.
install_packages() {
  local what=$1 as_root=(env)
  shift
  have apt-get || die "please install $what, then run this again."
  if [ "$(id -u)" -ne 0 ]; then
    have sudo || die "please install $what (as root: apt-get install $*), then run this again."
    as_root=(sudo env)
  fi
  say "Installing $what (apt-get install $*)..."
  "${as_root[@]}" apt-get update -qq >&2 || say "Some package lists could not be updated; trying those at hand."
  "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null ||
    die "could not install $what. Please install it, then run this again."
}

have_recent_node() {
  have npm && node -e 'const [major, minor] = process.versions.node.split(".").map(Number);
    process.exit(major > 20 || (major === 20 && minor >= 19) ? 0 : 1)'
}

ensure_build_tools() {
  if [ -n "${JAVA_HOME:-}" ]; then
    have_jdk || die "JAVA_HOME is $JAVA_HOME, which is not a JDK of version 17 or later. Correct it or unset it."
  elif ! have_jdk; then
    install_packages "a JDK, version 17 or later" default-jdk-headless
    have_jdk || die "the default JDK is older than 17. Install a newer one and point JAVA_HOME at it."
  fi
  have mvn || install_packages Maven maven
  have npm || install_packages "Node.js 20.19 or later, with npm" nodejs npm
  have_recent_node || die "Node.js $(node --version) is too old. Install 20.19 or later from https://nodejs.org."
}

ensure_node_modules() {
  local installed=$client/node_modules/.installed-lock.json
  cmp -s "$client/package-lock.json" "$installed" && return
  say "Installing the extension's packages..."
  (cd "$client" && npm ci --no-audit --no-fund --loglevel=error >&2)
  cp "$client/package-lock.json" "$installed"
}

# Exports CHROMIUM, the browser that the tests drive.
ensure_chromium() {
  local name
  for name in "${CHROMIUM:-chromium}" chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    CHROMIUM=$(command -v "$name") && export CHROMIUM && return
  done
  install_packages "Chromium or Google Chrome" chromium fonts-dejavu-core
  CHROMIUM=$(command -v chromium) || die "set CHROMIUM to the path of Chromium or Google Chrome."
  export CHROMIUM
}
