import type { SequenceHandler } from '../../core/screen/parser/handlers.js';
import { idOf } from '../../core/screen/parser/ids.js';
import type { Params } from '../../core/screen/parser/params.js';
import { tooManyBytes } from './image-files.js';
import type { Display, ImageScreen } from './image-screen.js';
import { decodeSixel, sixelSize } from './sixel-decoder.js';

/** The private modes that say where the cursor goes after an image, strongest first. */
const CURSOR_MODES: readonly (readonly [mode: number, cursor: Display['cursor']])[] = [
  [80, 'screen'],
  [8452, 'right'],
  [7730, 'below'],
];
const SIXEL_ATTRIBUTE = 4;
const COLOR_REGISTERS = 1024;

/** The answer to XTSMGRAPHICS, with which a program asks how many colours and pixels it may use. */
function graphicsReport(images: ImageScreen, { values: [item, action], length }: Params): string {
  const { cell, port } = images;
  const answers = [`${COLOR_REGISTERS}`, `${port.log.cols * cell.width};${port.log.rows * cell.height}`];
  const answer = answers[item! - 1];
  if (!answer) return `\x1b[?${item};1S`;
  return length > 1 && action! >= 1 && action! <= 4 ? `\x1b[?${item};0;${answer}S` : `\x1b[?${item};2S`;
}

/** Shows sixel images, and tells an attached program that it can. `reset` forgets the modes that a program has set. */
export function sixelProtocol(images: ImageScreen): SequenceHandler & { reset(): void } {
  const modes = new Set<number>();
  const [set, unset, graphics, fullReset] = ['?h', '?l', '?S', 'c'].map(idOf);
  const cursor = () => CURSOR_MODES.find(([mode]) => modes.has(mode))?.[1] ?? 'first column';
  const fail = (error: Error) =>
    images.attempt(cursor(), () => {
      throw error;
    });

  function show(text: string) {
    const start = text.indexOf('q') + 1;
    const size = sixelSize(text, start);
    const image = images.memory.add(size, () => decodeSixel(text, start, size));
    images.place(image, { ...size, cursor: cursor(), isTransparent: /^P\d*;1[;q]/.test(text) });
  }

  return {
    deviceAttributes: [SIXEL_ATTRIBUTE],
    strings: [
      {
        start: /^P[\d;]*q/,
        get maxLength() {
          return images.limits.maxBytes;
        },
        notData: /[^!-~]/,
        handle: (text) => images.attempt(cursor(), () => show(text)),
        tooLong: () => fail(tooManyBytes(images.limits.maxBytes)),
        cutOff: () => fail(new Error('its data was cut off')),
      },
    ],
    csi(id, params) {
      if (id === graphics) images.port.output.handlers.reply(graphicsReport(images, params));
      if (id !== set && id !== unset) return;
      for (const mode of params.values.subarray(0, params.length)) {
        if (id === unset) modes.delete(mode);
        else if (CURSOR_MODES.some(([known]) => known === mode)) modes.add(mode);
      }
    },
    escape: (id) => id === fullReset && modes.clear(),
    reset: () => modes.clear(),
  };
}
