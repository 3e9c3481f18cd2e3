import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { CommandMarks, createTerminal, TermScreen } from '../../../src/index.js';

const mark = (text) => `\x1b]133;${text}\x07`;
const run = (command, output = 'ok\n') =>
  `${mark('A')}$ ${mark('B')}${command}\n${mark('C')}${output}${mark('D;0')}`;

test('Ctrl-Up and Ctrl-Down step through the commands, past one whose prompt has been erased', async () => {
  const terminal = createTerminal({ rows: 20 });
  render(
    <TermScreen terminal={terminal}>
      <CommandMarks />
    </TermScreen>,
  );
  const erasesItsPrompt = '\x1b[2A\x1b[Jok\n';
  await act(async () =>
    terminal.print(run('one') + run('two') + run('gone', erasesItsPrompt) + run('three')),
  );
  await screen.findByRole('button', { name: /^three/ });
  const steps = [
    ['ArrowUp', /^three/],
    ['ArrowUp', /^two/],
    ['ArrowUp', /^one/],
    ['ArrowDown', /^two/],
    ['ArrowDown', /^three/],
  ];
  for (const [key, name] of steps) {
    fireEvent.keyDown(document.querySelector('textarea'), { key, ctrlKey: true });
    await waitFor(() => expect(screen.getByRole('button', { current: true }).title).toMatch(name));
  }
});
