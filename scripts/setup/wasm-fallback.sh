# shellcheck shell=bash
# A wasm32 toolchain from Debian's packages, for machines where rustup cannot add the target.

FALLBACK_SYSROOT=$CACHE/sysroot

build_fallback_std() {
  local crate libraries=$FALLBACK_SYSROOT/lib/rustlib/$WASM/lib
  say "Building Rust's standard library for $WASM into $FALLBACK_SYSROOT (about a minute)"
  crate=$(mktemp -d)
  (
    cd "$crate" || exit 1
    cargo init --quiet --lib --vcs none --name empty
    # `test` is there so that clippy can check the tests for wasm32.
    RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
      cargo build --quiet --release --target "$WASM" --target-dir target -Zbuild-std=std,panic_abort,test
  )
  rm -rf "$FALLBACK_SYSROOT"
  mkdir -p "$libraries"
  find "$crate/target/$WASM/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) \
    ! -name 'libempty-*' -exec cp {} "$libraries" \;
  rm -rf "$crate"
  rustc --version >"$FALLBACK_SYSROOT/built-by"
}

use_fallback_toolchain() {
  local tool
  if ! have apt-get || ! grep -qs '^VERSION_CODENAME=bookworm' /etc/os-release; then
    die "Rust with the $WASM target is needed. Install rustup from https://rustup.rs, and run: rustup target add $WASM"
  fi
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  # Only Debian's Rust goes ahead of rustup's; the rest of PATH keeps its order.
  mkdir -p "$CACHE/debian-rust"
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
    ln -sf "/usr/bin/$tool" "$CACHE/debian-rust/$tool"
  done
  export PATH=$CACHE/debian-rust:$PATH
  [ "$(cat "$FALLBACK_SYSROOT/built-by" 2>/dev/null)" = "$(rustc --version)" ] || build_fallback_std
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $FALLBACK_SYSROOT"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
}
