import type { Screen } from '../core/screen/grid/screen.js';
import type { Log } from '../core/screen/log.js';
import type { Surface } from '../core/store/port.js';
import { clamp } from '../core/text/strings.js';
import { listen } from '../view/dom/listen.js';
import { focus, windowOf } from '../view/dom/surroundings.js';
import { DRAGS, MOVES, PRESSES, type RemoteModes, SGR_MOUSE, WHEEL_AS_ARROWS } from './remote-modes.js';
import { followSwipe } from './swipe.js';

interface MouseHost {
  readonly screen: Screen;
  readonly log: Log;
  readonly modes: RemoteModes;
  /** With `binary`, each character stands for one byte. */
  send(data: string, binary?: boolean): void;
  press(key: string): void;
}

// The parts of a report's first number.
const NO_BUTTON = 3;
const ALT = 8;
const CTRL = 16;
const MOTION = 32;
const WHEEL_UP = 64;
const WHEEL_DOWN = 65;
/** The legacy encoding adds this offset to each number, and sends the result as one byte. */
const OFFSET = 32;
/** The button for each bit of `buttons`. */
const HELD = [0, 2, 1];
/**
 * A wheel event of at least this many pixels is one notch, and sends one report whatever the system's scroll
 * speed. Smaller events come from a touchpad, and are added up.
 */
const NOTCH_PIXELS = 50;

/**
 * How many rows programs usually scroll per notch. Swipes use it so that the text keeps up with the finger.
 */
const ROWS_PER_NOTCH = 3;

/** The mouse events that a tap generates arrive within this many milliseconds. */
const TAP_TIME = 100;

const modifiersOf = ({ altKey, ctrlKey }: MouseEvent) => (altKey ? ALT : 0) + (ctrlKey ? CTRL : 0);

/** Encodes a mouse report. Returns '' if the cell is out of range for the legacy encoding. */
function encode(
  modes: RemoteModes,
  button: number,
  modifiers: number,
  cell: number[],
  released: boolean,
): string {
  if (modes.has(SGR_MOUSE)) return `\x1b[<${button + modifiers};${cell.join(';')}${released ? 'm' : 'M'}`;
  const bytes = [(released ? NO_BUTTON : button) + modifiers, ...cell].map((value) => value + OFFSET);
  return Math.max(...bytes) < 256 ? `\x1b[M${String.fromCharCode(...bytes)}` : '';
}

/** Reports mouse events on a screen while the program asks for them. Returns a function that stops. */
export function watchMouse({ screen, log, modes, send, press }: MouseHost, surface: Surface): () => void {
  const { root, parts } = surface;
  let stopPress: (() => void) | undefined;
  let lastCell = '';
  let wheelRows = 0;
  let tap: MouseEvent | undefined;
  if (!parts) return () => {};

  function report(event: MouseEvent, button: number, released = false): void {
    // Browsers move a tap to a nearby text field, and our hidden textarea is at the cursor. So use the
    // original position.
    const point = tap && event.timeStamp - tap.timeStamp < TAP_TIME ? tap : event;
    const { left, width } = parts!.rows.getBoundingClientRect();
    const cell = (surface.font!.cell * width) / parts!.rows.offsetWidth;
    const col = clamp(Math.floor((point.clientX - left) / cell), 0, screen.cols - 1) + 1;
    const row = clamp(surface.rowAt!(point) - log.topId, 0, screen.rows - 1) + 1;
    const isStill = button & MOTION && lastCell === `${col};${row}`;
    lastCell = `${col};${row}`;
    if (isStill) return;
    const data = encode(
      modes,
      button,
      modes.tracking === PRESSES ? 0 : modifiersOf(event),
      [col, row],
      released,
    );
    send(data, /[^\0-\x7f]/.test(data));
  }

  /**
   * Whether the event is for the program. Shift selects text instead, and the scroll bar and find bar keep
   * their events.
   */
  const isForProgram = (event: MouseEvent | TouchEvent) =>
    !!surface.font &&
    !event.shiftKey &&
    (event.composedPath().includes(parts.rows) || event.composedPath()[0] === surface.input);
  const isTracked = (event: Event) => !!modes.tracking && isForProgram(event as MouseEvent);

  function move(event: MouseEvent): void {
    const held = HELD.find((_, bit) => event.buttons & (1 << bit));
    const wanted = modes.tracking === MOVES || (modes.tracking === DRAGS && held !== undefined);
    if (wanted) report(event, MOTION + (held ?? NO_BUTTON));
  }

  function release(event: Event): void {
    const { button, buttons } = event as MouseEvent;
    if (button < NO_BUTTON && modes.tracking && modes.tracking !== PRESSES)
      report(event as MouseEvent, button, true);
    if (!buttons) endPress();
  }

  function endPress(): void {
    stopPress?.();
    stopPress = undefined;
  }

  function down(event: MouseEvent): void {
    if (!isTracked(event) || event.button >= NO_BUTTON) return;
    event.preventDefault();
    surface.clearSelection();
    focus(surface.input);
    report(event, event.button);
    stopPress ??= listen(
      windowOf(root),
      { mousemove: (each) => move(each as MouseEvent), mouseup: release },
      { capture: true },
    );
  }

  const reportsWheel = () => !!modes.tracking && modes.tracking !== PRESSES;
  const takesWheel = () => reportsWheel() || (!!screen.main && modes.has(WHEEL_AS_ARROWS));

  function turn(point: MouseEvent, direction: number): void {
    const [button, key] = direction < 0 ? [WHEEL_UP, 'ArrowUp'] : [WHEEL_DOWN, 'ArrowDown'];
    if (reportsWheel()) report(point, button);
    else press(key);
  }

  function wheel(event: WheelEvent): void {
    if (!isForProgram(event) || !event.deltaY || !(event.ctrlKey ? reportsWheel() : takesWheel())) return;
    event.preventDefault();
    const direction = wheelStep(event);
    if (direction) turn(event, direction);
  }

  function touch(event: TouchEvent): void {
    if (!isForProgram(event) || !takesWheel()) return;
    const step = surface.font!.row * (reportsWheel() ? ROWS_PER_NOTCH : 1);
    followSwipe(event, step, ({ clientX, clientY }, direction) =>
      turn(new MouseEvent('wheel', { clientX, clientY }), direction),
    );
  }

  /** Returns -1 for a step up, 1 for a step down, and 0 until a touchpad has moved a whole row. */
  function wheelStep({ deltaMode, deltaY }: WheelEvent): number {
    const isNotch = deltaMode > 0 || Math.abs(deltaY) >= NOTCH_PIXELS;
    const rows = isNotch ? Math.sign(deltaY) : wheelRows + deltaY / surface.font!.row;
    wheelRows = rows % 1;
    return Math.sign(Math.trunc(rows));
  }

  const cancel = (event: Event) => isTracked(event) && event.preventDefault();
  const stop = listen(
    root,
    {
      mousedown: (event) => down(event as MouseEvent),
      mousemove: (event) =>
        !stopPress && isTracked(event) && !(event as MouseEvent).buttons && move(event as MouseEvent),
      wheel: (event) => wheel(event as WheelEvent),
      touchstart: (event) => touch(event as TouchEvent),
      pointerup: (event) => {
        tap = (event as PointerEvent).pointerType === 'touch' ? (event as PointerEvent) : undefined;
      },
      click: cancel,
      contextmenu: cancel,
    },
    { passive: false },
  );
  return () => {
    stop();
    endPress();
  };
}
