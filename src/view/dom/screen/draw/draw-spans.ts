import { measuredText, type Span, sliceSpans, spanText } from '../../../../core/screen/style/spans.js';
import {
  BLANK,
  BOLD,
  BY_CODE_POINT,
  PLAIN,
  type Style,
  safeLink,
  sameStyle,
} from '../../../../core/screen/style/style.js';
import { cellEnd, textWidth } from '../../../../core/text/cells.js';
import { needsShaping, shapedRuns } from '../../../../core/text/scripts.js';
import { element } from '../../element.js';
import type { Font } from '../../font.js';
import { RULE_LINK } from '../links/links.js';
import { type DrawnStyle, withMosaics } from './mosaic.js';
import { isBand, isLine, shapeOf } from './shapes.js';
import { type Coloring, cssFor, readableCssFor } from './span-css.js';

/** Lets an adapter wrap the spans that carry a role of its own. */
export type DrawRole = (role: string, content: ChildNode) => ChildNode;

/**
 * Everything that affects how spans are drawn, other than their styles. It is a new object whenever any part
 * changes.
 */
export interface DrawContext extends Coloring {
  readonly document: Document;
  /** Whether the app has an `onLinkClick`. */
  readonly handlesLinkClicks: boolean;
  readonly font: Font | undefined;
  readonly drawRole: DrawRole | undefined;
}

const isAscii = (text: string) => !/[^ -~]/.test(text);

/** The assumed height of a box-drawing glyph, in ems. Real glyphs are taller, and the excess is clipped. */
const LINE_HEIGHT = 0.9;

/** Neighbouring cells that are drawn alike. */
interface Piece {
  text: string;
  columns: number;
  /** How much narrower each glyph is than its cells. */
  readonly gap: number;
  readonly line: boolean;
  readonly shape: string | undefined;
}

/**
 * Whether a glyph must be shrunk. A program may give a glyph fewer columns than the font does, so it would
 * cover the next glyph.
 */
const isSqueezed = ({ gap }: Piece, { flags }: Style, font: Font) =>
  !!(flags & BY_CODE_POINT) && gap < -font.cell / 2;

/**
 * Splits text where glyph widths differ from the grid. Adjacent glyphs that differ by the same amount share a
 * piece.
 */
function piecesOf(span: Span, font: Font): Piece[] {
  const { text } = span;
  const measured = measuredText([span]);
  const pieces: Piece[] = [];
  for (let at = 0; at < text.length; ) {
    const cell = text.slice(at, cellEnd(text, at));
    const columns = textWidth(measured.slice(at, at + cell.length));
    const stray = isAscii(cell) ? 0 : columns * font.cell - font.advance(cell);
    const piece = {
      text: cell,
      columns,
      gap: Math.abs(stray) < 0.01 ? 0 : stray,
      line: isLine(cell),
      shape: shapeOf(cell),
    };
    const last = pieces.at(-1);
    const isAlike = last?.gap === piece.gap && last.line === piece.line && last.shape === piece.shape;
    if (isAlike && (!piece.shape || isBand(cell)) && !isSqueezed(piece, span.style, font)) {
      last.text += cell;
      last.columns += columns;
    } else pieces.push(piece);
    at += cell.length;
  }
  return pieces;
}

const classOf = (role: string, fills: boolean, shape: boolean) =>
  [role, fills && 'fill', shape && 'shape']
    .filter(Boolean)
    .map((name) => `termline-${name}`)
    .join(' ');

/**
 * The width of a shrunken glyph, relative to its cells. The overhang is only the blank space between letters.
 */
const OVERHANG = 1.3;

function fitted(piece: Piece, style: Style, { document, font }: DrawContext): ChildNode | string {
  const { text, columns, gap } = piece;
  if (!isSqueezed(piece, style, font!)) return text;
  const width = columns * font!.cell;
  const natural = width - gap;
  const place = { position: 'relative', left: `${gap / 2}px`, scale: String((OVERHANG * width) / natural) };
  return element(document, 'span', '', { display: 'inline-block', letterSpacing: '0', ...place }, text);
}

function drawPiece(piece: Piece, style: Style, context: DrawContext): ChildNode {
  const { text, columns, gap, line, shape } = piece;
  const { document } = context;
  const font = context.font!;
  const isPlain = style === BLANK || (style === PLAIN && !context.minimumContrast);
  // Lines and shapes are graphics, so `minimumContrast` must not change their colours.
  const programCss = () => (line || shape ? cssFor(style, context, !!shape) : readableCssFor(style, context));
  const css = isPlain ? undefined : programCss();
  const className = classOf(style.role, !!(shape ?? css?.backgroundColor), !!shape);
  if (!gap && !line && !shape)
    return css ? element(document, 'span', className, css, text) : document.createTextNode(text);
  const box = {
    display: 'inline-block',
    width: `${columns * font.cell}px`,
    letterSpacing: `${gap + font.spacing}px`,
  };
  if (shape) {
    const background = css?.backgroundColor ? `${shape},${css.backgroundColor}` : shape;
    return element(document, 'span', className, { ...css, ...box, background }, text);
  }
  if (!line) return element(document, 'span', className, { ...css, ...box }, fitted(piece, style, context));
  // Stretch lines past the row so that they join at any pixel position. Their background is not stretched.
  const stretched = element(
    document,
    'span',
    '',
    { ...box, scale: `1 ${Math.max(1, font.row / font.size / LINE_HEIGHT)}` },
    text,
  );
  return element(document, 'span', `termline-lines ${className}`, css, stretched);
}

