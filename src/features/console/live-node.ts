import type { ReactNode } from 'react';
import { holdsEmbed, removeEmbed, setEmbedText } from '../../core/screen/grid/embeds.js';
import { createEmbed } from '../../core/screen/style/spans.js';
import { checkOptions, STRING } from '../../core/store/checks.js';
import { NODE_RULES } from '../../core/store/output-options.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { clean } from '../../core/text/strings.js';

/** Once the element has left the log, these do nothing. */
export interface LiveNode {
  /** Renders another element in its place, with the same React state. Without `text`, that stays as it was. */
  update(node: ReactNode, options?: { text?: string | undefined }): void;
  /** Takes it out of the log, with its rows. */
  remove(): void;
}

/** Puts a React element in the log, as `printNode` does, and returns the way to change it. */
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
