import { Component, type ReactNode, Suspense } from 'react';
import { messageOf } from '../../core/reads/errors.js';
import type { Embed } from '../../core/screen/style/spans.js';
import type { TerminalPort } from '../../core/store/port.js';
import { AutoHeight } from './AutoHeight.js';

interface Props {
  embed: Embed;
  port: TerminalPort;
}

interface State {
  content?: unknown;
  message?: string | undefined;
}

/** An element is remounted whenever it scrolls into view, but its error is reported only once. */
const reported = /* @__PURE__ */ new WeakSet<Embed>();

/**
 * An error and Suspense boundary for an element in the log. If the element throws or suspends, only its rows
 * are affected.
 */
export class ElementBoundary extends Component<Props, State> {
  override state: State = {};

  /** Clears the error when a live element gets new content. */
  static getDerivedStateFromProps({ embed: { content } }: Props, state: State): State | null {
    return content === state.content ? null : { content, message: undefined };
  }

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    const { embed, port } = this.props;
    if (!reported.has(embed)) port.report(error);
    reported.add(embed);
  }

  override render(): ReactNode {
    const { message } = this.state;
    const { content, text, auto } = this.props.embed;
    const shown =
      message === undefined ? (
        <Suspense fallback={text}>{content as ReactNode}</Suspense>
      ) : (
        <span className="termline-message">{message}</span>
      );
    return auto ? <AutoHeight {...this.props}>{shown}</AutoHeight> : shown;
  }
}
