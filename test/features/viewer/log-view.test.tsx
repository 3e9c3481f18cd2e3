import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { createRef, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { createTerminal, LogView, TermScreen } from '../../../src/index.js';

afterEach(() => vi.unstubAllGlobals());

/** Each row as its number, `+` or `-` for a closed or an open header, and its text. */
const rows = () =>
  [...document.querySelectorAll('.termline-row[data-line]')]
    .map(
      (row) =>
        row.dataset.line +
        ({ true: '-', false: '+' }[row.getAttribute('aria-expanded')] ?? ' ') +
        row.textContent,
    )
    .join('|');
const shows = (wanted) => waitFor(() => expect(rows()).toBe(wanted));

const start = (name, time = 1, options = '') => `\x1b[0Ksection_start:${time}:${name}${options}\r\x1b[0K`;
const end = (name, time = 1) => `\x1b[0Ksection_end:${time}:${name}\r\x1b[0K`;
const TIME = '2024-05-01T10:00:00.1234567Z ';
const handle = createRef();
const ALL = ['github', 'gitlab', 'buildkite'];

const CASES = [
  ['::group::A\na\n::endgroup::\nb\n', '1+A|4 b'],
  [`\ufeff${TIME}##[group]A <b>\r\n${TIME}a\r\n${TIME}##[endgroup]\r\n${TIME}b`, `1+A <b>|4 ${TIME}b`],
  ['::group::A\na\n::group::B\nb', '1+A|3-B|4 b'],
  ['::group::A\n##[error]bad\n::endgroup::\n##[warning]hm', '1-A|2 Error: bad|4 Warning: hm'],
  ['a\n::endgroup::\necho ::group::B\n::endgroup:: c\n::grou', '1 a|3 echo ::group::B|5 ::grou'],
  [
    `${start('a')}A\n${start('b', 1, '[collapsed=true]')}B\nb\n${end('b')}\na\n${end('a')}${start('c')}\nc`,
    '1-A|2+B|5 a|6-c|7 c',
  ],
  [`${start('a', 1, '[collapsed=true]')}${start('b')}B\nb\n${end('x')}${end('a')}after`, '1-B|2 b|3 after'],
  ['\x1b_bk;t=1\x07--- A\na\n+++ B\nb\n~~~ C\nc\n^^^ +++\n--- D\nd\n---\n', '1+A|3-B|4 b|5-C|6 c|8+D'],
  ['\n\nx\n\n', '1 |2 |3 x|4 '],
  ['', ''],
];

test.each(CASES)('the sections of %j, whole or cut anywhere', async (text, wanted) => {
  const { rerender, unmount } = render(<LogView text={text} sections={ALL} />, { wrapper: StrictMode });
  await shows(wanted);
  rerender(<LogView text="another log" />);
  await shows('1 another log');
  for (let length = 1; length <= text.length; length++)
    rerender(<LogView text={text.slice(0, length)} sections={ALL} />);
  if (text) await shows(wanted);
  unmount();
});

test('only the formats that are asked for make sections', async () => {
  const text = '--- a/file\n::group::A\n';
  const { rerender } = render(<LogView text={text} />);
  await shows('1 --- a/file|2-A');
  rerender(<LogView text={text} sections={[]} />);
  await shows('1 --- a/file|2 ::group::A');
});

test('selecting all copies folded lines, and only those that the filter lets through', async () => {
  const view = createRef();
  const text = '::group::A one\nb\ttwo\nc one\n::endgroup::\nd\n::group::E\nf\n::endgroup::\n';
  const { rerender } = render(<LogView text={text} viewRef={view} />);
  const all = () => {
    act(() => view.current.selectAll());
    return view.current.getSelection();
  };
  expect(all()).toBe('A one\nb\ttwo\nc one\nd\nE\nf');
  rerender(<LogView text={text} viewRef={view} filter={/one$/} />);
  await shows('1 A one|3 c one');
  expect(all()).toBe('A one\nc one');
  rerender(<LogView text={`${text}g ONE\n`} viewRef={view} filter="one" />);
  await shows('1 A one|3 c one|9 g ONE');
});

test('past its limit it says how many lines have gone, and the numbers stay', async () => {
  const terminal = createTerminal({ transcript: true, scrollback: 2 });
  render(<LogView terminal={terminal} />);
  act(() => terminal.print(`::group::A\n${'x\n'.repeat(1500)}y\n::endgroup::\n`));
  await screen.findByText('1,501 earlier lines have gone');
  await shows('1502 y');
});

const utf16 = (text) => Buffer.from(text, 'utf16le');
test.each([
  ['a byte-order mark over the charset', Buffer.from('\ufeffé\r\nb'), 'text/plain; charset=latin1'],
  ['UTF-16', utf16('\ufeffé\r\nb'), 'text/plain'],
  ['UTF-16, big end first', utf16('\ufeffé\nb').swap16(), 'text/plain; charset=utf-8'],
  ['a charset', Buffer.from('é\nb\n', 'latin1'), 'text/plain; charset="ISO-8859-1"'],
  ['an unknown charset', Buffer.from('é\nb'), 'text/plain; charset=utf-9'],
])('src: %s, a byte at a time', async (_, bytes, type) => {
  const body = ReadableStream.from([...bytes].map((byte) => Uint8Array.of(byte)));
  vi.stubGlobal('fetch', async () => new Response(body, { headers: { 'Content-Type': type } }));
  render(<LogView src="/log" />);
  await shows('1 é|2 b');
});

test.each([
  [[0x61, 0xe2, 0x82], '1 a\ufffd'],
  [[0xff], '1 \ufffd'],
])('src: a log that ends within a character shows that it did: %j', async (bytes, shown) => {
  vi.stubGlobal('fetch', async () => new Response(Uint8Array.from(bytes)));
  render(<LogView src="/log" />);
  await shows(shown);
});

test('an empty src is no address', () => {
  vi.stubGlobal('fetch', vi.fn());
  render(<LogView src="" />);
  expect(fetch).not.toHaveBeenCalled();
});

test('a failure is shown and reported, and a change of src aborts', async () => {
  const signals = [];
  vi.stubGlobal('fetch', async (src, { signal }) => {
    signals.push(signal);
    return src === '/gone'
      ? new Response('', { status: 404, statusText: 'Not Found' })
      : new Response(new ReadableStream());
  });
  const onError = vi.fn();
  const { rerender, unmount } = render(<LogView src="/gone" onError={onError} />);
  expect((await screen.findByRole('alert')).textContent).toBe(
    'The log could not be loaded: the server answered 404 Not Found',
  );
  rerender(<LogView src="/live" onError={onError} />);
  expect([screen.queryByRole('alert'), signals[1].aborted]).toEqual([null, false]);
  unmount();
  expect([signals[1].aborted, onError.mock.calls.length]).toEqual([true, 1]);
});

test('trying again keeps the log until new output arrives to replace it', async () => {
  const sources = [];
  const load = () => new ReadableStream({ start: (source) => void sources.push(source) });
  render(<LogView src="/log" load={load} onError={() => {}} />);
  sources[0].enqueue('first try\n');
  await shows('1 first try');
  sources[0].error(new Error('lost'));
  fireEvent.click(await screen.findByRole('button', { name: 'Try again' }));
  await waitFor(() => expect(sources).toHaveLength(2));
  await act(() => new Promise(requestAnimationFrame));
  expect(rows()).toBe('1 first try');
  sources[1].enqueue('second try\n');
  await shows('1 second try');
});

test('a header folds, and a duration is shown', async () => {
  render(<LogView text={`${start('a', 100)}A\na\n${end('a', 165)}\n`} />);
  const header = screen.getByRole('button', { name: 'A', expanded: true });
  fireEvent.click(header);
  await shows('1+A');
  expect(header.dataset.duration).toBe('1m 05s');
});

test('it renders on a server, without markers', () => {
  const html = renderToString(<LogView text={'::group::Install\n<b>\n'} />);
  expect([html.includes('Install'), html.includes('&lt;b&gt;'), html.includes('::group')]).toEqual([
    true,
    true,
    false,
  ]);
});

test.each([
  [<LogView key="a" text="" src="/log" />, 'only one of text, src and terminal'],
  [<LogView key="b" selectedLines={[0, 1]} />, 'selectedLines must be null, or [first, last]'],
  [<LogView key="c" sections={['travis']} />, 'sections must be a list of "github"'],
  [<TermScreen key="d" terminal={createTerminal()} transcript />, 'transcript cannot change'],
])('a wrong prop is named: %#', (element, message) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => render(element)).toThrow(message);
  vi.restoreAllMocks();
});

test('a section that a chosen line has opened stays closed once the person closes it, while the log grows', async () => {
  const text = '::group::A\na\n::endgroup::\nb\n';
  const { rerender } = render(<LogView text={text} viewRef={handle} />);
  act(() => handle.current.scrollToLine(1));
  await shows('1-A|2 a|4 b');
  fireEvent.click(screen.getByRole('button', { name: 'A' }));
  rerender(<LogView text={`${text}::group::C\nc\n`} viewRef={handle} />);
  await shows('1+A|4 b|5-C|6 c');
});

test("going to a section's header does not open it", async () => {
  render(<LogView text={'::group::A\na\n::endgroup::\nb\n'} viewRef={handle} />);
  act(() => handle.current.scrollToLine(0));
  await act(() => new Promise((resolve) => setTimeout(resolve, 50)));
  expect(rows()).toBe('1+A|4 b');
});
