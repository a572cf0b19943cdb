# shellcheck shell=bash
# Puts a wasm32 compiler, Trunk and wasm-bindgen on PATH, installing what is missing.

WASM=wasm32-unknown-unknown
TRUNK_VERSION=0.21.14
export PATH=$CACHE/tools/bin:$PATH

# shellcheck source=scripts/setup/wasm-fallback.sh
. "$ROOT/scripts/setup/wasm-fallback.sh"

has_wasm_target() {
  have rustc && compgen -G "$(rustc --print target-libdir --target "$WASM")/libstd-*" >/dev/null
}

add_wasm_target() {
  # A cached fallback means that rustup has failed here before, and it fails slowly.
  [ ! -d "$FALLBACK_SYSROOT" ] && have rustup || return 1
  say "Adding the $WASM target with rustup"
  if have timeout; then timeout 120 rustup target add "$WASM"; else rustup target add "$WASM"; fi
}

# install_tool COMMAND VERSION CARGO-INSTALL-ARGUMENTS...
install_tool() {
  local command=$1 version=$2
  shift 2
  if have "$command" && "$command" --version | grep -qwF "$version"; then return; fi
  say "Building $command $version into $CACHE/tools (a few minutes, once)"
  # Unoptimised, the tools build several times sooner and still run quickly enough.
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=256 \
    cargo install --quiet --force --root "$CACHE/tools" --version "$version" "$@"
}

locked_version() { awk -F'"' -v name="$1" '$2 == name && /^name/ { getline; print $2 }' Cargo.lock; }

has_wasm_target || add_wasm_target || use_fallback_toolchain
install_tool trunk "$TRUNK_VERSION" --locked trunk
install_tool wasm-bindgen "$(locked_version wasm-bindgen)" --bin wasm-bindgen wasm-bindgen-cli
cargo fetch --quiet --locked
