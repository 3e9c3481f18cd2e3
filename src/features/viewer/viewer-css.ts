/**
 * A tint over the background. It is fainter in the light theme, whose colours have less contrast to spare.
 */
const tint = (light: string, dark: string) =>
  `light-dark(color-mix(in srgb, ${light}, var(--_background)), color-mix(in srgb, ${dark}, var(--_background)))`;

/** The rules of a `LogView`. `--_tint` is a row's background. */
export const viewerCss = (): string => `
.termline-log-bar { display: flex; align-items: center; gap: 6px; container-type: inline-size; font-size: .9em; cursor: default }
.termline-log-notes { flex: 1; display: flex; align-items: center; gap: 12px; min-width: 0; color: var(--_ink8) }
.termline-log-notes > span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.termline-log-notes > span:empty { display: none }
.termline-log-notes > [role=alert] { color: var(--_ink1); white-space: normal }
.termline-log-tools { display: contents }
.termline-log-tools > span { color: var(--_ink1); white-space: nowrap }
:is(.termline-log-tools, .termline-log-notes) > button, .termline-log-bar > .termline-find-button, .termline-log-end {
  flex: none;
  display: inline-grid;
  place-items: center;
  box-sizing: border-box;
  min-width: 26px;
  height: 26px;
  margin: 0;
  padding: 0 12px;
  border: 1px solid color-mix(in srgb, currentColor 30%, transparent);
  border-radius: 6px;
  background: none;
  color: var(--_foreground);
  font: inherit;
  white-space: nowrap;
  cursor: pointer;
}
.termline-log-tools > button { padding: 0 }
@media not all and (any-pointer: coarse) {
  .termline-log-tools > :is([data-icon=copy], [data-icon=copied]) { display: none }
}
.termline-log-tools > [aria-pressed=true] { background: var(--_selection) }
.termline-log-tools svg { width: 14px; height: 14px; fill: none; stroke: currentColor; stroke-width: 1.6; stroke-linecap: round; stroke-linejoin: round }
.termline-log-end {
  position: absolute;
  right: calc(var(--_padding) + 16px);
  bottom: var(--_padding);
  z-index: 3;
  background: var(--_background);
  box-shadow: 0 2px 8px #0004;
  font-size: .9em;
}
@container (width < 44em) {
  .termline-log-bar:has(> .termline-find) > :is(.termline-log-tools, .termline-log-notes:not(:has([role=alert]))) { display: none }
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
.termline-log .termline-row[data-header] { --_tint: ${tint('var(--_foreground) 2%', 'var(--_foreground) 6%')}; cursor: pointer }
.termline-log .termline-row[data-level=warning] { --_tint: ${tint('#ffb700 5%', 'var(--_ink3) 7%')}; color: var(--_ink3) }
.termline-log .termline-row[data-level=error] { --_tint: ${tint('var(--_ink1) 4%', 'var(--_ink1) 9%')}; color: var(--_ink1) }
.termline-log .termline-row[data-level=notice] { --_tint: ${tint('var(--_ink4) 3%', 'var(--_ink4) 8%')} }
.termline-log .termline-row[data-level=command] { color: var(--_ink4) }
.termline-log .termline-row[data-level=section] { color: var(--_ink2) }
.termline-log .termline-row[data-level=debug] { color: var(--_ink5) }
.termline-log .termline-rows > .termline-row[data-current]::before { box-shadow: inset 2px 0 var(--_ink1); color: inherit }
.termline-log .termline-row[data-selected] { --_tint: ${tint('#ffee58 24%', 'var(--_selection) 36%')} }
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
