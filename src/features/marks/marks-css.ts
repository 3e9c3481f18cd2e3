/** The CSS of `CommandMarks`. The icons sit partly in the screen's padding. */
export const MARKS_CSS = `
.termline-screen:has(> .termline-marks) { --termline-gutter: 1.5em }
.termline-screen:has(> .termline-marks) > .termline-scroller { margin-left: max(-.5em, -1 * var(--_padding)) }
.termline-sign, .termline-sticky {
  margin: 0;
  padding: 0;
  border: 0;
  border-radius: 4px;
  background: none;
  color: var(--_ink8);
  font: inherit;
  cursor: pointer;
}
.termline-sign { display: grid; place-items: center; width: 1.3em; height: 1lh }
:is(.termline-sign, .termline-sticky) svg { flex: none; width: 1em; height: 1em; fill: none; stroke: currentColor; stroke-width: 1.8; stroke-linecap: round; stroke-linejoin: round }
:is(.termline-sign, .termline-sticky) [data-status=succeeded] { color: var(--_ink2) }
:is(.termline-sign, .termline-sticky) [data-status=failed] { color: var(--_ink1) }
:is(.termline-sign, .termline-sticky) [data-status=running] { color: var(--_accent) }
.termline-sign > * { grid-area: 1 / 1 }
.termline-sign > [data-status=copy] { visibility: hidden; color: var(--_foreground) }
.termline-sign:is(:hover, :focus-visible):not([data-copied]) > * { visibility: hidden }
.termline-sign:is(:hover, :focus-visible):not([data-copied]) > [data-status=copy] { visibility: visible }
.termline-sign:is(:hover, [aria-current], [data-copied]) { background: var(--_selection) }
:is(.termline-sign, .termline-sticky):focus-visible { outline: 2px solid var(--_accent); outline-offset: -2px }
.termline-sticky {
  position: absolute;
  inset: 0 0 auto;
  z-index: 2;
  display: flex;
  gap: .35em;
  align-items: center;
  width: 100%;
  padding: calc(var(--_padding) / 2) var(--_padding) calc(var(--_padding) / 2) max(.15em, var(--_padding) - .35em);
  border-radius: var(--termline-radius, 8px) var(--termline-radius, 8px) 0 0;
  background: color-mix(in srgb, var(--_foreground) 7%, var(--_background));
  box-shadow: 0 1px color-mix(in srgb, var(--_foreground) 18%, transparent);
  color: var(--_foreground);
  -webkit-user-select: none;
  user-select: none;
}
.termline-sticky > span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
@media (forced-colors: active) {
  .termline-sign[aria-current] { outline: 1px solid Highlight; outline-offset: -1px }
  .termline-sticky { border-bottom: 1px solid }
}`;
