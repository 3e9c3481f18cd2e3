import type { CSSProperties, Ref } from 'react';
import { TermScreen } from '../../components/TermScreen.js';
import { RoleContext } from '../../components/Viewport.js';
import type { DrawRole } from '../../dom/screen/draw-spans.js';
import type { Terminal } from '../../store/types.js';
import type { Settings } from './config.js';

/** What `textColor` and `textBlur` come to. */
export interface Ink {
  readonly color: string;
  readonly textShadow: string;
}

interface Props {
  terminal: Terminal;
  conf: Settings;
  ink: Ink;
  drawRole: DrawRole;
  frameRef: Ref<HTMLDivElement>;
  onFocus(): void;
}

/** The screen has no look of its own, so the page's class decides, in whatever order the stylesheets come. */
const BARE: CSSProperties = {
  maxWidth: 'none',
  padding: 0,
  border: 0,
  borderRadius: 0,
  outline: 0,
  background: 'none',
  fontFamily: 'inherit',
  fontSize: 'inherit',
  fontStyle: 'inherit',
  fontWeight: 'inherit',
  letterSpacing: 'inherit',
  scrollbarWidth: 'none',
};

/** A terminal's frame and background, then the page's font class, then the screen. */
export function FramedScreen({ terminal, conf, ink, drawRole, frameRef, onFocus }: Props) {
  const frame: CSSProperties = {
    width: 'max-content',
    padding: 2,
    border: `${conf.frameWidth}px solid ${conf.frameColor}`,
    background: conf.bgColor,
    // For a page that does not define the class.
    color: 'var(--termline-foreground, #dde3ee)',
    font: '12px var(--termline-font-family, ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace)',
  };
  const style = { ...BARE, ...ink, color: ink.color || 'inherit', lineHeight: `${conf.rowHeight}px` };
  return (
    <div ref={frameRef} style={frame}>
      <div className={conf.fontClass}>
        <RoleContext.Provider value={drawRole}>
          <TermScreen cols={conf.cols} rows={conf.rows} {...{ terminal, style, onFocus }} />
        </RoleContext.Provider>
      </div>
    </div>
  );
}
