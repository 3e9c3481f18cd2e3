import { setText } from '../editor/set-text.js';
import type { Draft } from '../reads/draft.js';
import type { LineHost } from '../reads/line-host.js';
import { LineRead } from '../reads/line-read.js';
import { Loop } from '../reads/loop.js';
import type { ReadQueue } from '../reads/queue.js';
import type { Output } from './output.js';
import type { Programs } from './programs.js';
import type { Options } from './settings.js';
import type { TerminalStore } from './types.js';

interface LoopParts {
  readonly queue: ReadQueue;
  readonly store: TerminalStore;
  readonly settings: { readonly options: Options };
  readonly output: Pick<Output, 'endLineAbovePrompt' | 'beginProgram' | 'printNotice' | 'endLine'>;
  readonly programs: Programs;
  readonly lineHost: LineHost;
  readonly draft: Draft;
}

/** Creates a terminal's `onLine` loop. */
export function createLoop({ queue, store, settings, output, programs, lineHost, draft }: LoopParts): Loop {
  const editsWhileBusy = () => settings.options.whileBusy === 'edit';

  function unqueueLastLine() {
    const mayTakeBack = editsWhileBusy() && !draft.text && !store.getState().input?.searching;
    const { line, chips = [] } = (mayTakeBack && loop.unqueueLastLine()) || {};
    if (line === undefined) return false;
    return queue.current!.line!.edit(
      settings.options.chips?.restore(line, chips) ?? ((state) => setText(state, line)),
    );
  }
  const request = {
    draft,
    prompt: programs.prompt,
    options: {},
    retries: true,
    ownKeys: [{ ArrowUp: unqueueLastLine, 'Ctrl-p': unqueueLastLine }],
    isHeldBack: () => loop.holdsLines,
  };

  const loop: Loop = new Loop(queue, {
    editsWhileBusy,
    isWanted: () => !!(settings.options.onLine || settings.options.prompts),
    createPrompt: (finish, editorState) => new LineRead(lineHost, { ...request, editorState }, finish),
    entered: () => draft.ended(),
    handle({ text, reason, chips }, signal, waited) {
      if (reason === 'eof') return settings.options.onEof?.call(undefined);
      return waited ? programs.enter(text, signal, chips) : programs.onLine(text, signal, chips);
    },
    show(busy, queued) {
      const state = store.getState();
      const isSame = queued === state.queued || (!queued.length && !state.queued.length);
      if (busy === state.busy && isSame) return;
      store.setState({ busy, ...(!isSame && { queued }) });
      if (editsWhileBusy() && loop.isPrompting) queue.current!.line!.refresh();
    },
    showError: programs.showError,
    ended(signal, outcome) {
      programs.takeEnd(signal)(outcome);
      // The prompt was shown below the output while the job ran, so end the output's line to keep it there.
      if (editsWhileBusy()) output.endLine();
    },
    endLineAbovePrompt: () => output.endLineAbovePrompt(),
    beginProgram: () => output.beginProgram(),
    showInterrupt: () => output.printNotice('^C', false),
    unlock: () => store.getState().locked && store.setState({ locked: false }),
  });
  return loop;
}
