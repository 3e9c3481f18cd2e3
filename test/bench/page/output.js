const LEVELS = ['32mINFO ', '33mWARN ', '31mERROR', '36mDEBUG'];
const PHRASES = [
  'ファイルを読み込みました',
  '正在连接到远程服务器',
  'Соединение установлено',
  '배포가 완료되었습니다',
  'готово 🚀 ✅ 👍🏽',
];

const logLine = (at) =>
  `\x1b[${LEVELS[at % 4]}\x1b[0m request ${String(at).padStart(7)} served from \x1b[1m/api/items/${at % 997}\x1b[0m in ${at % 89} ms\r\n`;
const mixedLine = (at) => `\x1b[3${at % 7}m${at}\x1b[0m ${PHRASES[at % 5]} ${PHRASES[(at + 2) % 5]} 😀\r\n`;
const screenful = (frame) =>
  Array.from(
    { length: 24 },
    (_, row) => `\x1b[${row + 1};1H${logLine(frame * 24 + row).slice(0, -2)}\x1b[K`,
  ).join('');
const bar = (at) => `\r\x1b[32m${'#'.repeat(at % 50).padEnd(50)}\x1b[0m ${at}`;

const artLine = (row) => {
  const cell = (_, col) =>
    `\x1b[38;2;${(row * 7 + col * 3) % 256};${(row + col * 5) % 256};${(row >> 4) % 256}m█`;
  return `${Array.from({ length: 78 }, cell).join('')}\x1b[0m\r\n`;
};
const INKS = ['249;38;114', '248;248;242', '166;226;46', '230;219;116', '117;113;94'];
const codeLine = (at) =>
  `${['  const ', `value${at}`, ' = ', 'compute', '(', `'text ${at % 89}'`, '); ', '// why']
    .map((token, index) => `\x1b[38;2;${INKS[(index + at) % 5]}m${token}\x1b[0m`)
    .join('')}\r\n`;
const layer = (frame, at) =>
  `\x1b[2K\x1b[1mlayer ${at}\x1b[0m [\x1b[32m${'='.repeat((frame + at * 7) % 40).padEnd(40)}\x1b[0m] ${frame} kB\r\n`;
const layers = (frame) => `\x1b[5A${[0, 1, 2, 3, 4].map((at) => layer(frame, at)).join('')}`;
const painted = (color, text) => `\x1b[${color}m\x1b[K${text}\x1b[m\x1b[K`;
const grepLine = (at) =>
  `${painted(35, `src/file${at % 311}.c`)}${painted(36, ':')}${painted(32, at % 997)}${painted(36, ':')}\tif (${painted('01;31', 'count')} > ${at})\treturn;\r\n`;
const jsonLine = (at) => {
  const entry = { time: 1_700_000_000_000 + at, level: 'info', path: `/api/items/${at % 997}`, status: 200 };
  return `${JSON.stringify({ ...entry, message: 'the request was served from the cache, '.repeat(3).slice(0, 111) })}\r\n`;
};

/** Coloured JSON with no newline, as `jq -Cc` prints a large document. */
const dump = (at) =>
  jsonLine(at)
    .trimEnd()
    .replace(/"\w+":/g, '\x1b[34m$&\x1b[m');

const wideDump = (at) => dump(at).replaceAll('cache', 'キャッシュ 🚀');

/** Of every ten lines, the first is a shell's command. */
const commandLine = (at) =>
  at % 10
    ? logLine(at)
    : `\x1b]133;D;${at % 3}\x07\x1b]133;A\x07$ \x1b]133;B\x07make ${at}\r\n\x1b]133;C\x07`;

const timedLine = (at) => `${new Date(1_700_000_000_000 + at).toISOString()} ${logLine(at)}`;
const longLine = (at) => `${logLine(at).trimEnd().repeat(1400)}\r\n`;
const section = (at) => `::group::Step ${at}\r\n${logLine(at)}::endgroup::\r\n`;

const KINDS = {
  timed: timedLine,
  long: longLine,
  sections: section,
  commands: commandLine,
  log: logLine,
  mixed: mixedLine,
  redraw: screenful,
  bar,
  art: artLine,
  code: codeLine,
  layers,
  grep: grepLine,
  json: jsonLine,
  dump,
  wideDump,
};

/** The `index`th write of `per` items, as a flat string such as a decoder gives. */
export const chunk = (kind, per, index) =>
  JSON.parse(JSON.stringify(Array.from({ length: per }, (_, at) => KINDS[kind](index * per + at)).join('')));
