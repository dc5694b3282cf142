import type { Handler } from '../call/call.ts'

/** Traces and measures a client's requests. It comes from `openTelemetry()` in `@restwright/core/otel`. */
export interface Telemetry {
  /** @internal Goes around each attempt, below the cache and the throttles. */
  readonly $stage: (next: Handler) => Handler
}
