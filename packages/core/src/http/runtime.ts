/** A page or one of its workers, where `fetch` hides redirects and cannot be relied on to stream a request. */
export function inBrowser(): boolean {
  return 'XMLHttpRequest' in globalThis || 'ServiceWorkerRegistration' in globalThis
}
