import { context, metrics, propagation, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { W3CTraceContextPropagator } from '@opentelemetry/core'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, SimpleSpanProcessor, TracerProvider } from '@opentelemetry/sdk-trace'
import { expect, it, onTestFinished } from 'vitest'
import { openTelemetry } from '../../src/otel.ts'
import { concurrency } from '../../src/throttle/throttles.ts'
import { blog, blogRoute, connect } from '../support/blog.ts'
import { failureOf, gate, reply } from '../support/server.ts'

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

/** The SDK starts after the client is made, as it may in an app. */
async function traced(route, options = {}) {
  const connected = await connect(blog, route, { telemetry: openTelemetry(), ...options })
  const exporter = new InMemorySpanExporter()
  const reader = new Reader()
  trace.setGlobalTracerProvider(
    new TracerProvider({ spanProcessors: [new SimpleSpanProcessor({ exporter })] }),
  )
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }))
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
  propagation.setGlobalPropagator(new W3CTraceContextPropagator())
  onTestFinished(() => [trace, metrics, context, propagation].forEach((part) => part.disable()))
  return { ...connected, reader, spans: () => exporter.getFinishedSpans() }
}

it('gives each attempt a client span named by its template, and sends its traceparent', async () => {
  let count = 0
  const flaky = (request, response) => (count++ ? blogRoute(request, response) : reply(response, 503))
  const { client, server, spans } = await traced(flaky, {
    defaultQuery: { token: 'hush' },
    retry: { delay: 0 },
  })
  await client.posts.get(7)
  const common = {
    'http.request.method': 'GET',
    'server.address': '127.0.0.1',
    'server.port': Number(new URL(server.url).port),
    'url.template': '/posts/{id}',
    'url.full': `${server.url}/posts/7?token=REDACTED`,
    'restwright.api': 'blog',
    'restwright.operation': 'posts.get',
  }
  expect(spans().map(({ attributes }) => attributes)).toEqual([
    { ...common, 'http.response.status_code': 503, 'error.type': '503' },
    { ...common, 'http.response.status_code': 200, 'http.request.resend_count': 1 },
  ])
  expect(spans().map(({ name, kind, status }) => [name, kind, status.code])).toEqual([
    ['GET /posts/{id}', SpanKind.CLIENT, SpanStatusCode.ERROR],
    ['GET /posts/{id}', SpanKind.CLIENT, SpanStatusCode.UNSET],
  ])
  expect(server.requests.map(({ headers }) => headers.traceparent)).toEqual(
    spans().map((span) => `00-${span.spanContext().traceId}-${span.spanContext().spanId}-01`),
  )
})

it("keeps each call under its caller's span, also after a wait for a throttle", async () => {
  const { client, spans } = await traced(blogRoute, { throttle: [concurrency(1)] })
  const under = (id) =>
    trace
      .getTracer('app')
      .startActiveSpan('work', (span) => client.posts.get(id).then(() => span.spanContext().spanId))
  const parents = await Promise.all([1, 2, 3].map(under))
  expect(spans().map((span) => span.parentSpanContext.spanId)).toEqual(parents)
})

it('measures durations in seconds by template, and neither traces nor spoils a cache hit', async () => {
  const { client, reader, spans } = await traced(blogRoute)
  for (const id of [1, 2, 1]) await client.posts.get(id)
  const [{ descriptor, dataPoints }] = (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics
  expect(spans()).toHaveLength(2)
  expect(descriptor).toMatchObject({ name: 'http.client.request.duration', unit: 's' })
  expect(dataPoints).toMatchObject([
    { attributes: { 'url.template': '/posts/{id}', 'http.response.status_code': 200 }, value: { count: 2 } },
  ])
  const spanSeconds = spans().reduce((sum, { duration }) => sum + duration[0] + duration[1] / 1e9, 0)
  expect(dataPoints[0].value.sum).toBeLessThan(spanSeconds + 0.01)
  expect(dataPoints[0].value.buckets.boundaries[0]).toBe(0.005)
})

it('marks a broken connection and a time-out as errors, but not an abort', async () => {
  const arrived = gate()
  const route = ({ url }, response) => {
    if (url === '/cut') response.destroy()
    if (url === '/left') arrived.open()
  }
  const { client, spans } = await traced(route, { retry: false })
  await failureOf(client.$raw({ path: '/cut' }))
  await failureOf(client.$raw({ path: '/slow', timeout: 20 }))
  const controller = new AbortController()
  void arrived.opened.then(() => controller.abort())
  await failureOf(client.$raw({ path: '/left', signal: controller.signal }))
  expect(spans().map(({ attributes, status }) => [attributes['error.type'], status.code])).toEqual([
    ['ConnectionError', SpanStatusCode.ERROR],
    ['TimeoutError', SpanStatusCode.ERROR],
    [undefined, SpanStatusCode.UNSET],
  ])
})

it('keeps raw paths and unknown methods out of names, and can send no trace header', async () => {
  const { client, server, spans } = await traced(() => ({}), {
    telemetry: openTelemetry({ propagator: false }),
  })
  await client.$raw({ path: '/users/81' })
  await client.$raw({ method: 'PURGE', path: '/users/{id}', params: { id: 81 } })
  expect(spans()).toMatchObject([
    { name: 'GET' },
    {
      name: 'HTTP /users/{id}',
      attributes: { 'http.request.method': '_OTHER', 'http.request.method_original': 'PURGE' },
    },
  ])
  expect(server.requests[0].headers).not.toHaveProperty('traceparent')
})

it('reports the methods that it is told to know, and no others', async () => {
  const { client, spans } = await traced(() => ({}), {
    telemetry: openTelemetry({ knownMethods: ['PURGE'] }),
  })
  for (const method of ['PURGE', 'GET']) await client.$raw({ method, path: '/' })
  expect(spans().map(({ attributes }) => attributes['http.request.method'])).toEqual(['PURGE', '_OTHER'])
})

it('redacts each query parameter that the conventions list', async () => {
  const { client, server, spans } = await traced(() => ({}))
  const amazon = ['X-Amz-Signature', 'X-Amz-Credential', 'X-Amz-Security-Token', 'AWSAccessKeyId']
  const names = [...amazon, 'Signature', 'sig', 'X-Goog-Signature']
  await client.$raw({ path: '/', query: Object.fromEntries(names.map((name) => [name, 'hush'])) })
  const query = names.map((name) => `${name}=REDACTED`).join('&')
  expect(spans()[0].attributes['url.full']).toBe(`${server.url}/?${query}`)
})
