import {
  type Attributes,
  context,
  type Histogram,
  type MeterProvider,
  metrics,
  propagation,
  SpanKind,
  SpanStatusCode,
  type TextMapPropagator,
  trace,
  type TracerProvider,
} from '@opentelemetry/api'
import type { Call } from '../call/call.ts'
import { mergeHeaders } from '../http/headers.ts'
import { assertOptions, type Rule } from '../model/settings/rules.ts'
import type { Telemetry } from '../plugins/telemetry.ts'
import { describeAttempt, KNOWN_METHODS } from './attributes.ts'

/** The options of `openTelemetry`. */
export interface OpenTelemetryOptions {
  /** Default: the global one. */
  tracerProvider?: TracerProvider
  /** Default: the global one. */
  meterProvider?: MeterProvider
  /** Writes `traceparent` and the like. Default: the global one. `false` sends no such header. */
  propagator?: TextMapPropagator | false
  /** The methods that are not reported as `_OTHER`. Default: those of RFC 9110, PATCH and QUERY. */
  knownMethods?: readonly string[]
}

const SCOPE = '@restwright/core'
const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10]
const SETTER = {
  set(carrier: Record<string, string>, name: string, value: string): void {
    carrier[name] = value
  },
}

const has = (method: string, value: unknown): boolean => method in Object(value)
const RULES: Record<keyof OpenTelemetryOptions, Rule> = {
  tracerProvider: ['a TracerProvider', (value) => has('getTracer', value)],
  meterProvider: ['a MeterProvider', (value) => has('getMeter', value)],
  propagator: ['a propagator, or false', (value) => value === false || has('inject', value)],
  knownMethods: ['an array of methods', Array.isArray],
}

/**
 * Gives each attempt a CLIENT span and a point in `http.client.request.duration`, and passes the trace on.
 *
 * @example
 * const client = createClient(blog, { baseUrl, telemetry: openTelemetry() })
 */
export function openTelemetry(options: OpenTelemetryOptions = {}): Telemetry {
  assertOptions(options, RULES, 'openTelemetry()')
  const {
    tracerProvider = trace,
    meterProvider,
    propagator = propagation,
    knownMethods = KNOWN_METHODS,
  } = options
  const tracer = tracerProvider.getTracer(SCOPE)
  return {
    $stage: (next) => async (request, call) => {
      const { name, common, spanOnly } = describeAttempt(request, call.attempt, knownMethods)
      const span = tracer.startSpan(name, { kind: SpanKind.CLIENT, attributes: { ...common, ...spanOnly } })
      const active = trace.setSpan(context.active(), span)
      const outcome: Attributes = {}
      const startedAt = performance.now()
      try {
        const carrier: Record<string, string> = {}
        if (propagator) propagator.inject(active, carrier, SETTER)
        const traced = { ...request, headers: mergeHeaders(request.headers, carrier) }
        const response = await context.with(active, () => next(traced, call))
        outcome['http.response.status_code'] = response.status
        if (response.status >= 400) outcome['error.type'] = String(response.status)
        return response
      } catch (error) {
        const type = errorType(error, call)
        if (type) outcome['error.type'] = type
        throw error
      } finally {
        const seconds = (performance.now() - startedAt) / 1000
        if (outcome['error.type']) span.setStatus({ code: SpanStatusCode.ERROR })
        span.setAttributes(outcome).end()
        // The global provider is looked up each time, as the SDK may start after the client is made.
        durationsOf(meterProvider ?? metrics.getMeterProvider()).record(
          seconds,
          { ...common, ...outcome },
          active,
        )
      }
    },
  }
}

/** A caller that gives up on purpose is no error. */
function errorType(error: unknown, { cancellation }: Call): string | undefined {
  const name = (error as Error | undefined)?.name
  return cancellation?.cancelled && name !== 'TimeoutError' ? undefined : (name ?? '_OTHER')
}

const histograms = new WeakMap<MeterProvider, Histogram>()

function durationsOf(provider: MeterProvider): Histogram {
  const histogram =
    histograms.get(provider) ??
    provider.getMeter(SCOPE).createHistogram('http.client.request.duration', {
      description: 'Duration of HTTP client requests.',
      unit: 's',
      advice: { explicitBucketBoundaries: BUCKETS },
    })
  histograms.set(provider, histogram)
  return histogram
}
