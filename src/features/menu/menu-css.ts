import { MENU_ROWS } from './menu-model.js';

/** The height of an item, in ems. */
const ITEM_HEIGHT = 1.75;

export const MENU_CSS = /* @__PURE__ */ (() => `
.termline-bare {
  --_background: var(--termline-background, light-dark(#fff, #1c1f26));
  --_foreground: var(--termline-foreground, light-dark(#1f2430, #dde3ee));
  --_accent: var(--termline-accent, light-dark(#1a5fd0, #7cb3ff));
  box-sizing: border-box;
  color: var(--_foreground);
  font-weight: normal;
  text-align: start;
  scrollbar-width: thin;
}
:is(.termline, .termline-bare).termline-menu {
  position: fixed;
  inset: 0 auto auto 0;
  width: calc(var(--_width) * 1ch + 2.5em);
  max-width: min(44em, 100vw - 8px);
  max-height: min(${MENU_ROWS * ITEM_HEIGHT}em + 2px, var(--_room, 100vh));
  margin: 0;
  padding: 0;
  overflow: hidden auto;
  overflow-anchor: none;
  overscroll-behavior: contain;
  border: 1px solid color-mix(in srgb, var(--_foreground) 25%, var(--_background));
  border-radius: 6px;
  outline: none;
  background: color-mix(in srgb, var(--_foreground) 4%, var(--_background));
  box-shadow: 0 6px 20px #0004;
  cursor: default;
  user-select: none;
}
.termline-menu > span { display: block; position: relative; height: calc(var(--_count) * ${ITEM_HEIGHT}em); }
.termline-menu [role=option] {
  position: absolute;
  inset: calc(var(--_index) * ${ITEM_HEIGHT}em) 0 auto;
  display: flex;
  gap: 2ch;
  justify-content: space-between;
  padding: 0 .6em;
  line-height: ${ITEM_HEIGHT};
  white-space: pre;
}
.termline-menu [role=option] > * { overflow: hidden; text-overflow: ellipsis; }
.termline-menu [role=option] > :first-child { flex: none; max-width: 100%; }
.termline-menu [role=option] > * + * { color: color-mix(in srgb, currentColor 75%, transparent); }
.termline-menu [role=option]:hover { background: color-mix(in srgb, var(--_foreground) 8%, transparent); }
.termline-menu [role=option][aria-selected=true] { background: color-mix(in srgb, var(--_accent) 24%, transparent); }
.termline-menu mark { background: none; color: var(--termline-completion, var(--_accent)); font-weight: bold; }
.termline-menu [aria-selected=true] mark { color: inherit; }
@media (forced-colors: active) {
  .termline-menu [aria-selected=true] { outline: 2px solid Highlight; outline-offset: -2px; }
}`)();