/** Only a safe URL becomes an `href`. Any other link is clickable only if the app handles the click. */
function drawLink(link: string, content: ChildNode, { document, handlesLinkClicks }: DrawContext): ChildNode {
  const href = safeLink(link);
  const isRuleLink = link === RULE_LINK;
  if (!href && !isRuleLink && !handlesLinkClicks) return content;
  const anchor = element(document, 'a', '', {}, content);
  if (!isRuleLink) anchor.dataset.address = link;
  const title = isRuleLink ? '' : href || link;
  return Object.assign(
    anchor,
    href
      ? { href, title, target: '_blank', rel: 'noopener noreferrer' }
      : { title, role: 'link', tabIndex: 0 },
  );
}

/** Creates the node for one span. With `isShaped`, the glyphs are not aligned to the grid. */
function drawSpan({ text, style }: Span, context: DrawContext, isShaped = false): ChildNode {
  const { document, font, drawRole } = context;
  const { link, role, mosaic }: DrawnStyle = style;
  if (mosaic) {
    const [first] = piecesOf({ text: text[0]!, style }, font!);
    return drawPiece({ ...first!, text, columns: text.length, shape: mosaic }, PLAIN, context);
  }
  const unaligned = { text, columns: 0, gap: 0, line: false, shape: undefined };
  const pieces = (!font || isShaped || isAscii(text) ? [unaligned] : piecesOf({ text, style }, font)).map(
    (piece) => drawPiece(piece, style, context),
  );
  const whole = pieces[1] ? element(document, 'span', '', {}, ...pieces) : pieces[0]!;
  const wrapped = role && drawRole ? drawRole(role, whole) : whole;
  return link ? drawLink(link, wrapped, context) : wrapped;
}

/** How much wider bold text may be than the text that is measured. */
const BOLD_WIDTH = 1.12;

/** A run of a shaped script, in a box as wide as its columns. It is squeezed if it would be wider than that. */
function drawRun(spans: readonly Span[], rightToLeft: boolean, context: DrawContext): ChildNode {
  const { document, font } = context;
  const text = spanText(spans);
  const inner = element(document, 'span', '', {}, ...spans.map((span) => drawSpan(span, context, true)));
  const box = Object.assign(element(document, 'span', 'termline-shaped', {}, inner), {
    dir: rightToLeft ? 'rtl' : 'ltr',
  });
  if (!font) return box;
  const width = textWidth(measuredText(spans)) * font.cell;
  const natural = font.advance(text) * (spans.some(({ style }) => style.flags & BOLD) ? BOLD_WIDTH : 1);
  // Extend the text's background over any part of the box that the text does not fill.
  const { backgroundColor = '' } = cssFor(spans.at(-1)!.style, context);
  Object.assign(box.style, { width: `${width}px`, backgroundColor });
  if (natural > width) inner.style.scale = `${width / natural} 1`;
  return box;
}

function drawSpans(spans: readonly Span[], context: DrawContext): ChildNode[] {
  const onGrid = (from: number, to?: number) =>
    sliceSpans(spans, from, to).map((span) => drawSpan(span, context));
  const runs = shapedRuns(spanText(spans));
  if (!runs.length) return spans.map((span) => drawSpan(span, context));
  const nodes = runs.flatMap(({ from, to, rightToLeft }, at) => [
    ...onGrid(runs[at - 1]?.to ?? 0, from),
    drawRun(sliceSpans(spans, from, to), rightToLeft, context),
  ]);
  return [...nodes, ...onGrid(runs.at(-1)!.to)];
}

const looksAlike = (a: DrawnStyle, b: DrawnStyle) => sameStyle(a, b) && a.mosaic === b.mosaic;

/**
 * Updates a row to show `wanted`. Returns the value to pass as `before` next time. `restyled` means that the
 * draw context has changed.
 */
export function drawRow(
  row: Element,
  before: readonly Span[],
  wanted: readonly Span[],
  context: DrawContext,
  restyled: boolean,
): readonly Span[] {
  // Other code, such as page translation, may have changed the row.
  const old = spanText(before);
  const isShaped = needsShaping(old + spanText(wanted));
  const spans = context.font && !isShaped ? withMosaics(wanted, context.font.cell, context) : wanted;
  const isIntact = row.textContent === old && (isShaped || row.childNodes.length === before.length);
  if (restyled || !isIntact || isShaped) {
    const isSame =
      spans.length === before.length &&
      spans.every(({ text, style }, at) => text === before[at]!.text && looksAlike(style, before[at]!.style));
    if (restyled || !isIntact || !isSame) row.replaceChildren(...drawSpans(spans, context));
    return spans;
  }
  let node = row.firstChild;
  spans.forEach((span, at) => {
    const next = node?.nextSibling ?? null;
    if (!node) row.append(drawSpan(span, context));
    else if (!changeText(node, before[at]!, span)) node.replaceWith(drawSpan(span, context));
    node = next;
  });
  for (let extra = before.length - spans.length; extra > 0; extra--) row.lastChild?.remove();
  return spans;
}

/**
 * Updates a node's text in place if possible, which is much cheaper than a new node. Returns whether it did.
 */
function changeText(node: Node, old: Span, { text, style }: Span): boolean {
  if (!looksAlike(old.style, style)) return false;
  if (old.text === text) return true;
  const inner = node.firstChild ?? node;
  if (style.link || style.role || !isAscii(old.text + text) || inner.nodeValue !== old.text) return false;
  inner.nodeValue = text;
  return true;
}
