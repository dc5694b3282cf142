/** A page or one of its workers, where `fetch` hides redirects and cannot be relied on to stream a request. */
export function inBrowser(): boolean {
  return 'XMLHttpRequest' in globalThis || 'ServiceWorkerRegistration' in globalThis
}

/** Cloudflare Workers drop a request's I/O and timers when it ends, so its promises may never settle. */
export function inWorkerd(): boolean {
  return globalThis.navigator?.userAgent === 'Cloudflare-Workers'
}
