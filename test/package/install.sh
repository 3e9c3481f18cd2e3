#!/usr/bin/env bash
# Installs the package outside the checkout, from a tarball and from the last commit, and renders it on a server.
set -euo pipefail
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The package has been built already. `.ci/run` has also packed it, and names the file in PACKAGE_TARBALL.
[ -n "${PACKAGE_TARBALL:-}" ] || npm pack --silent --ignore-scripts --pack-destination "$scratch" >/dev/null
tarball=${PACKAGE_TARBALL:-$(echo "$scratch"/*.tgz)}
npx publint --strict "$tarball"
npx attw "$tarball" --exclude-entrypoints styles.css termlib.global.js algobit.global.js

for source in "$tarball" "git+file://$root"; do
  cd "$(mktemp -d "$scratch/app.XXXX")"
  echo '{ "type": "module" }' >package.json
  npm install --no-audit --no-fund --silent "$source" react react-dom
  test -s node_modules/react-termline/dist/styles.css
  test -s node_modules/react-termline/dist/index.js.map
  test -s node_modules/react-termline/src/index.ts
  node --input-type=module <<'JS'
import assert from 'node:assert/strict';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { ReadLineTextarea, TermScreen } from 'react-termline';
import 'react-termline/algobit';
import { Ansi } from 'react-termline/ansi';
import 'react-termline/termlib';
import 'react-termline/tty';

for (const view of [TermScreen, ReadLineTextarea]) {
  assert.match(renderToString(createElement(view, { greeting: 'Welcome.' })), /Welcome\./);
}
assert.match(renderToString(createElement(Ansi, null, '\x1b[1mDone')), /bold">Done/);
JS
  echo "Installed from ${source##*/}, it renders."
done

# A user's Jest test, with no configuration but the environment.
cd "$(mktemp -d "$scratch/jest.XXXX")"
echo '{}' >package.json
npm install --no-audit --no-fund --silent "$tarball" react react-dom jest@30 jest-environment-jsdom@30 \
  @testing-library/react @testing-library/dom @testing-library/user-event
cp "$root/test/package/users-test.cjs" app.test.js
npx jest --env=jsdom

# Preact in React's place.
cd "$(mktemp -d "$scratch/preact.XXXX")"
echo '{ "type": "module" }' >package.json
npm install --no-audit --no-fund --silent --legacy-peer-deps "$tarball" preact@10 jsdom@26 \
  react@npm:@preact/compat@18 react-dom@npm:@preact/compat@18
cp "$root/test/package/with-preact.js" .
node with-preact.js
