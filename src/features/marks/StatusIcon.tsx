import type { ReactElement } from 'react';
import type { ListedCommand } from './command-list.js';

/** SVG paths for a 16 by 16 viewBox. Each status has a different shape. */
const SHAPES = {
  running: 'M5 3.5v9L12.5 8z',
  succeeded: 'M3 8.5l3.5 3.5L13 4.5',
  failed: 'M4 4l8 8M12 4l-8 8',
  ended: 'M4.5 8h7',
  copy: 'M6 6h8v8H6zM3 10H2V2h8v1',
  copied: 'M2 2h12v12H2zM5 8l2 2.5L11 5.5',
};

export type Status = 'running' | 'succeeded' | 'failed' | 'ended';

export function statusOf({ ended }: ListedCommand): Status {
  if (!ended) return 'running';
  if (ended.exitCode === undefined) return 'ended';
  return ended.exitCode ? 'failed' : 'succeeded';
}

export const StatusIcon = ({ of }: { of: keyof typeof SHAPES }): ReactElement => (
  <svg viewBox="0 0 16 16" data-status={of} aria-hidden>
    <path d={SHAPES[of]} />
  </svg>
);
