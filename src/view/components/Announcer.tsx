import { memo, useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import type { Log } from '../../core/screen/log.js';
import type { TerminalPort } from '../../core/store/port.js';
import { announce } from '../dom/announce.js';

interface Props {
  port: TerminalPort;
  log?: Log;
  /** Whether the view renders the log as DOM text. */
  drawsText?: boolean;
}

/** The live region that announces new output to screen readers. */
export const Announcer = /* @__PURE__ */ memo(function Announcer({ port, log = port.log, drawsText }: Props) {
  const ref = useRef<HTMLSpanElement>(null);
  // Inside a `<label>`, the announcements would become part of the field's name, so render them outside it.
  const [outside, setOutside] = useState<HTMLElement | null>();
  useEffect(() => {
    const label = ref.current!.closest('label');
    if (label) setOutside(label.parentElement);
  }, []);
  useEffect(() => announce({ port, log }, ref.current!, drawsText), [port, log, drawsText, outside]);
  const region = <span ref={ref} className="termline-announcer" role="log" aria-live="polite" />;
  return outside ? createPortal(region, outside) : region;
});
