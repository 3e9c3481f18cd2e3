/** What the queue needs to know of a `select` or a `confirm`. One object serves a question that is asked again. */
export interface Question {
  /** Tells the user how to answer while the question waits. */
  readonly hint: string;
  /** The lines that are shown under the prompt, such as a `select`'s choices. */
  choices(): readonly string[];
  /** Who has the keyboard while the draft is on screen too. It is unset until the user or the queue has chosen. */
  keyboard?: 'draft' | 'question' | undefined;
}

/**
 * How an open question stands.
 *
 * - `'waiting'`: the user is writing a draft, and keys go there until the user turns to the question.
 * - `'inactive'`: the user was typing when it appeared, and it listens after 500 ms without a key.
 * - `'active'`: keys answer it.
 */
export type QuestionState = 'waiting' | 'inactive' | 'active';

/** The read that is on screen without having the keyboard: a waiting question, or the draft behind a question. */
export interface AsideRead {
  readonly prompt: string;
  readonly text: string;
  /** Set if it is a question. */
  readonly question?: Question | undefined;
}
