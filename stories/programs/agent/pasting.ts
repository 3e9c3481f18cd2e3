import type { ModelMessage } from 'ai';
import type { Chip } from 'react-termline';

/** The label for a paste that is large enough to become a chip. */
export function collapsePaste(text: string) {
  const lines = text.split('\n').length;
  if (lines > 3) return `[Pasted ${lines} lines]`;
  return text.length > 500 ? `[Pasted ${text.length} characters]` : undefined;
}

/** The line has the whole text of each paste. An image's chip brings its file as `data`. */
export async function userMessage(line: string, chips: readonly Chip[]): Promise<ModelMessage> {
  const files = chips.map(({ data }) => data).filter((data) => data instanceof File);
  const images = await Promise.all(
    files.map(async (file) => ({
      type: 'image' as const,
      image: await file.arrayBuffer(),
      mediaType: file.type,
    })),
  );
  return { role: 'user', content: [{ type: 'text', text: line }, ...images] };
}
