import type { Client } from '@restwright/core'
import { createGatewayHandler, createNodeGatewayHandler } from '@restwright/core/gateway'
import { defineWebhook, signatures, webhookHandler } from '@restwright/core/webhooks'
import * as z from 'zod'
import { blog } from './sdk.js'

type Blog = Client<typeof blog>

export const SECRET = 'whsec_dGVzdA=='
export const blogWebhook = defineWebhook({
  name: 'posts',
  api: blog,
  signature: signatures.standard(),
  events: { 'post.updated': { schema: z.object({ id: z.number() }), invalidates: ['/posts/{id}'] } },
})

export const receive = (client: Blog) => webhookHandler(blogWebhook, { client, secret: SECRET })
export const serveWeb = (client: Blog) => createGatewayHandler(client, { expose: { posts: ['get'] } })
export const serveNode = (client: Blog) => createNodeGatewayHandler(client, { expose: { posts: ['get'] } })
