import { cleanup } from '@testing-library/react';
import { afterAll, afterEach } from 'vitest';

afterEach(cleanup);

// Test files share a document, so each file leaves it empty. A file that asks for the Node environment has none.
afterAll(() => globalThis.document?.body.replaceChildren());
