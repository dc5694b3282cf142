import { toBytes } from '../util/text/bytes.ts'
import { formOf, readBody } from './body.ts'
import type { WebhookModel } from './define-webhook.ts'
import type { Settings } from './options.ts'
import { sign } from './scheme.ts'
import { WebhookError } from './webhook-error.ts'

/** What the signature covers. Nothing else of the body may be read. */
export interface Verified {
  readonly content: Uint8Array
  /** The content, or the text that the sender signs in its place. */
  readonly signed: Uint8Array
  readonly id: string | undefined
  readonly time: string | undefined
}

export async function verify(
  { place, rules }: WebhookModel,
  { keys, maxBytes, tolerance, url }: Settings,
  request: Request,
): Promise<Verified> {
  const { signatures, ...stamp } = rules.read(request.headers)
  if (signatures.length === 0)
    throw new WebhookError('signature', `${place}: no signature in ${rules.header}`)
  if (rules.preamble && !/^\d{1,13}$/.test(stamp.time ?? ''))
    throw new WebhookError('signature', `${place}: the signature has no time`)
  const body = await readBody(request, maxBytes).catch(() => {
    throw new WebhookError('format', `${place}: the body broke off`)
  })
  if (!body) throw new WebhookError('size', `${place}: the body is larger than "maxBytes" (${maxBytes})`)
  const field = rules.signsFormField ? formOf(body, request.headers)?.get('payload') : undefined
  const content = typeof field === 'string' ? toBytes(field) : body
  const messages = rules.messages?.(publicUrlOf(request, url), request.headers, body) ?? [content]
  const signed = messages.find((message) =>
    keys
      .map((key) => sign(rules, key, stamp, message))
      .some((right) => signatures.some((given) => equalInConstantTime(right, given))),
  )
  if (!signed) {
    const advice = rules.messages ? ' and the URL; behind a proxy, set "url" to the public URL' : ''
    throw new WebhookError('signature', `${place}: the signature does not match the secret${advice}`)
  }
  if (rules.preamble && Math.abs(Date.now() - toMilliseconds(stamp.time!)) > tolerance)
    throw new WebhookError('age', `${place}: the signed time is further from now than "tolerance"`)
  return { content, signed, id: stamp.id, time: stamp.time }
}

/** The request supplies the query, and the path where only an origin is configured. */
function publicUrlOf(request: Request, configured: URL | undefined): URL {
  const own = new URL(request.url)
  if (!configured) return own
  const path = configured.pathname === '/' ? own.pathname : configured.pathname
  return new URL(configured.origin + path + (own.search || configured.search))
}

function toMilliseconds(time: string): number {
  return Number(time) * (time.length === 13 ? 1 : 1000)
}

/** The time depends only on the length of `right`, which is no secret. */
function equalInConstantTime(right: string, given: string): boolean {
  if (right.length !== given.length) return false
  let difference = 0
  for (let index = 0; index < right.length; index++)
    difference |= right.charCodeAt(index) ^ given.charCodeAt(index)
  return difference === 0
}
