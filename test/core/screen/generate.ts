import { seeded } from '../../seeded.js';

/** Seeded pieces of terminal output: text, controls and sequences, for a grid of about 12 by 6. */
export function generate(seed, length, texts = ['a', 'bc', 'hello world', 'xyzxyzxyzxyzxyz', ' ', 'é', 'ж']) {
  const random = seeded(seed);
  random(1);
  const pick = (list) => list[random(list.length)];
  const count = () => pick(['', '0', '1', '2', '3', '5', '20']);
  const color = () => pick([`5;${random(256)}`, `2;${random(256)};${random(256)};${random(256)}`]);
  const sgr = () =>
    pick([
      '',
      '0',
      `${1 + random(5)}`,
      `${7 + random(3)}`,
      `${21 + random(9)}`,
      `${30 + random(8)}`,
      `${40 + random(8)}`,
      `${90 + random(8)}`,
      `${100 + random(8)}`,
      '39',
      '49',
      '53',
      '55',
      `4:${random(6)}`,
      `38;${color()}`,
      `48;${color()}`,
      `38:5:${random(256)}`,
      `48:2::${random(256)}:1:2`,
    ]);
  const makers = [
    () => pick(texts),
    () => pick(texts),
    () => pick(texts),
    () => pick(['\r', '\n', '\r\n', '\b', '\t', '\v', '\f', '\x07', '\0']),
    () => `\x1b[${count()}${pick([...'@ABCDEFGIPSXZ`ade'])}`,
    () => `\b\x1b[${count()}${pick([...'LM'])}`,
    // Three faults of xterm.js are kept clear of: it scrolls down without the background colour, throws on ED 1 in
    // the last cell, and lets a saved cursor drift when the screen scrolls.
    () => `\x1b[49m\x1b[${count()}T`,
    () => `\x1b[${1 + random(11)}G\x1b[1J`,
    () => `\x1b[${count()};${count()}${pick([...'Hfr'])}`,
    () => `\x1b[${pick(['J', '0J', '2J', 'K', '0K', '1K', '2K'])}`,
    () => `\x1b[${sgr()};${sgr()}m`,
    () => `\x1b${pick([...'DEMH', '(0', '(B', '[g', '[3g'])}`,
    () => `\x1b[${pick(['4', '20', '?7', '?25', '?2004'])}${pick([...'hl'])}`,
    () =>
      pick([
        '\x1b]0;title\x07',
        '\x1bP1$qm\x1b\\',
        '\x1b_apc\x1b\\',
        '\x1b[>4;2m',
        '\x1b[?1$p',
        '\x1b[12\x18',
        `x\x1b[${count()}b`,
      ]),
    // Nor does it save a pending wrap, or leave one alone when IL and DL do nothing.
    () => `\b\x1b7\x1b[Hq\x1b[${sgr()}m\x1b8`,
  ];
  return Array.from({ length }, () => pick(makers)());
}
