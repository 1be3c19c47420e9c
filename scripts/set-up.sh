# shellcheck shell=bash
# What the other scripts share: they start in the project's folder, and install what is missing.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
target=${CARGO_TARGET_DIR:-$PWD/target}
export PATH="$PATH:$HOME/.cargo/bin"

has() { command -v "$1" >/dev/null; }

# Prints the path of initdb.
postgres_program() {
  local program
  for program in "${BMJ_POSTGRES_BIN:-}"/initdb /usr/lib/postgresql/*/bin/initdb /usr/pgsql-*/bin/initdb \
    /{opt/homebrew,usr/local}/opt/postgresql*/bin/initdb; do
    [[ -x $program ]] && echo "$program" && return
  done
  command -v initdb
}

has_postgres() { postgres_program >/dev/null; }

# need WHAT APT-PACKAGES HOMEBREW-PACKAGES CHECK...
need() {
  local what=$1 apt=$2 brew=$3 as_root=()
  shift 3
  "$@" && return
  if [[ $(id -u) != 0 ]]; then as_root=(sudo); fi
  # shellcheck disable=SC2086 # The lists of packages are meant to be split.
  if has apt-get && { [[ $(id -u) == 0 ]] || has sudo; }; then
    echo "$what is missing. Installing it with apt: $apt" >&2
    "${as_root[@]}" apt-get update -qq >&2 || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $apt >&2 || true
  elif has brew; then
    echo "$what is missing. Installing it with Homebrew: $brew" >&2
    brew install $brew >&2 || true
  fi
  hash -r
  "$@" && return
  echo "$what is missing. Install it (on Debian, as root: apt install $apt), then run this again." >&2
  exit 1
}

need_postgres() { need PostgreSQL postgresql postgresql@17 has_postgres; }

# The Python packages of the tests and the linters, in $target/python.
need_python() {
  need Python python3-venv python3 python3 -c 'import ensurepip'
  [[ $target/python/installed -nt end2end/programs/requirements.txt ]] && return
  python3 -m venv --clear "$target/python"
  "$target/python/bin/pip" install --quiet --disable-pip-version-check --requirement end2end/programs/requirements.txt
  touch "$target/python/installed"
}

has_browser() { has chromium || has chromium-browser || [[ -d /Applications/Chromium.app ]]; }
has_office() { has soffice && { ! has dpkg || { has lowriter && has localc; }; }; }
has_bibtex() { has bibtexu && kpsewhich plain.bst >/dev/null; }

need_node_packages() {
  need Node.js "nodejs npm" node has npm
  [[ end2end/node_modules -nt end2end/package-lock.json ]] || npm ci --prefix end2end
}

# The tests in end2end use these programs.
need_other_programs() {
  need Chromium chromium chromium has_browser
  need xmllint libxml2-utils libxml2 has xmllint
  need LibreOffice "libreoffice-writer libreoffice-calc" libreoffice has_office
  need BibTeX "texlive-binaries texlive-base" texlive has_bibtex
  need YAZ yaz yaz has yaz-client
  export PATH="$PATH:/usr/sbin"
  need nginx nginx-light nginx has nginx
  need pdftotext poppler-utils poppler has pdftotext
  need_python
  need_node_packages
}

# test_rust [CARGO-OPTION...]. The tests that need real corpora are ignored without BMJ_CORPUS.
test_rust() {
  local with_corpus=()
  if [[ -n ${BMJ_CORPUS:-} ]]; then
    BMJ_CORPUS=$(cd "$BMJ_CORPUS" && pwd)
    export BMJ_CORPUS
    with_corpus=(-- --include-ignored)
  else
    echo "The checks on real corpora are skipped: BMJ_CORPUS is not set." >&2
  fi
  cargo test --locked --workspace --no-fail-fast "$@" ${with_corpus[@]+"${with_corpus[@]}"}
}

# These two run the binary that test_rust has built.
test_programs() { BMJ=$target/debug/bmj "$target/python/bin/python" -B -m pytest -q -p no:cacheprovider "$@"; }
test_browser() { BMJ=$target/debug/bmj npm test --prefix end2end; }

has cargo || { echo "Rust is missing. Install it from https://rustup.rs, then run this again." >&2 && exit 1; }
need "A C compiler" build-essential gcc has cc
export target
