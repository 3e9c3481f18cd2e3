/** Up to this many lines, a snapshot of the queue is simply a copy. */
const MAX_EAGER_COPY = 100;

/**
 * `items.slice(from, to)`. A long slice is copied only when someone reads it, because the store gets a new snapshot for
 * every line that joins or leaves the queue. Copying each one would make 10,000 `submit` calls take quadratic time.
 */
function snapshot(items: readonly string[], from: number, to: number): readonly string[] {
  if (to - from <= MAX_EAGER_COPY) return items.slice(from, to);
  const filled = (copy: string[]) => (copy.length ? copy : Object.assign(copy, items.slice(from, to)));
  return new Proxy<string[]>([], {
    get: (copy, key) => (key === 'length' ? to - from : Reflect.get(filled(copy), key)),
    has: (copy, key) => key in filled(copy),
    ownKeys: (copy) => Reflect.ownKeys(filled(copy)),
    getOwnPropertyDescriptor: (copy, key) => Reflect.getOwnPropertyDescriptor(filled(copy), key),
  });
}

/** The jobs that wait for their turn, in order. Adding a job and taking the first one take constant time. */
export class JobQueue<Job extends { readonly line?: string | undefined }> {
  // Both arrays are append-only, so old snapshots stay valid. Entries before the two indexes have left the
  // queue.
  #jobs: Job[] = [];
  #lines: string[] = [];
  #firstJob = 0;
  #firstLine = 0;
  #snapshot: readonly string[] | undefined;

  get isEmpty(): boolean {
    return this.#firstJob === this.#jobs.length;
  }

  /** The lines of the jobs that have a line. It is the same array until those lines change. */
  get lines(): readonly string[] {
    this.#snapshot ??= snapshot(this.#lines, this.#firstLine, this.#lines.length);
    return this.#snapshot;
  }

  add(job: Job): void {
    this.#jobs.push(job);
    if (job.line === undefined) return;
    this.#lines.push(job.line);
    this.#snapshot = undefined;
  }

  first(matches: (job: Job) => boolean): Job | undefined {
    for (let at = this.#firstJob; at < this.#jobs.length; at++)
      if (matches(this.#jobs[at]!)) return this.#jobs[at];
    return undefined;
  }

  last(matches: (job: Job) => boolean): Job | undefined {
    const at = this.#jobs.findLastIndex(matches);
    return at < this.#firstJob ? undefined : this.#jobs[at];
  }

  /** Returns whether the job was in the queue. */
  remove(job: Job): boolean {
    const at = this.#jobs.indexOf(job, this.#firstJob);
    if (at < 0) return false;
    if (job.line !== undefined) this.#snapshot = undefined;
    if (at === this.#firstJob && at < this.#jobs.length / 2) {
      this.#firstJob++;
      if (job.line !== undefined) this.#firstLine++;
    } else {
      this.#jobs = this.#jobs.slice(this.#firstJob).filter((other) => other !== job);
      this.#lines = this.#jobs.flatMap(({ line }) => line ?? []);
      this.#firstJob = this.#firstLine = 0;
    }
    return true;
  }
}
