import { styleOf } from './surroundings.js';

/** Measurements of a view's font, in CSS pixels. */
export interface Font {
  /** The CSS font and letter spacing that were measured. */
  readonly name: string;
  readonly size: number;
  readonly cell: number;
  readonly row: number;
  /** The letter spacing, which `cell` and `advance` include. */
  readonly spacing: number;
  /** The width of one cell's text, in whichever font supplies its glyphs. */
  advance(text: string): number;
}

function shorthand(element: Element): string {
  const { fontStyle, fontWeight, fontSize, fontFamily } = styleOf(element);
  return `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
}

export const fontName = (element: Element): string =>
  `${shorthand(element)} ${styleOf(element).letterSpacing}`;

/**
 * Measures an element's font. The element must have layout. If `cell` is omitted, the cell width is measured
 * too.
 */
export function measureFont(element: Element, row: number, cell?: number): Font {
  const name = fontName(element);
  const spacing = Number.parseFloat(styleOf(element).letterSpacing) || 0;
  const widths = new Map<string, number>();
  let context: CanvasRenderingContext2D | null | undefined;
  function advance(text: string): number {
    let width = widths.get(text);
    if (width === undefined) {
      context ??= element.ownerDocument.createElement('canvas').getContext('2d');
      if (context && !widths.size) context.font = shorthand(element);
      width = (context?.measureText(text).width ?? 0) + spacing;
      if (widths.size > 10_000) widths.clear();
      widths.set([...text].join(''), width);
    }
    return width;
  }
  return {
    name,
    size: Number.parseFloat(styleOf(element).fontSize),
    cell: cell ?? advance('0'),
    row,
    spacing,
    advance,
  };
}
