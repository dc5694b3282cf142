import { describeWith, startFastApi } from '@restwright/test-services'
import { beforeAll, expect, it } from 'vitest'
import { z } from 'zod'
import { createClient, defineApi, endpoint, entity } from '../../src/index.ts'

const Chunk = entity({ name: 'Chunk', fields: { deltaText: z.string() }, naming: 'snake_case' })
const api = defineApi({
  name: 'chat',
  endpoints: {
    chat: endpoint({ method: 'POST', path: '/chat', body: z.object({ prompt: z.string() }), events: Chunk }),
    open: endpoint({ method: 'GET', path: '/open', response: z.number() }),
  },
})

describeWith('fastapi', 'SSE from FastAPI', () => {
  let client
  beforeAll(async () => {
    const server = await startFastApi(new URL('chat.py', import.meta.url))
    client = createClient(api, { baseUrl: server.url })
    return () => client.$close().then(server.stop)
  }, 60_000)

  async function read(prompt, words = []) {
    for await (const { deltaText } of await client.chat({ body: { prompt } })) words.push(deltaText)
    return words
  }

  it('gives each event', async () => {
    expect(await read('héllo 🌍')).toEqual(['héllo', '🌍'])
  })

  it('throws where the server fails midway', async () => {
    await expect(read('one crash')).rejects.toMatchObject({ code: 'CONNECTION' })
  })

  it("ends the server's generator on break", async () => {
    for await (const _ of await client.chat({ body: { prompt: 'one hang' } })) {
      expect(await client.open()).toBe(1)
      break
    }
    await expect.poll(() => client.open(), { timeout: 20_000 }).toBe(0)
  })
})
