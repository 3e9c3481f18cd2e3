import { modePrompt } from '../editor/commands.js';
import type { EditorState } from '../editor/state.js';
import { countGraphemes } from '../text/graphemes.js';
import { byGraphemes } from '../text/words.js';
import type { InputState, LineBuffer } from './read-types.js';

interface ViewOptions {
  readonly continuationPrompt: string;
  readonly ime: boolean;
  readonly completionList: boolean;
}

/** The part of the editor's state that goes in the store. `mask` is `undefined` unless the read is secret. */
export function viewOf(editor: EditorState, prompt: string, mask: string | undefined, options: ViewOptions) {
  const { text, cursor, mark, anchor, menu, message } = editor;
  const secret = mask !== undefined;
  const shown = (offset: number) => (secret ? countGraphemes(text.slice(0, offset)) * mask.length : offset);
  const standIn = secret ? undefined : modePrompt(editor);
  const buffer: LineBuffer = secret
    ? { text: mask.repeat(countGraphemes(text)), cursor: shown(cursor), mark: null }
    : { text, cursor, mark };
  const input: InputState = {
    kind: 'line',
    prompt: standIn ? `${prompt.slice(0, prompt.lastIndexOf('\n') + 1)}\x1b[m${standIn}` : prompt,
    continuationPrompt: options.continuationPrompt,
    secret,
    searching: !secret && (editor.search !== null || !!editor.modal?.prompt),
    ime: options.ime,
    ...(editor.modal && { mode: editor.modal.mode }),
    anchor: anchor === null || mask === '' ? null : shown(anchor),
    completions: menu?.listed && options.completionList ? menu.items.map((item) => item.display!) : [],
    selected: menu?.selected ?? -1,
  };
  // For a secret, the only message allowed is that the line is too long.
  return { buffer, input, message: secret && editor.effect !== 'bell' ? '' : message };
}

/** Converts an offset in the buffer from `viewOf` to an offset in the editor's text. */
export function editorOffset(
  { text, cursor }: EditorState,
  mask: string | undefined,
  offset: number,
): number {
  if (mask === undefined) return offset;
  return mask ? byGraphemes(text, 0, Math.round(offset / mask.length)) : cursor;
}
