// Checks the size of the built package, and that an app gets only what it imports.
import assert from 'node:assert/strict';
import { BOTH_VIEWS, bundle } from '../bench/bundle.js';

/** Tripwires: growth past them needs a reason. */
const CEILING = 88_500;
const HOOK_CEILING = 21_500;
const IMAGES_CEILING = 12_000;
const TTY_CEILING = 13_500;

const absent = ({ modules }, pattern) =>
  assert.deepEqual(
    modules.filter((id) => pattern.test(id)),
    [],
  );
const importing = (names) => bundle(`export { ${names} } from 'react-termline';`);

const both = await bundle(BOTH_VIEWS);
assert.ok(both.bytes <= CEILING, `Both views take ${both.bytes} bytes gzipped; the ceiling is ${CEILING}.`);
assert.ok(both.modules.some((id) => id.endsWith('dist/view/components/TermScreen.js')));
absent(both, /dist\/(compat|features|tty)\/|color-name/);
absent(await importing('ReadLineTextarea'), /dist\/view\/dom\/screen\//);
absent(await importing('TermScreen'), /dist\/view\/dom\/textarea\//);
absent(await importing('createTerminal'), /dist\/view\//);
absent(await importing('parseArgs, wordWrap'), /dist\/(view|core\/(reads|store|editor|screen))\/|color-name/);
const viewer = await importing('LogView');
absent(viewer, /dist\/core\/(editor\/(commands|keymaps)|reads\/(line-read|loop|queue))/);
console.log(`LogView takes ${viewer.bytes} bytes.`);
const hook = await importing('useReadline');
assert.ok(
  hook.bytes <= HOOK_CEILING,
  `useReadline takes ${hook.bytes} bytes gzipped; the ceiling is ${HOOK_CEILING}.`,
);
const SCREEN = /dist\/(core\/screen|view\/dom\/(screen|textarea|input))\/|\.css|zustand/;
absent(hook, SCREEN);
absent(await importing('useReadline, CompletionMenu, viKeymap, blockKeymap'), SCREEN);
console.log(`useReadline takes ${hook.bytes} bytes.`);
const images =
  (await bundle(`${BOTH_VIEWS} export { Images, enableImages } from 'react-termline';`)).bytes - both.bytes;
assert.ok(images <= IMAGES_CEILING, `Images add ${images} bytes gzipped; the ceiling is ${IMAGES_CEILING}.`);
console.log(`Images add ${images} bytes.`);
const peer = await bundle("export { default } from 'ansi-to-react';");
const ansi = await bundle("export { Ansi } from 'react-termline/ansi';");
absent(ansi, /\.css|zustand|dist\/core\/screen\/grid\//);
assert.ok(
  ansi.bytes < peer.bytes,
  `Ansi takes ${ansi.bytes} bytes gzipped; ansi-to-react takes ${peer.bytes}.`,
);
console.log(`Ansi takes ${ansi.bytes} bytes.`);
const withTty = await bundle(`${BOTH_VIEWS} export * from 'react-termline/tty';`);
const tty = withTty.bytes - both.bytes;
assert.ok(tty <= TTY_CEILING, `The tty entry adds ${tty} bytes gzipped; the ceiling is ${TTY_CEILING}.`);
console.log(`The tty entry adds ${tty} bytes.`);
console.log(`Both views take ${both.bytes} bytes gzipped, and unused parts are left out.`);
