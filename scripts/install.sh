# Functions that install what a script needs, unless it is there. For bash, from the repository's root.

# install_debian PACKAGE PROGRAM...: any one of the programs will do.
install_debian() {
  local package=$1 program as_root=()
  shift
  for program in "$@"; do
    if command -v "$program" >/dev/null; then return; fi
  done
  [ "$(id -u)" -eq 0 ] || as_root=(sudo)
  if ! command -v apt-get >/dev/null || ! "${as_root[@]}" apt-get update -qq ||
    ! "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$package"; then
    echo "Install $package, so that $(basename "${!#}") is on the PATH, and run this again." >&2
    exit 1
  fi
}

# install_npm FOLDER
install_npm() {
  if [ ! "$1/node_modules/.package-lock.json" -nt "$1/package-lock.json" ]; then
    (cd "$1" && npm ci --no-audit --no-fund --loglevel=error)
  fi
}
