import { listen } from '../listen.js';

/** A phone's keyboard shrinks the visual viewport, and may cover a prompt that is at the foot of its field. */
function uncover(field: HTMLTextAreaElement): void {
  const { height, offsetTop } = visualViewport!;
  const atFoot = field.rows === 1 || field.scrollHeight > field.clientHeight;
  const covered = field.getBoundingClientRect().bottom > height + offsetTop;
  if (atFoot && covered && field.matches(':focus') && matchMedia('(pointer: coarse)').matches)
    field.scrollIntoView({ block: 'end' });
}

/** Keeps a field clear of a phone's keyboard. Returns a function that stops. */
export const keepUncovered = (field: HTMLTextAreaElement): (() => void) =>
  listen(globalThis.visualViewport, { resize: () => uncover(field) });
