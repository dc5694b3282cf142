import { bindingOf } from '../client/binding.ts'
import type { Client } from '../client/create-client.ts'
import type { IncludingRunner } from '../client/relations/including-runner.ts'
import { assertDefinition } from '../errors/assert.ts'
import type { Runner } from '../model/runner.ts'
import { uniqueTargets } from '../paths/targets.ts'
import { ignore } from '../util/async/maybe-promise.ts'
import { parsePayload, type Payload } from './body.ts'
import { type EventModel, modelOf, type WebhookDefinition, type WebhookModel } from './define-webhook.ts'
import { claimKey, identify, type Identity } from './identity.ts'
import { keepOpen } from './keep-open.ts'
import { runOnce, type RunResult } from './once.ts'
import { type Delivery, type Settings, settingsOf, type WebhookOptions } from './options.ts'
import { eventsOf, readPayload } from './payload.ts'
import { type Reply, replyOf, toResponse } from './reply.ts'
import { verify } from './verify.ts'
import { statusOf, WebhookError } from './webhook-error.ts'

interface Mount {
  readonly model: WebhookModel
  readonly settings: Settings
  readonly runner: Runner
  readonly client: Delivery['client']
}

/** A delivery whose signature is valid. */
interface Received {
  readonly headers: Headers
  readonly payload: Payload
  readonly identity: Identity
}

/** The time that a delivery's handlers have. */
interface Lease {
  readonly expiresAt: number
  /** Stops `$close()` from waiting for the delivery. */
  readonly release: () => void
}

/**
 * A fetch handler that verifies each delivery, invalidates its event's paths, and runs the app's handler once.
 *
 * @example
 * export const POST = webhookHandler(blogWebhook, {
 *   client,
 *   secret: process.env.BLOG_WEBHOOK_SECRET,
 *   on: { 'post.updated': ({ data }) => search.index(data.id) },
 * })
 */
export function webhookHandler<W extends WebhookDefinition>(
  webhook: W,
  options: NoInfer<WebhookOptions<W> & { client: Client<W['api']> }>,
): (request: Request) => Promise<Response> {
  const model = modelOf(webhook, 'webhookHandler()')
  const settings = settingsOf(model, options as WebhookOptions<WebhookDefinition>)
  const client = options.client as Delivery['client']
  const runner = typeof client?.$raw === 'function' ? bindingOf(client).runner : undefined
  const isOwn = runner?.api.name === webhook.api.$api.name
  assertDefinition(runner && isOwn, model.place, '"client" must come from createClient() for the same API')
  const mount = { model, settings, runner, client }
  return async (request) => {
    if (request.method !== 'POST') return new Response(null, { status: 405, headers: { allow: 'POST' } })
    assertDefinition(
      !request.bodyUsed,
      model.place,
      'the body has been read; mount the handler before any parser',
    )
    try {
      return await receive(mount, request)
    } catch (error) {
      if (!(error instanceof WebhookError)) throw error
      report(settings, error)
      return Response.json({ error: error.reason }, { status: statusOf(error) })
    }
  }
}

async function receive(mount: Mount, request: Request): Promise<Response> {
  const { model, settings, runner } = mount
  const { place } = model
  const { headers } = request
  const verified = await verify(model, settings, request)
  const payload = parsePayload(verified.content, headers)
  const events = eventsOf(model, headers, payload)
  const expiresAt = Date.now() + settings.handlerTimeout
  const hasWork = events?.some(({ name }) => settings.handlers.get(name))
  const release = hasWork ? keepOpen((runner as IncludingRunner).direct, place, expiresAt) : ignore
  try {
    // A true delivery that cannot be read may be any of the events.
    await invalidate(mount, payload && events ? events : undefined, payload)
    if (!payload) throw new WebhookError('format', `${place}: the body is neither JSON nor a form`)
    if (!events) report(settings, new WebhookError('format', `${place}: the delivery names no event`))
    const received = { headers, payload, identity: identify(model.rules, verified, headers, payload) }
    return await handleEvents(mount, events ?? [], received, { expiresAt, release })
  } finally {
    release()
  }
}

async function handleEvents(
  mount: Mount,
  events: readonly EventModel[],
  received: Received,
  lease: Lease,
): Promise<Response> {
  let isRunning = false
  let narrowest: Reply | undefined
  for (const event of events) {
    const { state, reply } = await handleEvent(mount, event, received, lease)
    if (reply && reply.status >= 300) return toResponse(reply)
    isRunning ||= state === 'running'
    narrowest = reply ?? narrowest
  }
  // The first run may yet fail, so its repeat must not be acknowledged.
  if (isRunning) return Response.json({ error: 'running' }, { status: 503, headers: { 'retry-after': '30' } })
  return narrowest ? toResponse(narrowest) : new Response(null, { status: 204 })
}

async function handleEvent(
  { model: { place }, settings, runner, client }: Mount,
  event: EventModel,
  { headers, payload, identity }: Received,
  { expiresAt, release }: Lease,
): Promise<RunResult> {
  const handler = settings.handlers.get(event.name)
  if (!handler) {
    await readPayload(place, event, payload).catch((error: WebhookError) => report(settings, error))
    return { state: 'ran' }
  }
  let isLost = false
  function onLost(): void {
    const isHung = Date.now() >= expiresAt
    if (isHung) release()
    if (isLost) return
    isLost = true
    const reason = isHung ? 'ran past "handlerTimeout" and lost its lease' : 'lost its lease in Redis'
    const message = `${place}: the handler of ${event.name} ${reason}, so the delivery may be handled twice`
    report(settings, new WebhookError('lease', message))
  }
  const key = claimKey(place, runner.name, event.name, identity)
  const terms = { expiresAt, remember: settings.remember, onLost }
  const result = await runOnce((runner as IncludingRunner).direct, key, terms, async () => {
    const value = await readPayload(place, event, payload)
    try {
      return await replyOf(await handler(value, { id: identity.id, headers, client }))
    } catch (cause) {
      throw new WebhookError('handler', `${place}: the handler of ${event.name} failed`, { cause })
    }
  })
  if (result.state === 'done' && identity.lacksId) {
    const message = `${place}: a delivery of ${event.name} has no id and equals an earlier one, so it was skipped as a repeat`
    report(settings, new WebhookError('format', message))
  }
  return result
}

async function invalidate(
  { model, runner }: Mount,
  events: readonly EventModel[] | undefined,
  payload: Payload | undefined,
): Promise<void> {
  const drops = (events ?? [...model.events.values()]).flatMap((event) => event.drops)
  const targets = uniqueTargets(drops.flatMap((drop) => drop(events && payload?.value)))
  if (targets.length === 0) return
  await runner.invalidate(targets).catch((cause: unknown) => {
    throw new WebhookError('client', `${model.place}: the client could not invalidate`, { cause })
  })
}

/** A faulty listener changes no response. */
function report({ onError }: Settings, error: WebhookError): void {
  new Promise((resolve) => resolve(onError(error))).catch((failure: unknown) =>
    console.error(`A webhook's "onError" threw while it reported: ${error.message}`, failure),
  )
}
