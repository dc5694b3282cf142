import { expect, it } from 'vitest'
import { z } from 'zod'
import { defineApi, entity, resource } from '../../src/index.ts'
import { connect } from '../support/blog.ts'

const User = entity({
  name: 'User',
  fields: { id: z.number(), login: z.string(), role: z.string().default('guest'), password: z.string() },
  readonly: ['id'],
  writeOnly: ['password'],
  check: {
    create: ({ login, password }) => (login === password ? { password: 'is the login' } : undefined),
    update: ({ login }) => (login === undefined ? undefined : { login: 'cannot change' }),
  },
})
const api = defineApi({ name: 'app', resources: { users: resource({ path: '/users', entity: User }) } })
const route = () => ({ id: 1, login: 'ann', password: 'echoed' })

it('sends a write-only field and never reads it, and fills a default both ways', async () => {
  const { client, server } = await connect(api, route)
  expect(await client.users.create({ login: 'ann', password: 'p' })).toEqual({
    id: 1,
    login: 'ann',
    role: 'guest',
  })
  expect(server.requests[0].json).toEqual({ login: 'ann', password: 'p', role: 'guest' })
})

it('holds a create and an update to their own rules, in a draft too', async () => {
  const { client } = await connect(api, route)
  await expect(client.users.create({ login: 'a', password: 'a' })).rejects.toMatchObject({
    fieldErrors: { password: ['is the login'] },
  })
  await expect(client.users.update(1, { login: 'b' })).rejects.toMatchObject({
    fieldErrors: { login: ['cannot change'] },
  })
  const draft = client.users.edit(await client.users.get(1))
  draft.values.role = 'admin'
  expect(await draft.save()).toBe(true)
})
