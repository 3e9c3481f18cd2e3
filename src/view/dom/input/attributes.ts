import type { InputState } from '../../../core/reads/read-types.js';

/** The attributes for a terminal's textarea. They stop keyboards from autocorrecting commands. */
export const fieldAttributes = (input: InputState | null | undefined, readOnly: boolean) => ({
  'aria-label': 'Terminal',
  'data-secret': input?.secret || undefined,
  // The email keyboard is the closest that phones come to turning off the IME.
  inputMode: input?.secret || input?.ime === false ? ('email' as const) : undefined,
  autoCapitalize: 'off',
  autoComplete: 'off',
  autoCorrect: 'off',
  spellCheck: false,
  readOnly,
  translate: 'no' as const,
});
