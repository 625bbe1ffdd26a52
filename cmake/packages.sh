# Sourced by the run scripts. `need PACKAGE...` installs those that a Debian system lacks, and says
# so on standard error. On other systems it does nothing, and CMake finds or fetches what it needs.
need() {
  command -v apt-get >/dev/null && command -v dpkg-query >/dev/null || return 0
  local package missing=() root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing Debian packages: ${missing[*]}" >&2
  ((EUID == 0)) || root=(sudo)
  { "${root[@]}" apt-get update -qq &&
    "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
      --no-install-recommends "${missing[@]}"; } </dev/null >/dev/null ||
    echo "They could not be installed; going on with what is here." >&2
}

cores=$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)

# `quietly COMMAND...` shows the command's output only if it fails, and leaves standard input alone.
quietly() {
  local output
  output=$("$@" 2>&1 </dev/null) || { echo "$output" >&2; return 1; }
}
