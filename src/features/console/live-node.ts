import type { ReactNode } from 'react';
import { holdsEmbed, removeEmbed, setEmbedText } from '../../core/screen/grid/embeds.js';
import { createEmbed } from '../../core/screen/style/spans.js';
import { checkOptions, STRING } from '../../core/store/checks.js';
import { NODE_RULES } from '../../core/store/output-options.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { clean } from '../../core/text/strings.js';

/**
 * A handle to an element in the log, from `liveNode`. Its methods do nothing after the element has left the
 * log.
 */
export interface LiveNode {
  /**
   * Renders new content in the same place, and keeps its React state. Without `text`, the element's text
   * stays the same.
   */
  update(node: ReactNode, options?: { text?: string | undefined }): void;
  /** Removes the element and its rows from the log. */
  remove(): void;
}

/**
 * Prints a React element as `printNode` does, and returns a handle to update or remove it.
 *
 * @example
 * ```tsx
 * const status = liveNode(terminal, <Spinner />);
 * await upload();
 * status.update(<b>Uploaded</b>, { text: 'Uploaded' });
 * ```
 */
export function liveNode(
  terminal: Terminal,
  node: ReactNode,
  options: { rows?: number | 'auto' | undefined; text?: string | undefined } = {},
): LiveNode {
  const { screen, output } = portOf(terminal);
  const { rows = 1, text = '' } = checkOptions(options, NODE_RULES);
  const embed = createEmbed(node, rows, clean(text));
  let hasLeft = false;
  output.embed(embed);
  const change = (make: () => void) =>
    output.edit(() => {
      hasLeft ||= !holdsEmbed(screen, embed);
      return !hasLeft && make();
    });
  return {
    update(content, given = {}) {
      const wanted = checkOptions(given, { text: STRING }).text;
      change(() => {
        embed.content = content;
        if (wanted !== undefined) setEmbedText(screen, embed, clean(wanted));
      });
    },
    remove: () => change(() => removeEmbed(screen, embed)),
  };
}
