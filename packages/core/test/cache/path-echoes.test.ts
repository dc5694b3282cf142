import { expect, it } from 'vitest'
import { defineApi, endpoint } from '../../src/index.ts'
import { connect } from '../support/blog.ts'

it.each([
  ['key', 1],
  ['token', 2],
])(
  'a shared store keeps a response that repeats {%s} only if that is no credential',
  async (name, requests) => {
    const values = new Map()
    const store = {
      getMany: async (keys) => keys.map((key) => values.get(key)),
      set: async (key, value) => void values.set(key, value),
    }
    const get = endpoint({ method: 'GET', path: `/issues/{${name}}` })
    const api = defineApi({ name: 'tracker', endpoints: { get } })
    const { client, server } = await connect(api, ({ url }) => ({ url }), { cache: { ttl: 60_000, store } })
    const input = { params: { [name]: 'PROJECT-1234' } }
    await client.get(input)
    await client.get(input)
    expect(server.requests).toHaveLength(requests)
  },
)
