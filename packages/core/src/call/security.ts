import type { CallContext } from './authenticator.ts'

/** Alternatives, each with the names of the security schemes that it needs together. */
export type Security = readonly (readonly string[])[]

// From the registry, because the ESM and CommonJS builds can load side by side.
export const SECURITY: unique symbol = /* @__PURE__ */ Symbol.for('restwright.security')

export function securityOf(context: CallContext): Security | undefined {
  return (context as { [SECURITY]?: Security })[SECURITY]
}
