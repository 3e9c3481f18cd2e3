export const abortError = (): DOMException => new DOMException('The read was aborted.', 'AbortError');

export const isAbort = (error: unknown): boolean => (error as Error | null)?.name === 'AbortError';

export function messageOf(error: unknown): string {
  try {
    return String((error as Error | null)?.message || error);
  } catch {
    return 'Unknown error';
  }
}
