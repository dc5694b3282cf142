import { describeWith, type PythonApp, startDjango } from '@restwright/test-services'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { createClient, DefinitionError } from '../../src/index.ts'
import { failureOf } from '../support/server.ts'
import { bare, onBothTransports } from './support.ts'

describeWith('django', 'Django', () => {
  let django: PythonApp
  beforeAll(async () => {
    django = await startDjango(new URL('authors.py', import.meta.url))
  }, 60_000)
  afterAll(() => django.stop())

  onBothTransports('a POST', (connect) => {
    it('names the missing slash, and is not taken for a write', async () => {
      const client = connect(django.url)
      const error = await failureOf(client.$raw({ method: 'POST', path: '/authors', body: { name: 'Lost' } }))
      expect(error).toBeInstanceOf(DefinitionError)
      expect(error.message).toContain(`missing its trailing slash, as in ${django.url}/authors/`)
      expect((await client.$raw({ path: '/authors' })).text()).not.toContain('Lost')
    })

    it('follows a redirect to its result', async () => {
      const body = new URLSearchParams({ name: 'Ann' })
      const { data } = await connect(django.url).$raw({ method: 'POST', path: '/sign-up/', body })
      expect(data).toMatchObject({ name: 'Ann' })
    })
  })
})

function post(from: string, status: number, location: string) {
  const answers = [
    { status, headers: { location } },
    { status: 200, body: 'result' },
  ]
  const { origin, pathname, searchParams } = new URL(from)
  const client = createClient(bare, { baseUrl: origin, transport: { send: async () => answers.shift()! } })
  return client.$raw({ method: 'POST', path: pathname, query: Object.fromEntries(searchParams), body: {} })
}

it.each([
  ['http://a.test/x/', 301, '/x', 'must have no trailing slash'],
  ['http://a.test/x?token=hush-hush', 302, '/x/?token=hush-hush', 'missing its trailing slash'],
  ['http://a.test/x?a=1', 301, '/x/', 'missing its trailing slash'],
  ['http://a.test/x', 302, 'https://a.test/x', 'must use https'],
  ['http://a.test:8080/x', 301, 'https://a.test:8443/x', 'must use https'],
  ['https://a.test/x', 302, 'https://www.a.test/x', 'call https://www.a.test/x instead'],
  ['https://a.test/x', 301, 'https://b.test/x', 'call https://b.test/x instead'],
  ['https://a.test/Some/%78', 301, '/some/x', 'call https://a.test/some/x instead'],
])('refuses a POST to %s that %i moves to %s', async (from, status, location, advice) => {
  const { message } = await failureOf(post(from, status, location))
  expect(message).toContain(advice)
  expect(message).not.toContain('hush')
})

it.each([
  ['https://a.test/x', 302, '/x'],
  ['https://a.test/x?add=1', 302, '/x'],
  ['https://a.test/x', 302, '/x/5'],
  ['https://a.test/x', 302, '/x/?created=5'],
  ['https://a.test/x', 302, 'http://a.test/x'],
  ['https://a.test/x', 302, 'https://files.test/x'],
  ['https://a.test/x', 303, '/x/'],
  ['https://a.test/x', 307, '/x/'],
])('follows a POST to %s that %i sends to %s', async (from, status, location) => {
  expect((await post(from, status, location)).data).toBe('result')
})
