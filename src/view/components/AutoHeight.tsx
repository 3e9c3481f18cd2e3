import { type ReactNode, useRef } from 'react';
import { resizeEmbed } from '../../core/screen/grid/embeds.js';
import type { Embed } from '../../core/screen/style/spans.js';
import type { TerminalPort } from '../../core/store/port.js';
import { clamp } from '../../core/text/strings.js';
import { styleOf, windowOf } from '../dom/surroundings.js';
import { watchSize } from '../dom/watch-size.js';
import { useIsomorphicLayoutEffect } from '../hooks/lifecycle.js';

/** Browsers cannot lay out a box that is much taller than this. */
const MAX_ROWS = 200_000;

/** Measures an element in the log, and gives it as many rows as its content needs. */
export function AutoHeight({
  embed,
  port,
  children,
}: {
  embed: Embed;
  port: TerminalPort;
  children: ReactNode;
}) {
  const ref = useRef<HTMLDivElement>(null);
  useIsomorphicLayoutEffect(() => {
    const box = ref.current!;
    const window = windowOf(box);
    let frame = 0;
    function measure() {
      const { height, lineHeight } = styleOf(box);
      const rows = Math.ceil(Number.parseFloat(height) / Number.parseFloat(lineHeight) - 0.01);
      // A box that scrolls sideways must be reachable by keyboard.
      if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
      else box.removeAttribute('tabindex');
      // Without layout, `rows` is NaN, and nothing changes.
      const wanted = clamp(rows, 1, MAX_ROWS);
      if (rows >= 0 && wanted !== embed.rows)
        port.output.edit(() => void resizeEmbed(port.screen, embed, wanted));
    }
    measure();
    // Measure in the next frame, because a ResizeObserver callback must not change the layout.
    const stop = watchSize([box], () => {
      window.cancelAnimationFrame(frame);
      frame = window.requestAnimationFrame(measure);
    });
    return () => {
      stop();
      if (frame) window.cancelAnimationFrame(frame);
    };
  }, [embed, embed.content, port]);
  return (
    <div ref={ref} className="termline-measured">
      {children}
    </div>
  );
}
