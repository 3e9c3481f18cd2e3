const FILES = import.meta.glob('../../core/screen/recordings/*.ansi', {
  query: '?url',
  import: 'default',
  eager: true,
});
/** As much as a pty gives in one read. */
const CHUNK = 4096;
/** Leaves the alternate screen and resets the modes, so that each recording starts as it did when it was made. */
const TIDY = '\x1b[?1049l\x1b[!p\x1b[24H\r\n';

/** The recordings of real programs, over and over, as bytes. */
export async function recordedChunks(megabytes) {
  const blobs = await Promise.all(Object.values(FILES).map(async (url) => (await fetch(url)).blob()));
  const once = new Blob(blobs.flatMap((blob) => [blob, TIDY]));
  const all = await new Blob(Array(Math.ceil((megabytes * 1e6) / once.size)).fill(once)).bytes();
  return Array.from({ length: Math.ceil(all.length / CHUNK) }, (_, at) =>
    all.slice(at * CHUNK, (at + 1) * CHUNK),
  );
}
