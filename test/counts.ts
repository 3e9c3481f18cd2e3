// `npm test` stays quick by leaving the longest work to CI. Run `CI=1 npm test` to do all of it on your machine.
import { test } from 'vitest';

const isCI = !!process.env.CI;

/** How many generated cases a test tries: all `count` of them in CI, and the first tenth elsewhere. */
export const runs = (count) => (isCI ? count : Math.ceil(count / 10));

/** Declares a soak test, which prints many megabytes to find leaks and limits. It runs in CI only. */
export const soak = test.runIf(isCI);
