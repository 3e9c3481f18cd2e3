/** The start of the OSC strings that `buildkiteLink` reads. */
export const BUILDKITE_LINK = /^\]133[89];/;

/** One `name=value` argument. A quoted or escaped `;` does not end it. */
const ARGUMENT = /(?:\\.|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[^;])+/g;

const unescaped = (text: string) => text.replace(/\\(.)/g, '$1');
const unquoted = (text: string) =>
  text.replace(
    /\\(.)|'((?:\\.|[^'\\])*)'|"((?:\\.|[^"\\])*)"/g,
    (_, escaped, single, double) => escaped ?? unescaped(single ?? double),
  );

/**
 * Reads Buildkite's link, `]1339;url=…;content=…`, and its image, `]1338;url=…;alt=…`, which becomes a link to the image.
 * The text has only printable characters.
 */
export function buildkiteLink(osc: string): { url: string; text: string } {
  const values = new Map<string, string>();
  for (const argument of osc.replace(/[\x7f-\x9f]/g, '').match(ARGUMENT)!) {
    const [name, ...value] = unquoted(argument).split('=');
    values.set(name!.toLowerCase(), value.join('='));
  }
  const url = values.get('url') ?? '';
  return { url, text: values.get(osc.startsWith(']1339') ? 'content' : 'alt') || url };
}
