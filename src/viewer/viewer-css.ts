/** A wash of colour over the background. It is fainter in the light theme, whose colours have less contrast to spare. */
const wash = (light: string, dark: string) =>
  `light-dark(color-mix(in srgb, ${light}, var(--_background)), color-mix(in srgb, ${dark}, var(--_background)))`;

/** The rules of a `LogView`. `--_tint` is a row's background. */
export const viewerCss = (): string => `
.termline-log-bar {
  order: -1;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 12px;
  min-height: 26px;
  margin-bottom: 6px;
  padding-bottom: 6px;
  border-bottom: 1px solid color-mix(in srgb, var(--_foreground) 16%, transparent);
  font-size: .9em;
  cursor: default;
}
.termline-log-bar > span { color: var(--_ink8) }
.termline-log-bar > span:empty { display: none }
.termline-log-bar > [role=alert] { color: var(--_ink1) }
.termline-log-bar > .termline-find-button {
  height: 26px;
  margin: 0 0 0 auto;
  padding: 0 12px;
  border: 1px solid color-mix(in srgb, currentColor 30%, transparent);
  border-radius: 6px;
  background: none;
  color: inherit;
  font: inherit;
  cursor: pointer;
}
.termline-log > .termline-scroller { position: static }
.termline-log[data-wrap=false] > .termline-scroller { overflow-x: auto }
.termline-log .termline-caret { translate: none !important }
.termline-log .termline-rows { min-width: 100% }
.termline-log .termline-rows > .termline-row {
  --_tint: var(--_background);
  display: block;
  width: 100%;
  border: 0;
  border-radius: 0;
  background: var(--_tint);
  color: inherit;
  font: inherit;
  text-align: left;
  white-space: pre;
  -webkit-user-select: text;
  user-select: text;
}
.termline-log .termline-row[data-header] { --_tint: ${wash('var(--_foreground) 2%', 'var(--_foreground) 6%')}; cursor: pointer }
.termline-log .termline-row[data-level=warning] { --_tint: ${wash('#ffb700 5%', 'var(--_ink3) 7%')}; color: var(--_ink3) }
.termline-log .termline-row[data-level=error] { --_tint: ${wash('var(--_ink1) 4%', 'var(--_ink1) 9%')}; color: var(--_ink1) }
.termline-log .termline-row[data-selected] { --_tint: ${wash('#ffee58 24%', 'var(--_selection) 36%')} }
.termline-log .termline-row[data-stuck] { position: sticky; top: 0; z-index: 2 }
.termline-log .termline-row:focus-visible { outline: 2px solid var(--_accent); outline-offset: -2px }
.termline-log .termline-rows > .termline-row::before {
  content: attr(data-line);
  position: sticky;
  left: 0;
  z-index: 1;
  display: inline-block;
  box-sizing: border-box;
  width: calc(var(--_inset) * var(--_cell, 1ch));
  height: 1lh;
  padding-right: calc((var(--_inset) - var(--_digits)) * var(--_cell, 1ch));
  background: var(--_tint);
  color: var(--_ink8);
  text-align: right;
  vertical-align: top;
  cursor: pointer;
}
.termline-log .termline-row[data-selected]::before { box-shadow: inset 2px 0 var(--_accent); color: inherit }
.termline-log .termline-row[aria-expanded]::before {
  background: conic-gradient(from 235deg at 100% 50%, currentColor 70deg, #0000 0) right 1ch center / .45em .64em no-repeat var(--_tint);
  color: inherit;
}
.termline-log .termline-row[aria-expanded=true]::before {
  background: conic-gradient(from -35deg at 50% 100%, currentColor 70deg, #0000 0) right .8ch center / .64em .45em no-repeat var(--_tint);
}
.termline-log .termline-row[data-duration]::after {
  content: attr(data-duration);
  padding-left: 1.5ch;
  color: var(--_ink7);
}
@media (forced-colors: active) {
  .termline-log .termline-rows > .termline-row::before { forced-color-adjust: none; --_tint: Canvas; color: CanvasText; --_accent: Highlight }
}
`;
