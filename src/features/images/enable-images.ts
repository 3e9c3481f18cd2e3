import { portOf, type TerminalPort } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { stopAll } from '../../view/dom/listen.js';
import type { Picture } from '../../view/dom/screen/draw/extensions.js';
import { ImageLayer } from './image-layer.js';
import { type ImageOptions, withDefaults } from './image-options.js';
import { ImageScreen } from './image-screen.js';
import { itermProtocol } from './iterm-protocol.js';
import { kittyProtocol } from './kitty-protocol.js';
import { sixelProtocol } from './sixel-protocol.js';

interface Session {
  readonly images: ImageScreen;
  /** One token for each call of `enableImages` that has not been undone. */
  readonly users: Set<object>;
  stop(): void;
}

const sessions = /* @__PURE__ */ new WeakMap<TerminalPort, Session>();

/** Makes every screen of the terminal draw its images. Returns a function that removes them. */
function drawInScreens(images: ImageScreen): () => void {
  const layers = new Map<HTMLElement, ImageLayer>();
  function removeLayers(shouldGo: (layer: ImageLayer) => boolean) {
    for (const [list, layer] of layers) {
      if (!shouldGo(layer)) continue;
      layer.remove();
      layers.delete(list);
    }
  }
  function draw(picture: Picture) {
    const { list } = picture;
    removeLayers((layer) => !layer.isConnected);
    if (images.placements.size && !layers.has(list)) layers.set(list, new ImageLayer(images, list));
    layers.get(list)?.draw(picture);
  }
  images.port.overlays.add(draw);
  return () => {
    images.port.overlays.delete(draw);
    removeLayers(() => true);
  };
}

function startSession(images: ImageScreen): Session {
  const { output, store, detaches, log } = images.port;
  const sixel = sixelProtocol(images);
  let { erasures } = log;
  function followLog() {
    images.coverAgain();
    // Clearing the log frees its images at once.
    if (erasures !== log.erasures) images.collectGarbage();
    erasures = log.erasures;
  }
  const stop = stopAll([
    ...[sixel, itermProtocol(images), kittyProtocol(images)].map((handler) => output.handlers.add(handler)),
    detaches.subscribe(sixel.reset),
    store.subscribe((state) => state.output, followLog),
    drawInScreens(images),
    () => images.memory.images.forEach((image) => void images.memory.release(image)),
  ]);
  return { images, users: new Set(), stop };
}

/** The images of a terminal that has them turned on. */
export const imagesOf = (terminal: Terminal): ImageScreen | undefined =>
  sessions.get(portOf(terminal))?.images;

/**
 * Turns on inline images: sixel, iTerm2's and kitty's. Every `TermScreen` of the terminal then draws them, and an attached
 * program is told that it can send them. Returns a function that turns them off and removes them.
 *
 * @example
 * const terminal = createTerminal();
 * enableImages(terminal, { maxMemory: 64_000_000 });
 */
export function enableImages(terminal: Terminal, options: ImageOptions = {}): () => void {
  const port = portOf(terminal);
  const limits = withDefaults(options);
  const session = sessions.get(port) ?? startSession(new ImageScreen(port, limits));
  const user = {};
  sessions.set(port, session);
  session.users.add(user);
  session.images.limits = limits;
  return () => {
    if (!session.users.delete(user) || session.users.size) return;
    sessions.delete(port);
    session.stop();
  };
}
