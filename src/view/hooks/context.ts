import { createContext } from 'react';
import type { Terminal } from '../../core/store/types.js';

export const TerminalContext = /* @__PURE__ */ createContext<Terminal | null>(null);
