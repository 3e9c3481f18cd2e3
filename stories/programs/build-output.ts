// The log of a made-up build, with GitHub's markers and times.
const paint = (color: number) => (text: string) => `\x1b[${color}m${text}\x1b[m`;
const [red, green, cyan, grey] = [paint(31), paint(32), paint(36), paint(90)];
const many = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => line(at + 1));
const group = (title: string, lines: string[]) => [`::group::${title}`, ...lines, '::endgroup::'];
const file = (at: number) => `src/${['app', 'lib', 'ui'][at % 3]}/part-${at}`;

export const BUILD = [
  ...group('Set up the job', ['Runner: linux-x64, 4 cores', 'Node 22']),
  ...group('Check out the code', [
    many(100, (at) => `Receiving objects: ${at}%`).join('\r'),
    'HEAD is now at 4f2a9c1',
  ]),
  ...group('Install dependencies', [
    cyan('$ npm ci'),
    ...many(640, (at) => `${grey('fetch')} package-${at}@1.${at % 9}.0`),
    'added 640 packages in 11s',
  ]),
  '##[warning]2 packages are deprecated. See https://example.com/upgrading',
  ...group('Lint', [cyan('$ npm run lint'), ...many(900, (at) => `${green('ok')} ${file(at)}.ts`)]),
  ...group('Test', [
    cyan('$ npm test'),
    ...many(6, (at) => `${green('✓')} ${file(at)}.test.ts ${grey(`(${3 + at * 2} tests) ${at * 17} ms`)}`),
    `${red('✗')} src/lib/cart.test.ts > the total includes the delivery charge when the basket is under the free limit`,
    `  expected ${green('24.90')}, received ${red('19.95')}`,
    `Tests  ${red('1 failed')}, ${green('60 passed')}`,
    '##[error]The step ended with exit code 1.',
  ]),
  ...group('Report', [
    ...many(12, (at) => `${file(at)}.ts ${green(`${88 + at}%`)} covered`),
    '::error file=src/lib/cart.ts,line=41::Coverage of this file is 71%, and must be 80%.',
  ]),
  ...group('Clean up', ['Removing the work folder']),
]
  .map((line, at) => `${new Date(Date.UTC(2026, 4, 14, 11, 19, 20, at * 37)).toISOString()} ${line}\n`)
  .join('');
