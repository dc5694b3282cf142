import { createGatewayClient, defineApi, endpoint, ParseError } from '@restwright/core'
import { map } from 'rxjs'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { PLATFORMS, rejection, startGateway } from '../support/servers.ts'

const api = defineApi({
  name: 'any',
  endpoints: { read: endpoint({ method: 'GET', path: '/read', response: z.unknown() }) },
})
const RESULTS = [
  { id: 1, data: { id: 2 } },
  { data: { data: 1 } },
  { data: [1] },
  {},
  [{ id: 1 }],
  [],
  42,
  null,
]

describe.each(PLATFORMS)("an interceptor around a gateway's results on %s", (platform) => {
  async function start(change) {
    const started = await startGateway(platform, api, { expose: { read: true } }, {}, (app) =>
      app.useGlobalInterceptors({ intercept: (_context, next) => next.handle().pipe(map(change)) }),
    )
    const read = (result, client = started.client) => {
      started.upstream.answer = () => ({ body: JSON.stringify(result) })
      return client.read()
    }
    return { ...started, read }
  }

  test.each([
    ['data', (data) => ({ data })],
    ['result', (result) => ({ id: 'r-1', success: true, result })],
    ['body.data', (data) => ({ body: { data } })],
  ])('is named when it wraps them in %s', async (key, wrap) => {
    const { read } = await start(wrap)
    for (const result of RESULTS) {
      const error = await rejection(read(result))
      expect(error).toBeInstanceOf(ParseError)
      expect(error.message).toMatch(new RegExp(`wrapped in "${key}".*interceptor`))
    }
  })

  test('is not suspected where a result has a data key of its own', async () => {
    const { read } = await start((result) => result)
    for (const result of RESULTS) expect(await read(result)).toEqual(result)
  })

  test('may add and remove fields', async () => {
    const { read } = await start((result) => ({ ...result, secret: undefined, traceId: 't' }))
    const parent = { id: 2, secret: 's', parent: null }
    expect(await read({ id: 1, secret: 's', parent })).toEqual({ id: 1, parent, traceId: 't' })
  })

  test('still shapes the body, for a caller that unwraps it', async () => {
    const { read, url } = await start((data) => ({ data }))
    const unwrap = async (...request) => {
      const answer = await fetch(...request)
      return Response.json((await answer.json()).data, { headers: answer.headers })
    }
    expect(await read({ id: 1 }, createGatewayClient(api, { url, fetch: unwrap }))).toEqual({ id: 1 })
    expect(await (await fetch(`${url}/read`)).text()).toBe('{"data":{"id":1}}')
  })
})
