import { expect, it } from 'vitest'
import { z } from 'zod'
import { createGatewayHandler } from '../../src/gateway.ts'
import { createGatewayClient, defineApi, endpoint, poll } from '../../src/index.ts'
import { clientOf } from '../support/blog.ts'
import { failureOf, reply, serve } from '../support/server.ts'

const job = poll({
  header: 'azure-asyncoperation',
  status: z.object({ status: z.string() }),
  done: ({ status }) => status === 'Succeeded',
})
const api = defineApi({
  name: 'azure',
  endpoints: { remove: endpoint({ method: 'DELETE', path: '/vm', job }) },
})

async function clientsFor(status: number) {
  const upstream = await serve((_, response) => reply(response, status))
  const direct = clientOf(api, upstream.url)
  const handler = createGatewayHandler(direct, { expose: { remove: true }, onError() {} })
  const fetch = (url: string, init: RequestInit) => handler(new Request(url, init))
  return [direct, createGatewayClient(api, { url: 'http://app', fetch })]
}

it.each([200, 204])('a job is done when an empty %i has no URL to poll', async (status) => {
  for (const client of await clientsFor(status)) expect(await client.remove()).toBeUndefined()
})

it('a 202 with no URL to poll throws, and says that the write stands', async () => {
  for (const client of await clientsFor(202)) expect((await failureOf(client.remove())).written).toBeDefined()
})

it('an empty response from which no job can be named throws, and says that the write stands', async () => {
  const status = endpoint({ method: 'GET', path: '/tasks/{id}', response: z.object({ id: z.number() }) })
  const byTask = poll({ status, input: ({ id }) => ({ params: { id } }), done: () => true })
  const endpoints = { start: endpoint({ method: 'POST', path: '/tasks', job: byTask }) }
  const upstream = await serve((_, response) => reply(response, 204))
  const error = await failureOf(clientOf(defineApi({ name: 'tasks', endpoints }), upstream.url).start())
  expect(error).toMatchObject({ name: 'ParseError', written: {} })
})

it('an abort, a deadline or a close after a 202 says that the write stands', async () => {
  const controller = new AbortController()
  let onPoll = () => controller.abort()
  const upstream = await serve(({ method }, response) => {
    if (method === 'GET') onPoll()
    reply(response, 202, undefined, { 'azure-asyncoperation': '/operations/1' })
  })
  const client = clientOf(api, upstream.url)
  const errors = [
    await failureOf(client.remove({ signal: controller.signal })),
    await failureOf(client.remove({ deadline: 1000 })),
  ]
  onPoll = () => void client.$close()
  errors.push(await failureOf(client.remove()))
  expect(errors.map(({ name, written }) => written && name)).toEqual([
    'AbortError',
    'TimeoutError',
    'ConnectionError',
  ])
})
