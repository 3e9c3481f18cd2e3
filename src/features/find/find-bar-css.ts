/** The rules of `FindBar`. They are not in the stylesheet, so that an app without the bar does not ship them. */
export const FIND_BAR_CSS = `
.termline-find {
  --_line: 1px solid color-mix(in srgb, currentColor 40%, transparent);
  position: absolute;
  top: 4px;
  right: 18px;
  z-index: 3;
  display: flex;
  flex-wrap: wrap;
  justify-content: end;
  align-items: center;
  gap: 4px;
  max-width: calc(100% - 36px);
  padding: 4px;
  border: var(--_line);
  border-radius: 6px;
  background: var(--_background);
  white-space: nowrap;
  cursor: default;
}
.termline-log-bar > .termline-find { position: static; max-width: 100%; margin-left: auto; padding: 0; border: 0 }
.termline .termline-find > :is(input, button) {
  min-width: 24px;
  height: 24px;
  margin: 0;
  padding: 0 4px;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
}
.termline .termline-find > button { cursor: pointer }
.termline .termline-find > button[aria-pressed=true] { border-radius: 4px; background: var(--_selection); outline: var(--_line); outline-offset: -1px }
.termline .termline-find > input { flex: 1 1 4ch; width: 18ch; border: var(--_line); border-radius: 4px }
.termline-find > [role=alert] { flex: 100%; contain: inline-size; color: var(--_ink1); white-space: normal; text-align: end }
.termline-node ::highlight(termline-match), .termline-node::highlight(termline-match) { background: #ffe46b; color: #000 }
.termline-node ::highlight(termline-current-match), .termline-node::highlight(termline-current-match) { background: #ff9632; color: #000 }
/* iOS zooms in on a field whose font is under 16px. */
@media (pointer: coarse) {
  .termline .termline-find > input { font-size: max(16px, 1em) }
}`;
