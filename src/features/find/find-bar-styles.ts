// A find bar's styles. They are not in the stylesheet, so that an app without the bar has none of them.
import type { CSSProperties } from 'react';

const BORDER = '1px solid color-mix(in srgb, currentColor 40%, transparent)';
export const BAR: CSSProperties = {
  position: 'absolute',
  top: 4,
  right: 18,
  display: 'flex',
  flexWrap: 'wrap',
  justifyContent: 'end',
  alignItems: 'center',
  gap: 4,
  zIndex: 3,
  maxWidth: 'calc(100% - 36px)',
  padding: 4,
  border: BORDER,
  borderRadius: 6,
  background: 'var(--_background)',
  whiteSpace: 'nowrap',
  cursor: 'default',
};
export const IN_TOOLBAR: CSSProperties = {
  position: 'static',
  maxWidth: '100%',
  marginLeft: 'auto',
  padding: 0,
  border: 0,
};
export const CONTROL: CSSProperties = {
  minWidth: 24,
  height: 24,
  margin: 0,
  padding: '0 4px',
  border: 0,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
};
export const FIELD: CSSProperties = {
  ...CONTROL,
  flex: '1 1 4ch',
  width: '18ch',
  border: BORDER,
  borderRadius: 4,
};
/** iOS zooms in on a field whose font is under 16px. */
export const TOUCHED_FIELD: CSSProperties = { ...FIELD, fontSize: 'max(16px, 1em)' };
export const PROBLEM: CSSProperties = {
  flex: '100%',
  contain: 'inline-size',
  color: 'var(--_ink1)',
  whiteSpace: 'normal',
  textAlign: 'end',
};
export const PRESSED: CSSProperties = {
  borderRadius: 4,
  background: 'var(--_selection)',
  outline: BORDER,
  outlineOffset: -1,
};
