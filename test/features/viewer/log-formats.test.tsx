import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { createTerminal, LogView } from '../../../src/index.js';

/** Each row as its number, `+` or `-` for a closed or an open header, its level and its text. */
const rows = () =>
  [...document.querySelectorAll('.termline-row[data-line]')]
    .map(({ dataset: { line, level }, attributes, textContent }) => {
      const sign = { true: '-', false: '+' }[attributes['aria-expanded']?.value] ?? ' ';
      return line + sign + (level ? `(${level})` : '') + textContent;
    })
    .join('|')
    .replaceAll(T, '@')
    .replaceAll(LATER, '#');
const shows = (wanted) => waitFor(() => expect(rows()).toBe(wanted));
const click = (name) => fireEvent.click(screen.getByRole('button', { name }));

const T = '2024-05-14T11:19:20.000000Z ';
const LATER = '2024-05-14T11:19:21+02:00 ';
/** `@` and `#` are times, and `^` is ESC. */
const logOf = (text) =>
  text
    .replaceAll('@', T)
    .replace(/#(?!#|\[)/g, LATER)
    .replaceAll('^', '\x1b');
const bytesOf = (text) => new TextEncoder().encode(text);
async function* inPieces(data) {
  for (let at = 0; at < data.length; at++) yield data.slice(at, at + 1);
}

const OWN = { start: /^>>> (.+) >>>/, end: /^<<</g };
const CASES = [
  ['@00O section_start:1:build\r\n@00O+^[0KBuild\n@01O hi\n', '1-Build|2 @hi'],
  [
    '\ufeff@00O ^[0Ksection_start:1:a\r\n@00O+^[0KA\n@01O a\n@00O section_end:3:a\r\n@00O+^[0Ksection_start:3:b[collapsed=true]\r\n@00O+^[0K^[0KB\n@01E b\n@00O section_end:4:b\r\n@00O+^[0K\n@00O done\n',
    '1-A|2 @a|3+B|6 @done',
  ],
  [
    '@01O one \n@01O+line\n@01E+other\n@01O+again\nuntagged\n@01O \n@01O 10%\r\n@01O+100%\n',
    '1 @one line|2 @other|3 @again|4 untagged|5 @|6 @100%',
  ],
  ['plain\n@01O stays\n@01O+too\n', '1 plain|2 @01O stays|3 @01O+too'],
  [
    '@10%\r100%\n@1234 old\r#new\n@a\r2024-05 b\n@long^[2K^[1Gx\n@a\r^[K#b\n',
    '1 @100%|2 #new234 old|3 @2024-05 b|4 @x|5 #b',
  ],
  [
    '::group::A\n@::error::3 failed\n::endgroup::\n::group::B\n::error file=a.ts,line=1::bad::x\n::warning::hm\n::notice title=t::n\n::endgroup::',
    '1-A|2 (error)@Error: 3 failed|4-B|5 (error)Error: a.ts:1: bad::x|6 (warning)Warning: hm|7 (notice)Notice: t: n',
  ],
  [
    '##[command]ls\n[command]git\n##[section]Starting\n##[debug]d\n##[other]x\nstd::error::Error',
    '1 (command)ls|2 (command)git|3 (section)Starting|4 (debug)Debug: d|5 ##[other]x|6 std::error::Error',
  ],
  ['section_start:1:a\r^[0Ksection_end:1:a\r^[0KJob succeeded\nmore', '1 Job succeeded|2 more'],
  [
    `by ^[8mha:////${'Ab+/'.repeat(63)}^[0madmin^[8mha:AAAAx=^[0m, aha:notes ^[8mhidden`,
    '1 by admin, aha:notes hidden',
  ],
  [
    '@>>> Outer >>>\n>>> Inner >>>\nFAIL\n<<< took 2 s\n<<<\nWARN\n',
    '1-Outer|2-Inner|3 (error)FAIL|4 <<< took 2 s|6 (warning)WARN',
  ],
  ['@00O a\n137', '1 @a|2 137'],
  ['@00O a\n2024-05-14T11:19:20.000000Z 00', '1 @a|2 @00'],
  ['@00O ^[3\n@00O+1mred\n', '1 @red'],
  ['2024-01-02T03:04:05Z 12E seat booked', '1 2024-01-02T03:04:05Z 12E seat booked'],
  ['@00O a\n2024-01-02T03:04:05.123Z 12E+b', '1 @a|2 2024-01-02T03:04:05.123Z 12E+b'],
  [
    `section_start:1:a\r^[0KA\n${'='.repeat(64)}\rsection_end:2:a\r^[0K\n@${'x'.repeat(64)}\rsection_start:2:b[collapsed=true]\r^[0KB\nb`,
    '1-A|3+B',
  ],
  [`${'='.repeat(64)}\rdone section_start:2:b\r\r^[0KB\nb`, '1 done |2-B|3 b'],
  [
    '::error col=5,LINE=3,file=日本%2Ca.ts,endLine=3,endColumn=9,title=T%3A 1::Oops\n::warning line=2,endLine=4::w\n##[error file=b.ts;line=7]x',
    '1 (error)Error: 日本,a.ts:3:5-9: T: 1: Oops|2 (warning)Warning: line 2-4: w|3 (error)Error: b.ts:7: x',
  ],
  [
    '  ::GROUP::100%25 %250A\na\n\t::EndGroup::A\n  ##[Warning]50%25\n::constructor::x',
    '1+100% %0A|4 (warning)Warning: 50%25|5 ::constructor::x',
  ],
  [
    '@##[start-action display=Set up%3B go%5D;id=x]\n##[group]G\ng\n##[start-action display=In;id=x.y]\n##[group]H\nh\n##[endgroup]\ni\n##[end-action id=x.y;outcome=failure;conclusion=failure;duration_ms=5]\n##[end-action id=x;outcome=failure;conclusion=failure;duration_ms=9]\n##[start-action display=Fine;id=z]\nz\n##[end-action id=z;outcome=success;conclusion=success;duration_ms=1]\nafter',
    '1-Set up; go]|2+G|4-In|5+H|8 i|11+Fine|14 after',
  ],
  [
    '[2026-01-02T03:04:06.678Z] 10%\r100%\n[2026-01-02T03:04:06.678Z] a\r[2026-01-02T03:04:07.678Z] b\n[2026-01-02T03:04:06.678Z] [1/2]\r[2/2]\n[2026-01-02T03:04:06.678Z] FAIL',
    '1 [2026-01-02T03:04:06.678Z] 100%|2 [2026-01-02T03:04:07.678Z] b|3 [2026-01-02T03:04:06.678Z] [2/2]|4 (error)[2026-01-02T03:04:06.678Z] FAIL',
  ],
  [
    "see ^]1339;url=https://example.com/r;content=Report\x07, ^]1339;URL='https://example.com/a;b'^\\ and ^]1338;url=artifact://a.png;alt=a\\;b\x07",
    '1 see Report, https://example.com/a;b and a;b',
  ],
  ['Step 1\na\nStep 2\n@FAIL\nStep 3\nc', '1+Step 1|3-Step 2|4 (error)@FAIL|5+Step 3'],
];
const PROPS = {
  sections: ['github', 'gitlab', OWN, { start: /^Step \d/, closed: true }],
  levels: { error: /^FAIL/g, warning: /^WARN/ },
};

describe.each(CASES)('%j', (given, wanted) => {
  const text = logOf(given);
  test('as text', async () => {
    render(<LogView text={text} {...PROPS} />);
    await shows(wanted);
  });

  test.each([text, bytesOf(text)])('loaded a unit at a time: %#', async (data) => {
    render(<LogView src="log" load={() => inPieces(data)} {...PROPS} />);
    await shows(wanted);
  });

  test('printed a byte at a time', async () => {
    const terminal = createTerminal({ transcript: true });
    render(<LogView terminal={terminal} {...PROPS} />);
    for (const byte of bytesOf(text)) act(() => terminal.print(Uint8Array.of(byte)));
    await shows(wanted);
  });
});

test('a line that the runner has cut within a character is whole again', async () => {
  const [head, tail] = [bytesOf('日本').slice(0, 4), bytesOf('日本').slice(4)];
  const data = Uint8Array.of(...bytesOf(`${T}01O `), ...head, ...bytesOf(`\n${T}01O+`), ...tail, 10);
  const terminal = createTerminal({ transcript: true });
  terminal.print(data);
  render(<LogView src="log" load={() => inPieces(data)} timestamps={false} />);
  await shows('1 日本');
  expect([terminal.getText(), screen.queryByText(/UTF-8/)]).toEqual([`${T}日本\n`, null]);
});

test('hidden times are not copied or filtered on, and the bar has a switch only for a log that has them', async () => {
  const handle = createRef();
  const { rerender } = render(
    <LogView text={logOf('@one\n@##[error]20 two\n')} timestamps={false} filter="20" viewRef={handle} />,
  );
  await shows('2 (error)Error: 20 two');
  act(() => handle.current.selectAll());
  expect(handle.current.getSelection().trimEnd()).toBe('Error: 20 two');
  click('Timestamps');
  await shows('1 @one|2 (error)@Error: 20 two');
  rerender(<LogView text="none" />);
  await waitFor(() => expect(screen.getAllByRole('button')).toHaveLength(1));
});

test("Jenkins's timestamps can be hidden", async () => {
  render(
    <LogView text={'[2026-01-02T03:04:06.678Z] one\n[2026-01-02T03:04:06.678Z two'} timestamps={false} />,
  );
  await shows('1 one|2 [2026-01-02T03:04:06.678Z two');
});

test("Buildkite's link leads to its address, unless that is unsafe, and ends with its text", async () => {
  const link = (url) => `\x1b]1339;url=${url};content=Report\x07 after\n`;
  render(<LogView text={link('https://example.com/r') + link('javascript:void(0)')} />);
  await shows('1 Report after|2 Report after');
  expect([...document.querySelectorAll('a[href]')].map((a) => [a.href, a.textContent])).toEqual([
    ['https://example.com/r', 'Report'],
  ]);
});

test('a section shows its duration, unless GitLab says to hide it', async () => {
  const section = (name, options) =>
    `section_start:1:${name}${options}\r^[0K${name}\nsection_end:6:${name}\r^[0K\n`;
  const action = '##[start-action display=c;id=c]\n##[end-action id=c;duration_ms=61500]\n';
  render(
    <LogView text={logOf(section('a', '') + section('b', '[hide_duration=true,collapsed=true]') + action)} />,
  );
  await shows('1-a|3+b|5+c');
  const durations = [...document.querySelectorAll('[data-header]')].map(({ dataset }) => dataset.duration);
  expect(durations).toEqual(['5s', undefined, '1m 01s']);
});

test('a GitHub message with newlines takes several rows of one line, and is copied with its file', async () => {
  const handle = createRef();
  render(<LogView text={'::error file=a.ts,line=3::one%0A%0Atwo%0D%0A  three%0A\nnext'} viewRef={handle} />);
  await shows('1 (error)Error: a.ts:3: one\n|2 next');
  const rowTexts = [...document.querySelectorAll('.termline-row[data-level]')].map((row) => row.textContent);
  expect(rowTexts).toEqual(['Error: a.ts:3: one\n', '\n', 'two\n', '  three']);
  act(() => handle.current.selectAll());
  expect(handle.current.getSelection()).toBe('Error: a.ts:3: one\n\ntwo\n  three\nnext');
  expect(() => handle.current.scrollToLine(2)).toThrow('less than 2');
});

test('a filter lets through what RegExp.test passes', async () => {
  render(<LogView text={'GET /health\nGET /a\n\nhealth'} filter={/^(?!.*health)/} />);
  await shows('2 GET /a|3 ');
});

test('the bar opens and closes all sections, and steps through the errors', async () => {
  render(
    <LogView text={'::group::A\n::error::a\n::endgroup::\n::group::B\nb\n::endgroup::\n::error::c\n'} />,
  );
  click('Open all sections');
  await shows('1-A|2 (error)Error: a|4-B|5 b|7 (error)Error: c');
  click('Close all sections');
  await shows('1+A|4+B|7 (error)Error: c');
  await screen.findByText('2 errors');
  for (const [name, count] of [
    ['Previous error', 2],
    ['Next error', 1],
  ]) {
    click(name);
    await screen.findByText(`${count} of 2 errors`);
  }
  await shows('1-A|2 (error)Error: a|4+B|7 (error)Error: c');
});

test('sections come out the same from a log that grows over many pages, and is trimmed', async () => {
  const step = (at) =>
    `::group::S${at}\n${'filler line\n'.repeat(at % 7 ? 2 : 1500)}${at % 5 ? '' : '::error::e\n'}::endgroup::\n`;
  const terminal = createTerminal({ transcript: true, scrollback: 4000 });
  const { unmount } = render(<LogView terminal={terminal} />);
  for (let at = 0; at < 90; at++)
    await act(async () => terminal.print(step(at)) ?? new Promise(requestAnimationFrame));
  const grown = [rows(), screen.getByText(/errors/).textContent];
  unmount();
  render(<LogView terminal={terminal} />);
  expect([rows(), screen.getByText(/errors/).textContent]).toEqual(grown);
  expect(grown[0]).toMatch(/-S85\|.*Error: e\|\d+\+S86.*\+S89$/);
});

test('bytes that are not UTF-8 are said to be, unless an encoding is given', async () => {
  const load = () => inPieces(Uint8Array.of(0x63, 0x61, 0x66, 0xe9, 10));
  const { rerender } = render(<LogView src="log" load={load} />);
  await screen.findByText('This log is not UTF-8');
  rerender(<LogView src="log" load={load} encoding="windows-1252" />);
  await shows('1 café');
  expect(screen.queryByText(/UTF-8/)).toBeNull();
});

test('only a new src loads anew, which ends the last source; what is no source is named', async () => {
  const [cancel, onError] = [vi.fn(), vi.fn()];
  const opened = vi.fn((src) =>
    src === 'bad' ? 'text' : new ReadableStream({ start: (source) => source.enqueue(src), cancel }),
  );
  const view = (src) => <LogView src={src} load={(...given) => opened(...given)} onError={onError} />;
  const { rerender } = render(view('one'));
  await shows('1 one');
  rerender(view('one'));
  rerender(view('bad'));
  expect((await screen.findByRole('alert')).textContent).toMatch(/What load\(\) gives must be a Response/);
  expect([opened.mock.calls.length, opened.mock.calls[0][1].aborted, cancel.mock.calls.length]).toEqual([
    2,
    true,
    1,
  ]);
});

test('a server renders the rows that the first drawing has, and no control', () => {
  const text = Array.from({ length: 5000 }, (_, at) => `this is line ${at + 1}\n`).join('');
  const html = renderToString(<LogView text={text} rows={2} />);
  expect(html).toContain('>4999   this is line 4999\n5000   this is line 5000<');
  expect(html).not.toContain('<button');
  expect(renderToString(<LogView text={text} rows={2} startAt="top" />)).toContain('   1   this is line 1\n');
});
