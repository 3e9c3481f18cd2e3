import type { Chip } from '../../core/reads/chip-support.js';

/**
 * A line with each chip's text replaced by something shorter. It converts offsets between the two versions.
 */
export class FoldedLine {
  readonly text: string;
  /** Where each chip is in the folded text. */
  readonly ranges: readonly { readonly from: number; readonly to: number; readonly chip: Chip }[];

  constructor(line: string, chips: readonly Chip[], standIn: (chip: Chip) => string = ({ label }) => label) {
    let text = '';
    let end = 0;
    this.ranges = chips.map((chip) => {
      text += line.slice(end, chip.from);
      const from = text.length;
      text += standIn(chip);
      end = chip.to;
      return { from, to: text.length, chip };
    });
    this.text = text + line.slice(end);
  }

  /** Converts a real offset to a folded offset. An offset inside a chip goes to the chip's end. */
  readonly fold = (offset: number): number => {
    const range = this.ranges.findLast(({ chip }) => chip.from < offset);
    return range ? range.to + Math.max(0, offset - range.chip.to) : offset;
  };

  /**
   * Converts a folded offset to a real offset. An offset inside a label goes to the nearer edge of its chip.
   */
  readonly unfold = (offset: number): number => {
    const range = this.ranges.findLast(({ from }) => from < offset);
    if (!range) return offset;
    const { from, to, chip } = range;
    return offset - from < to - offset ? chip.from : chip.to + Math.max(0, offset - to);
  };
}
