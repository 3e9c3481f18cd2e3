import { Component, type ReactNode, Suspense } from 'react';
import { messageOf } from '../reads/errors.js';
import type { Embed } from '../screen/spans.js';

interface Props {
  embed: Embed;
  report(error: unknown): void;
}

/** An element is mounted again each time that it scrolls into view, but its failure is told only once. */
const reported = /* @__PURE__ */ new WeakSet<Embed>();

/** One of the log's elements. If it throws or suspends, that affects its own rows alone. */
export class Contained extends Component<Props, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    const { embed, report } = this.props;
    if (!reported.has(embed)) report(error);
    reported.add(embed);
  }

  override render(): ReactNode {
    const { message } = this.state;
    const { content, text } = this.props.embed;
    if (message !== undefined) return <span className="termline-message">{message}</span>;
    return <Suspense fallback={text}>{content as ReactNode}</Suspense>;
  }
}
