import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The program that `variable` names, or else the first of `names` on PATH. */
export const findProgram = (variable, names) =>
  process.env[variable] ||
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

export function chromiumLaunch() {
  const executablePath = findProgram('CHROME_PATH', ['chromium', 'chromium-browser', 'google-chrome']);
  if (!executablePath) throw new Error('No Chromium is on PATH. Install one, or set CHROME_PATH.');
  return { executablePath, args: ['--disable-quic'], ignoreDefaultArgs: ['--hide-scrollbars'] };
}
