# shellcheck shell=bash
# Node, Python and browsers, for the tests and the benchmarks. The product needs none of them.

PYTHON_TOOLS=$CACHE/python

# Playwright needs Node 20, and Debian 12 has 18. Its npm can fetch a newer one.
use_node() {
  have npm || apt_install nodejs npm
  if [ "$(node --print 'parseInt(process.versions.node)')" -ge 20 ]; then return; fi
  if [ ! -x "$CACHE/node/node_modules/.bin/node" ]; then
    say "Installing Node 22 into $CACHE/node"
    npm install --silent --no-save --prefix "$CACHE/node" node@22
  fi
  export PATH=$CACHE/node/node_modules/.bin:$PATH
}

# Its test is skipped on systems where it is neither installed nor to be had from apt.
use_webkit() {
  if have apt-get && ! { have WebKitWebDriver && have xvfb-run && have xauth; }; then
    apt_install webkit2gtk-driver xvfb xauth
  fi
}

use_browsers() {
  use_node
  [ -n "${CHROMIUM:-}" ] || have chromium || have chromium-browser || have google-chrome || apt_install chromium fonts-dejavu-core
  [ -n "${FIREFOX:-}" ] || have firefox-esr || have firefox || apt_install firefox-esr
  have pdftotext || apt_install poppler-utils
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
