# shellcheck shell=bash
# Shared by every script: where things are cached, and how system packages are installed.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${CUTTING_ANGLE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/cutting-angle}
mkdir -p "$CACHE"
cd "$ROOT" || exit 1

# Any value is meant to switch colour off, but Trunk refuses all except true and false.
if [ -n "${NO_COLOR:-}" ]; then export NO_COLOR=true; else unset NO_COLOR; fi

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# PORT, or else the first from 8080 that nothing listens on.
free_port() {
  local port=${PORT:-8080}
  while [ -z "${PORT:-}" ] && (: <"/dev/tcp/127.0.0.1/$port") 2>/dev/null; do port=$((port + 1)); done
  echo "$port"
}

# Installs those of the named Debian packages that are missing.
apt_install() {
  local package missing=() as_root=()
  have apt-get || die "please install the equivalent of these Debian packages: $*"
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  say "Installing Debian packages: ${missing[*]}"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}
