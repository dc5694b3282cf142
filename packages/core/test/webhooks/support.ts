import { onTestFinished, vi } from 'vitest'
import * as z from 'zod'
import { createClient, defineApi, entity, resource } from '../../src/index.ts'
import { signDelivery } from '../../src/testing.ts'
import { defineWebhook, signatures, webhookHandler } from '../../src/webhooks.ts'
import { gate } from '../support/server.ts'

export const SECRET = 'whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw'
export const Post = z.object({ id: z.number(), title: z.string() })
export const blog = defineApi({
  name: 'blog',
  resources: { posts: resource({ path: '/posts', entity: entity({ fields: Post.shape }) }) },
})

const EVENTS = { changed: { invalidates: ['/posts/{post.id}'] } }

/** A mounted webhook that records what it invalidates, handles and reports. */
export function mount({
  signature = signatures.standard(),
  events = EVENTS,
  clientOptions = {},
  ...options
}: any = {}) {
  const client = createClient(blog, { baseUrl: 'http://127.0.0.1', ...clientOptions })
  onTestFinished(() => client.$close())
  const webhook = defineWebhook({ name: 'posts', api: blog, signature, events })
  const [paths, handled, errors]: any[][] = [[], [], []]
  client.$on('invalidate', (event) => paths.push(...event.paths))
  const on = Object.fromEntries(Object.keys(events).map((name) => [name, (value) => handled.push(value)]))
  const onError = (error) => errors.push(error)
  const handler = webhookHandler(webhook, { client, secret: SECRET, on, onError, ...options })
  const sign = (delivery = {}) =>
    signDelivery(webhook, { secret: SECRET, event: 'changed', payload: { post: { id: 7 } }, ...delivery })
  const post = async (init) =>
    (await handler(new Request('http://127.0.0.1/', { method: 'POST', ...init }))).status
  const send = (delivery = {}) => post(sign(delivery))
  return { client, webhook, handler, paths, handled, errors, sign, post, send }
}

/** A handler whose first run does `first`, which by default never ends. */
export function slowHandler(first: any = () => new Promise(() => {})) {
  const { open, opened } = gate()
  return { started: opened, changed: vi.fn().mockImplementationOnce((...args) => (open(), first(...args))) }
}
