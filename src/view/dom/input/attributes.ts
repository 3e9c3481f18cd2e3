import type { InputState } from '../../../core/reads/read-types.js';

/** What a terminal's textarea needs, so that no keyboard corrects a command. */
export const fieldAttributes = (input: InputState | null | undefined, readOnly: boolean) => ({
  'aria-label': 'Terminal',
  'data-secret': input?.secret || undefined,
  // The nearest that phones have to turning an input method off.
  inputMode: input?.secret || input?.ime === false ? ('email' as const) : undefined,
  autoCapitalize: 'off',
  autoComplete: 'off',
  autoCorrect: 'off',
  spellCheck: false,
  readOnly,
  translate: 'no' as const,
});
