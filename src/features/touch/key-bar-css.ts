export const KEY_BAR_CSS = `
.termline.termline-keys {
  position: relative;
  z-index: 1;
  display: flex;
  flex: none;
  gap: 4px;
  padding: 4px;
  overflow-x: auto;
  border: 0;
  outline: none;
  scrollbar-width: none;
  cursor: default;
  user-select: none;
  -webkit-user-select: none;
}
.termline-screen > .termline-keys { margin: 4px calc(4px - var(--_padding)) calc(4px - var(--_padding)); max-width: none; }
.termline-keys > button {
  all: unset;
  flex: 1 0 auto;
  box-sizing: border-box;
  min-width: 32px;
  padding: 0 4px;
  border-radius: 6px;
  background: color-mix(in srgb, var(--_foreground) 12%, var(--_background));
  font-size: 13px;
  line-height: 40px;
  text-align: center;
  touch-action: manipulation;
  -webkit-tap-highlight-color: transparent;
  cursor: pointer;
}
.termline-keys > button:active, .termline-keys > [aria-pressed=true] { background: var(--_accent); color: var(--_background); }
@media (forced-colors: active) {
  .termline-keys > button { border: 1px solid; }
  .termline-keys > [aria-pressed=true] { outline: 2px solid Highlight; outline-offset: -4px; }
}`;
