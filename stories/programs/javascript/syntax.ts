// What the editor needs to know about code that is still being typed.
import { tokenizer } from 'acorn';

function scan(code: string) {
  const result = { depth: 0, lastCommentEnd: -1, error: '' };
  const onComment = (_isBlock: boolean, _text: string, _start: number, end: number) => {
    result.lastCommentEnd = end;
  };
  try {
    for (const { type } of tokenizer(code, { ecmaVersion: 'latest', onComment })) {
      if (['(', '[', '{', '${'].includes(type.label)) result.depth++;
      if ([')', ']', '}'].includes(type.label)) result.depth--;
    }
  } catch (error) {
    result.error = (error as SyntaxError).message;
  }
  return result;
}

/** How many brackets are open, outside strings and comments. */
export const depthOf = (code: string): number => Math.max(0, scan(code).depth);

/** Whether the next character would be inside a string, a template, a regular expression or a comment. */
export function endsInText(code: string): boolean {
  const { error, lastCommentEnd } = scan(`${code} `);
  return error.startsWith('Unterminated') || lastCommentEnd > code.length;
}

/** Whether Enter should run the code. It should not while a bracket, a template or a block comment is open. */
export function isComplete(code: string): boolean {
  const { depth, error } = scan(`${code}\n`);
  // More lines cannot mend any other error, so the code runs and the error is shown.
  return error ? !/^Unterminated (template|comment)/.test(error) : depth <= 0;
}
