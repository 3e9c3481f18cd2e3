import { type Ref, useContext } from 'react';
import type { Log } from '../../core/screen/log.js';
import { checkOptions, FUNCTION, STRING } from '../../core/store/checks.js';
import { OUTPUT_RULES } from '../../core/store/output-options.js';
import { portOf } from '../../core/store/port.js';
import { type Layer, VIEW } from '../../core/store/settings.js';
import type { Keymap, Terminal, TerminalOptions } from '../../core/store/types.js';
import { cleanPasted } from '../../core/text/strings.js';
import { checkTheme, type Theme } from '../dom/theme.js';
import type { View, ViewHandle } from '../dom/view.js';
import { TerminalContext } from '../hooks/context.js';
import { useLayer, useTerminalOr } from '../hooks/layers.js';
import { useValue } from '../hooks/use-value.js';
import type { LineEditor } from './line-editor.js';

/** The props that `TermScreen` and `ReadLineTextarea` share. They include all the terminal's options. */
export interface ViewProps extends TerminalOptions {
  /**
   * The terminal to show. By default, it is the nearest provider's terminal, or else the view creates its
   * own.
   */
  terminal?: Terminal | undefined;
  /**
   * A built-in theme, or an object with your own colours. `'auto'` follows the system's colour scheme.
   * @default 'dark'
   */
  theme?: 'dark' | 'light' | 'auto' | Theme | undefined;
  /**
   * The text at the `onLine` prompt, controlled as in any React input. Reads such as `gets` do not use it.
   */
  value?: string | undefined;
  /** The initial text at the `onLine` prompt, if it is not controlled. */
  defaultValue?: string | number | readonly string[] | undefined;
  /** Called when the text at the `onLine` prompt changes, and with '' when the user enters it. */
  onValueChange?: ((value: string) => void) | undefined;
  /** Text shown after the `onLine` prompt while the line is empty. */
  placeholder?: string | undefined;
  /** Shows the terminal but takes no input. @default false */
  readOnly?: boolean | undefined;
  /** Takes focus on mount, without scrolling the page. @default false */
  autoFocus?: boolean | undefined;
  /** Makes a Mac's Option key act as Alt instead of typing characters. @default false */
  optionAsAlt?: boolean | undefined;
  /**
   * A ref to a `ViewHandle`, for focusing, scrolling and selecting. The normal `ref` gets the root element.
   */
  viewRef?: Ref<ViewHandle> | undefined;
  /** Called with `false` when the view stops following new output, and with `true` when it follows again. */
  onFollowChange?: ((following: boolean) => void) | undefined;
  /** Called when the selection in the view changes. `viewRef.current.getSelection()` gives its text. */
  onSelectionChange?: ((hasSelection: boolean) => void) | undefined;
}

interface Extras {
  editor: LineEditor | undefined;
  /** Whether `cols` and `rows` resize a terminal that the view shares with others. */
  sizesShared?: boolean;
  /** Whether the view shows only the log and the status. */
  isOutput?: boolean;
  /** Whether the view is one row that holds the prompt and the line. */
  isLine?: boolean;
  keepsRecalledEdits?: boolean;
  log?: Log | undefined;
  highlight?: ((text: string) => string) | undefined;
  ownKeys?: Keymap | undefined;
  /** Makes the view a form field. */
  onEnter?: ((text: string) => void) | undefined;
}

/** Finds a view's terminal and applies the props that are options to it. The rest are DOM attributes. */
export function useView<Props extends ViewProps>(
  props: Props,
  {
    editor,
    sizesShared,
    isOutput = false,
    isLine,
    keepsRecalledEdits,
    log,
    highlight,
    ownKeys,
    onEnter,
  }: Extras,
) {
  const {
    terminal: given,
    theme = 'dark',
    readOnly: isGivenReadOnly = false,
    autoFocus = false,
    optionAsAlt = false,
    viewRef,
    onFollowChange,
    onSelectionChange,
    value: held,
    defaultValue,
    onValueChange,
    placeholder,
    ...rest
  } = props;
  const readOnly = isGivenReadOnly || isOutput;
  checkTheme(theme);
  // As in a React input, `null` means no value, and a number is converted to a string.
  const value = typeof held === 'number' ? String(held) : (held ?? undefined);
  checkOptions({ value, onValueChange }, { value: STRING, onValueChange: FUNCTION });
  const rules = editor?.rules ?? OUTPUT_RULES;
  const entries = Object.entries(rest);
  const pick = (isOption: boolean) =>
    Object.fromEntries(entries.filter(([name]) => Object.hasOwn(rules, name) === isOption));
  const options: Layer['options'] = checkOptions(pick(true), rules);

  const provided = useContext(TerminalContext);
  const shared = given ?? provided;
  const terminal = useTerminalOr(shared, options);
  editor?.addTo(terminal);
  if (!shared) options.prompts = !readOnly;
  else if (!sizesShared) {
    delete options.cols;
    delete options.rows;
  }
  if (isOutput) options.hasOutputView = true;
  if (isLine) options.hasLineView = true;
  if (keepsRecalledEdits) options.keepsRecalledEdits = true;
  if (highlight) options.highlight = highlight;
  if (onEnter) Object.assign(options, { onEnter, prompts: true });
  const owner = useLayer(terminal, { rank: VIEW, options, ownKeys });
  const port = portOf(terminal);
  const initial = defaultValue?.toString();
  const reviewValue = useValue(port, {
    owner,
    value,
    defaultValue: initial,
    onValueChange,
    isField: !!onEnter,
  });

  const greeting = options.greeting ?? '';
  const view: View = {
    port,
    log: log ?? port.log,
    owner,
    greeting,
    theme,
    placeholder: cleanPasted(String(placeholder ?? '')),
    readOnly,
    isOutput,
    autoFocus,
    optionAsAlt,
    onFollowChange,
    onSelectionChange,
  };
  return { view, viewRef, reviewValue, attributes: pick(false) as Omit<Props, keyof ViewProps> };
}
