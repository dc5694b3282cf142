import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { defineApi, endpoint, entity, resource } from '../../src/index.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { failureOf, reply, serve } from '../support/server.ts'

const Stat = entity({ name: 'Stat', fields: { id: z.number().optional() } })
const api = defineApi({
  name: 'hub',
  retry: { attempts: 2, delay: 1, when: ({ response }) => response?.status === 202 || undefined },
  resources: {
    stats: resource({ path: '/stats', entity: Stat }),
  },
  endpoints: {
    wrapped: endpoint({ method: 'GET', path: '/wrapped', response: z.array(Stat), unwrap: 'items' }),
    declared: endpoint({ method: 'GET', path: '/declared', response: { 200: Stat, 202: undefined } }),
  },
})

describe.each(WAYS)('a read that still gets an empty 202, %s', (way) => {
  it.each([[undefined], [{}], [[]]])('throws when the body is %j', async (body) => {
    const server = await serve((_, response) => reply(response, 202, body))
    const client = await clientFor(way, api, server.url)
    for (const read of [() => client.stats.all(), () => client.stats.get(1), () => client.wrapped()])
      expect(await failureOf(read())).toMatchObject({ status: way === 'directly' ? 202 : 502 })
    expect(server.requests).toHaveLength(6)
  })

  it('resolves where the definition declares that status', async () => {
    const server = await serve((_, response) => reply(response, 202))
    expect(await (await clientFor(way, api, server.url)).declared()).toBeUndefined()
  })
})

describe('an empty 202', () => {
  const others = defineApi({
    name: 'hub',
    endpoints: {
      watch: endpoint({ method: 'GET', path: '/watch', events: Stat }),
      maybe: endpoint({ method: 'GET', path: '/maybe', response: z.array(z.number()).optional() }),
    },
  })
  const connect = async () =>
    clientFor('directly', others, (await serve((_, response) => reply(response, 202))).url)

  it('is not a stream without events', async () => {
    const stream = await (await connect()).watch()
    expect(await failureOf(stream[Symbol.asyncIterator]().next())).toMatchObject({ status: 202 })
  })

  it('is undefined where the schema allows that', async () => {
    expect(await (await connect()).maybe()).toBeUndefined()
  })
})
