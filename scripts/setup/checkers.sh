# shellcheck shell=bash
# Node, Python and browsers, for the tests and the benchmarks. The product needs none of them.

PYTHON_TOOLS=$CACHE/python

use_browsers() {
  have npm || apt_install nodejs npm
  [ -n "${CHROMIUM:-}" ] || have chromium || have chromium-browser || have google-chrome || apt_install chromium fonts-dejavu-core
  [ -n "${FIREFOX:-}" ] || have firefox-esr || have firefox || apt_install firefox-esr
  have unzip || apt_install unzip
  if [ ! tests/browser/node_modules/.package-lock.json -nt tests/browser/package-lock.json ]; then
    say "Installing the browser tests' packages"
    npm ci --silent --prefix tests/browser
  fi
}

# use_python PACKAGE...
use_python() {
  if [ ! -x "$PYTHON_TOOLS/bin/pip" ]; then
    python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
    python3 -m venv "$PYTHON_TOOLS"
  fi
  "$PYTHON_TOOLS/bin/pip" install --quiet --disable-pip-version-check "$@"
}
