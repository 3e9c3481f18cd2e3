import { createRoot } from 'react-dom/client';
import { Panel } from './Panel.js';
import { restoreTabs, saveTabs } from './tabs.js';
import 'react-termline/styles.css';
import './panel.css';

// A phone's keyboard covers the page without resizing it, and a full-screen program needs to see its last row.
const root = document.getElementById('root')!;
visualViewport?.addEventListener('resize', () => {
  root.style.height = `${visualViewport!.height * visualViewport!.scale}px`;
});

restoreTabs();
addEventListener('pagehide', saveTabs);

createRoot(root).render(<Panel />);
