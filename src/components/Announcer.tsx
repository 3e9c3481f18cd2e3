import { memo, useEffect, useRef } from 'react';
import { announce } from '../dom/announce.js';
import type { TerminalPort } from '../store/port.js';

interface Props {
  port: TerminalPort;
  /** Whether the view shows the log as DOM text of its own. */
  drawsText?: boolean;
}

/** The live region that tells a screen reader of new output. */
export const Announcer = /* @__PURE__ */ memo(function Announcer({ port, drawsText }: Props) {
  const ref = useRef<HTMLSpanElement>(null);
  useEffect(() => announce(port, ref.current!, drawsText), [port, drawsText]);
  return <span ref={ref} className="termline-announcer" role="log" aria-live="polite" />;
});
