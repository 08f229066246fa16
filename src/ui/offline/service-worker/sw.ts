/**
 * Keeps every file of one release, so that the app works offline. A newer release waits until the user
 * asks for it or closes the app.
 */
import { PrecacheController, type PrecacheEntry } from 'workbox-precaching';

declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: PrecacheEntry[] };

const release = new PrecacheController();
release.addToCacheList(self.__WB_MANIFEST);

async function takeOver(event: ExtendableEvent): Promise<void> {
  const windows = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const pages = windows.filter(({ url }) => url.startsWith(self.registration.scope));
  // One page is the one that is reloading. Any other still runs the old release, and may yet load its scripts.
  if (pages.length <= 1) await release.activate(event);
  await self.clients.claim();
}

async function answer(request: Request, file: string): Promise<Response> {
  // A script's name holds its hash, so one of an older release is found under its own address.
  const key = release.getCacheKeyForURL(file) ?? file;
  const { cacheName } = release.strategy;
  // Storage that has failed must not take down a page that the network can still serve.
  const kept = await caches.match(key, { cacheName, ignoreVary: true }).catch(() => undefined);
  return kept ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(release.install(event)));
self.addEventListener('activate', (event) => event.waitUntil(takeOver(event)));
self.addEventListener('message', (event) => {
  if (event.data === 'take-over') event.waitUntil(self.skipWaiting());
});
self.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const file = origin + pathname.replace(/\/$/, '/index.html');
  if (event.request.method === 'GET') event.respondWith(answer(event.request, file));
});
