import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const readCases = (name) =>
  readFileSync(join(import.meta.dirname, name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
