#!/usr/bin/env bash
# Fetches the Kaitai Struct runtimes that a registry has, and runs `ksy-gallery verify` with this script's arguments.
# A language that is not installed here is left unchecked.
set -u
tools="$(mktemp -d)"
trap 'rm -rf "$tools"' EXIT

if python3 -m venv "$tools" && "$tools/bin/pip" install --quiet kaitaistruct==0.11; then
  PATH="$tools/bin:$PATH"
fi
if npm install --prefix "$tools" --ignore-scripts --no-audit --no-fund --silent typescript@5.9 @types/node@20; then
  PATH="$tools/node_modules/.bin:$PATH"
fi
if command -v mvn >/dev/null; then
  (cd "$tools" && mvn --batch-mode --quiet dependency:get -Dartifact=io.kaitai:kaitai-struct-runtime:0.11)
fi
if command -v go >/dev/null; then
  (cd "$tools" && go mod download github.com/kaitai-io/kaitai_struct_go_runtime@v0.11.0 golang.org/x/text@v0.28.0)
fi

# A parser that fails is shown on its page, so status 1 does not stop the site from being published.
ksy-gallery verify "$@" || [ $? = 1 ]
