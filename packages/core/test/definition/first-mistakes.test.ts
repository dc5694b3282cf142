import { expect, it } from 'vitest'
import { createClient, defineApi, DefinitionError, endpoint } from '../../src/index.ts'
import { createMock } from '../../src/testing.ts'

const api = defineApi({ name: 'shop', endpoints: { me: endpoint({ method: 'GET', path: '/me' }) } })
const baseUrl = 'https://shop.test'
const forgetful = (_, next) => next()
const passing = (request, next) => next(request)

it.each([
  ['last', [forgetful]],
  ['first', [forgetful, passing]],
])('refuses a next() without the request in the %s middleware', async (_, middleware) => {
  const transport = createMock()
  const call = createClient(api, { baseUrl, transport, middleware }).me()
  await expect(call).rejects.toThrow(DefinitionError)
  await expect(call).rejects.toThrow('next(request)')
  transport.assertNothingSent()
})

it('points to bearer() when auth is a bare token, without showing the token', async () => {
  const call = createClient(api, { baseUrl, transport: createMock(), auth: 'secret-token' }).me()
  await expect(call).rejects.toThrow('A token goes in bearer()')
  await expect(call).rejects.not.toThrow('secret-token')
})
