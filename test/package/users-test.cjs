// What a user would write. install.sh runs it with Jest, against the packed package.
const { render, screen } = require('@testing-library/react');
const { userEvent } = require('@testing-library/user-event');
const { createElement } = require('react');
const { createTerminal, findInLog, markup, TermScreen } = require('react-termline');
require('react-termline/styles.css');

test('a view answers, in text and in bytes', async () => {
  const onLine = (line, { terminal }) => terminal.println(Buffer.from(markup`%c(@salmon)got ${line} ✓`));
  render(createElement(TermScreen, { onLine }));
  await userEvent.type(screen.getByRole('textbox'), 'hello{Enter}');
  await screen.findByText('got hello ✓');
});

test('other encodings are decoded, and found', async () => {
  const terminal = createTerminal({ encoding: 'koi8-r' });
  terminal.print(Uint8Array.of(0xc4, 0xc1).buffer);
  expect(await findInLog(terminal, 'ДА')).toEqual([{ line: 0, start: 0, end: 2 }]);
});
