import { KEEP_ALL } from './release.ts';

/** Saves the site once the reader has run something. A page that is only read, or is framed, stores nothing. */
export function keepOfflineAfterFirstRun(base: string): void {
  async function register(): Promise<void> {
    await navigator.serviceWorker.register(`${base}service-worker.js`);
    (await navigator.serviceWorker.ready).active?.postMessage(KEEP_ALL);
  }
  if (top !== window) return;
  // Without HTTPS or storage there is no service worker, and the site works as it did.
  document.addEventListener('tenon-run', () => void register().catch(() => {}), { once: true });
}
