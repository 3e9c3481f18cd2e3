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

const KINDS = { log: logLine, mixed: mixedLine, redraw: screenful, bar };

/** The `index`th write of `per` items, as a flat string such as a decoder gives. */
export const chunk = (kind, per, index) =>
  JSON.parse(JSON.stringify(Array.from({ length: per }, (_, at) => KINDS[kind](index * per + at)).join('')));
