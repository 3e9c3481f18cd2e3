/** Measurements of a view's font, in CSS pixels. */
export interface Font {
  /** The CSS shorthand that it was measured for. */
  readonly name: string;
  readonly size: number;
  readonly cell: number;
  readonly row: number;
  /** How wide one cell's text is in whichever font supplies it. */
  advance(text: string): number;
}

export function fontName(element: Element): string {
  const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(element);
  return `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
}

/** Call it only where there is layout. Without `cell`, that is measured too. */
export function measureFont(element: Element, row: number, cell?: number): Font {
  const name = fontName(element);
  const widths = new Map<string, number>();
  let context: CanvasRenderingContext2D | null | undefined;
  function advance(text: string): number {
    let width = widths.get(text);
    if (width === undefined) {
      context ??= document.createElement('canvas').getContext('2d');
      if (context && !widths.size) context.font = name;
      width = context?.measureText(text).width ?? 0;
      if (widths.size > 10_000) widths.clear();
      widths.set([...text].join(''), width);
    }
    return width;
  }
  return {
    name,
    size: Number.parseFloat(getComputedStyle(element).fontSize),
    cell: cell ?? advance('0'),
    row,
    advance,
  };
}
