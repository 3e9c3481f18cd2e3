// Builds dist/: a module and its types for each source file, and the stylesheet.
import { execSync } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
execSync('npx tsc', { stdio: 'inherit' });
copyFileSync('src/components/styles.css', 'dist/styles.css');
