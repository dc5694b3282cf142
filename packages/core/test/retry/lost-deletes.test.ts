import { describe, expect, it, onTestFinished } from 'vitest'
import { z } from 'zod'
import { bearer, createGatewayClient, defineApi, endpoint, NotFoundError, resource } from '../../src/index.ts'
import { Post } from '../support/blog.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { reply, serve } from '../support/server.ts'

const api = defineApi({
  name: 'a',
  resources: { posts: resource({ path: '/posts', entity: Post }) },
  endpoints: { purge: endpoint({ method: 'DELETE', path: '/trash', response: z.object({ n: z.number() }) }) },
})

describe.each(WAYS)('a DELETE, %s', (way) => {
  async function answering(answers: (number | 'reset' | 'silence')[], options = {}) {
    const left = [...answers]
    const server = await serve((_, response) => {
      const answer = left.shift()!
      if (answer === 'reset') response.destroy()
      else if (answer !== 'silence') reply(response, answer)
    })
    return {
      left,
      client: await clientFor(way, api, server.url, { retry: { backoff: 'immediate' }, ...options }),
    }
  }

  it.each([[[504, 404]], [[502, 410]], [['reset', 404]], [[504, 429, 404]]] as const)(
    'resolves after %j',
    async (answers) => {
      const { client, left } = await answering([...answers, ...answers])
      expect([await client.posts.delete(1), await client.purge(), left]).toEqual([undefined, undefined, []])
    },
  )

  it('resolves after a time-out', async () => {
    const { client } = await answering(['silence', 404, 404], { timeout: 500 })
    await expect(client.posts.delete(1)).resolves.toBeUndefined()
  })

  it('resolves when its token was renewed in between', async () => {
    const auth = bearer({ getToken: () => 'old', refreshToken: () => 'new' })
    const { client, left } = await answering([504, 401, 404], { auth })
    expect([await client.posts.delete(1), left]).toEqual([undefined, []])
  })

  it.each([[[404]], [[429, 404]]])('fails after %j, which deleted nothing', async (answers) => {
    const { client } = await answering(answers)
    await expect(client.posts.delete(1)).rejects.toThrow(NotFoundError)
  })

  it('is the only method that a 404 satisfies', async () => {
    const { client } = await answering([504, 404])
    await expect(client.posts.get(1)).rejects.toThrow(NotFoundError)
  })
})

it("resolves when the gateway's own answer was lost", async () => {
  const gateway = await serve((_, response) =>
    gateway.requests.length === 1
      ? response.destroy()
      : reply(response, 404, { code: 'NOT_FOUND', message: '' }),
  )
  const client = createGatewayClient(api, { url: gateway.url })
  onTestFinished(() => client.$close())
  expect([await client.posts.delete(1), gateway.requests.length]).toEqual([undefined, 2])
})
