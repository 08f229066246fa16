import { create } from 'zustand';

/** `reload` is set once a newer release is ready, and opens it at the same address. */
export const useRelease = create<{ reload: (() => void) | null }>(() => ({ reload: null }));

function offerNewReleases(workers: ServiceWorkerContainer, registration: ServiceWorkerRegistration): void {
  const reload = (): void => {
    // Nothing waits if another tab has already let the new release take over.
    if (!registration.waiting) return location.reload();
    workers.addEventListener('controllerchange', () => location.reload());
    registration.waiting.postMessage('take-over');
  };
  const offer = (): void => {
    // The first release that a browser meets also waits for an instant, with none before it.
    if (registration.waiting && registration.active && workers.controller) useRelease.setState({ reload });
  };
  const follow = (): void => registration.installing?.addEventListener('statechange', offer);
  offer();
  follow();
  registration.addEventListener('updatefound', follow);
  // A tab may stay open for weeks, and a browser looks for a new release only when a page loads.
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) registration.update().catch(() => undefined);
  });
}

/** Has the browser keep the built app for use offline. */
export async function keepOffline(): Promise<void> {
  if (!import.meta.env.PROD) return;
  try {
    const workers = navigator.serviceWorker;
    offerNewReleases(workers, await workers.register('sw.js'));
  } catch {
    // Plain http, a sandboxed frame or a private window may have no service workers. Online, all still works.
  }
}
