/**
 * What the queue needs to know about a `select` or a `confirm`. A question that is asked again reuses the
 * same object.
 */
export interface Question {
  /** Tells the user how to answer while the question waits. */
  readonly hint: string;
  /** The lines that are shown under the prompt, such as a `select`'s choices. */
  choices(): readonly string[];
  /**
   * Which read has the keyboard while the draft is also on screen. It is unset until the user or the queue
   * chooses.
   */
  keyboard?: 'draft' | 'question' | undefined;
}

/**
 * The state of an open question.
 *
 * `'waiting'`: the user is writing a draft, and keys go there until the user switches to the question.
 *
 * `'inactive'`: the user was typing when the question appeared. It accepts keys after 500 ms without a key.
 *
 * `'active'`: keys answer the question.
 */
export type QuestionState = 'waiting' | 'inactive' | 'active';

/** The read that is on screen without having the keyboard: a waiting question, or the draft behind a question. */
export interface AsideRead {
  readonly prompt: string;
  readonly text: string;
  /** Set if the read is a question. */
  readonly question?: Question | undefined;
}
