import type { Client } from '@restwright/core'
import { defineWebhook, signatures, webhookHandler } from '@restwright/core/webhooks'
import { expectTypeOf, it } from 'vitest'
import * as z from 'zod'
import { Webhook } from '../../src/index.ts'
import { blog } from '../support/blog.ts'

const webhook = defineWebhook({
  name: 'posts',
  api: blog,
  signature: signatures.stripe(),
  events: { saved: { schema: z.object({ id: z.number() }) }, ping: {} },
})
declare const client: Client<typeof blog>

it("types a handler by its event's schema", () => {
  webhookHandler(webhook, {
    client,
    secret: '',
    on: {
      saved: (payload) => expectTypeOf(payload).toEqualTypeOf<{ id: number }>(),
      ping: (payload) => expectTypeOf(payload).toBeUnknown(),
    },
  })
  Webhook(webhook, {
    useFactory: (secret: string) => ({
      secret,
      on: { saved: (payload) => expectTypeOf(payload).toEqualTypeOf<{ id: number }>() },
    }),
  })
  // @ts-expect-error -- no such event
  Webhook(webhook, { secret: '', on: { lost: () => {} } })
})
