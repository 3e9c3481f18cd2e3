import { _isFullwidth, _isWide } from 'get-east-asian-width';

// The package's main function would bring its table of ambiguous widths into every app: 0.9 kB that nothing reads.
// These two exports leave it out. They are undocumented, which is why package.json names an exact version.
/** @internal */
declare module 'get-east-asian-width' {
  function _isFullwidth(code: number): boolean;
  function _isWide(code: number): boolean;
}

/** A code point's East Asian width in columns. Ambiguous ones are narrow. */
export const eastAsianWidth = (code: number): number => (_isWide(code) || _isFullwidth(code) ? 2 : 1);
