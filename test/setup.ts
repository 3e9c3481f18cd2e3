// Test files share a process, so a test must not leave fake timers to the next file.
import { afterAll, vi } from 'vitest';

afterAll(() => {
  vi.useRealTimers();
});
