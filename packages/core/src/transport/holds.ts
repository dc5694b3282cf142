import type { Transport } from '../plugins/transport.ts'

// From the registry, because the ESM and CommonJS builds can load side by side.
const HOLDS: unique symbol = /* @__PURE__ */ Symbol.for('restwright.holds')

type Holdable = Transport & { [HOLDS]?: Set<Promise<unknown>> }

/** Keeps a client's transport from closing under work that outlives its call. */
export function holdOpen<T>(transport: Holdable, work: Promise<T>): Promise<T> {
  const holds = (transport[HOLDS] ??= new Set())
  holds.add(work)
  return work.finally(() => holds.delete(work))
}

export function released(transport: Holdable): Promise<unknown> {
  return Promise.allSettled(transport[HOLDS] ?? new Set<Promise<unknown>>())
}
