import type { CSSProperties, Ref } from 'react';
import type { Terminal } from '../../core/store/types.js';
import { LINE_EDITOR } from '../../view/components/line-editor.js';
import { ScreenView } from '../../view/components/ScreenView.js';
import type { DrawRole } from '../../view/dom/screen/draw/draw-spans.js';
import type { Settings } from './config.js';

/** The CSS values for the `textColor` and `textBlur` settings. */
export interface TextStyle {
  readonly color: string;
  readonly textShadow: string;
}

interface Props {
  terminal: Terminal;
  conf: Settings;
  textStyle: TextStyle;
  drawRole: DrawRole;
  frameRef: Ref<HTMLDivElement>;
  onFocus(): void;
}

/** The screen, with the page's font class and the frame that `conf` asks for. */
export function FramedScreen({ terminal, conf, textStyle, drawRole, frameRef, onFocus }: Props) {
  const style = {
    ...textStyle,
    maxWidth: 'none',
    outline: 0,
    scrollbarWidth: 'none',
    // The font class may give the text its own background, so draw the padding in `bgColor`.
    boxShadow: `inset 0 0 0 2px ${conf.bgColor}`,
    '--termline-background': conf.bgColor,
    '--termline-frame-color': conf.frameColor,
    '--termline-frame-width': `${conf.frameWidth}px`,
    '--termline-padding': '2px',
    '--termline-radius': '0',
    '--termline-font-size': '12px',
    '--termline-cursor': 'initial',
    '--termline-row-height': 'normal',
    '--_least-row': `${conf.rowHeight}px`,
  } as CSSProperties;
  const { cols, rows, fontClass } = conf;
  return (
    <ScreenView
      editor={LINE_EDITOR}
      ref={frameRef}
      className={fontClass}
      data-yields=""
      {...{ cols, rows, terminal, style, onFocus, drawRole }}
    />
  );
}
