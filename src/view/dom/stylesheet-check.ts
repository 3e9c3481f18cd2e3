import { rootOf, styleOf, windowOf } from './surroundings.js';

/** The time between two checks while the page's styles may still be loading, in milliseconds. */
const CHECK_INTERVAL = 400;

/** The documents and shadow roots that have been reported. Each is reported once, however many views it has. */
const reported = /* @__PURE__ */ new WeakSet<Node>();

function waitsForImport(sheet: CSSStyleSheet): boolean {
  try {
    return [...sheet.cssRules].some((rule) => (rule as CSSImportRule).styleSheet === null);
  } catch {
    // The rules of a stylesheet from another origin cannot be read.
    return false;
  }
}

function isLoadingStyles(view: HTMLElement): boolean {
  const root = rootOf(view);
  const hasArrived = ({ sheet, href }: HTMLLinkElement) =>
    !!sheet || windowOf(view).performance.getEntriesByName(href).length > 0;
  const links = root.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet][href]:not([disabled])');
  return (
    view.ownerDocument.readyState !== 'complete' ||
    ![...links].every(hasArrived) ||
    [...root.styleSheets].some(waitsForImport)
  );
}

/** Logs an error if a view has no stylesheet once the page's styles have loaded. Returns a function that cancels it. */
export function checkStylesheet(view: HTMLElement): () => void {
  // Unit tests run in a simulated DOM, which loads no stylesheets.
  if (/jsdom|HappyDOM/.test(windowOf(view).navigator.userAgent)) return () => {};
  let wasLoading = true;
  const timer = setInterval(() => {
    const isMissing = view.isConnected && !styleOf(view).getPropertyValue('--_padding');
    const isLoading = isMissing && isLoadingStyles(view);
    // Check once more after loading has ended, to give the browser time to apply the styles.
    const mustWait = isMissing && (isLoading || wasLoading);
    wasLoading = isLoading;
    if (mustWait) return;
    clearInterval(timer);
    if (!isMissing || reported.has(rootOf(view))) return;
    reported.add(rootOf(view));
    console.error(
      "react-termline has no stylesheet, so it will look broken. Add this line to your app: import 'react-termline/styles.css'; A shadow root or an iframe needs its own copy.",
    );
  }, CHECK_INTERVAL);
  return () => clearInterval(timer);
}
