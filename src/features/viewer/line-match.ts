// Finds a line of one version of a log in another version.

/** A line counts as found only if it is in a run of this many lines that both versions have. */
const SHORTEST_RUN = 3;
/** About how many comparisons may be spent on telling equal lines apart. */
const MAX_COMPARISONS = 2 ** 22;
/** How many lines at the end of a log may be rewritten, as progress bars are. */
const UNSETTLED_LINES = 5;

type Lines = readonly string[];

export interface LineMatch {
  /** The line's index in the other version. */
  readonly index: number;
  /** Whether the two versions differ only at their ends: lines were added or dropped there, or the last few changed. */
  readonly differsOnlyAtEnds: boolean;
}

/**
 * Finds the line in `other` that equals `lines[index]` and has the most matching neighbours. The nearest line
 * wins a tie.
 */
function bestCandidate(lines: Lines, index: number, other: Lines): number | undefined {
  let candidates: number[] = [];
  for (let at = other.indexOf(lines[index]!); at >= 0; at = other.indexOf(lines[index]!, at + 1))
    candidates.push(at);
  const reach = Math.min(lines.length, MAX_COMPARISONS / candidates.length);
  for (let distance = 1; candidates.length > 1 && distance < reach; distance++)
    for (const step of [-distance, distance]) {
      const wanted = lines[index + step];
      const matching = wanted === undefined ? [] : candidates.filter((at) => other[at + step] === wanted);
      if (matching.length) candidates = matching;
    }
  return candidates.sort((a, b) => Math.abs(a - index) - Math.abs(b - index))[0];
}

/** Finds `lines[index]` in `other`, by its own text and that of the lines around it. */
export function matchLine(lines: Lines, index: number, other: Lines): LineMatch | undefined {
  const found = bestCandidate(lines, index, other);
  if (found === undefined) return undefined;
  const matches = (step: number) => index + step in lines && lines[index + step] === other[found + step];
  let [above, below] = [0, 0];
  while (matches(-above - 1)) above++;
  while (matches(below + 1)) below++;
  if (above + 1 + below < SHORTEST_RUN) return undefined;
  // Allow the first line to differ: a log that is cut to its last N bytes starts in the middle of a line.
  const reachesStart = Math.min(index, found) - above <= 1;
  const linesLeft = Math.min(lines.length - index, other.length - found) - below - 1;
  return { index: found, differsOnlyAtEnds: reachesStart && linesLeft <= UNSETTLED_LINES };
}
