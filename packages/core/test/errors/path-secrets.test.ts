import { inspect } from 'node:util'
import { describe, expect, it } from 'vitest'
import { defineApi, endpoint } from '../../src/index.ts'
import { connect } from '../support/blog.ts'
import { failureOf, reply } from '../support/server.ts'

const SECRET = '12345:s3cr3t-Value'

async function failing(path, params, method = 'POST') {
  const api = defineApi({ name: 'chat', endpoints: { send: endpoint({ method, path }) } })
  const output: unknown[] = []
  const write = (line) => output.push(line)
  const { client } = await connect(
    api,
    ({ url }, response) => reply(response, 404, { message: `no route for ${decodeURIComponent(url)}` }),
    { logger: { log: write, warn: write, error: write }, logLevel: 'debug' },
  )
  for (const name of ['request', 'response', 'error', 'invalidate']) client.$on(name, write)
  const error = await failureOf(client.send({ params }))
  return { error, printed: inspect([error, error.response.url, output], { depth: 9 }) }
}

describe('a secret in a path', () => {
  it.each([
    ['/hooks/{webhookToken}', { webhookToken: SECRET }, '/hooks/[redacted]'],
    ['/bot{token}/sendMessage', { token: SECRET }, '/bot[redacted]/sendMessage'],
    ['/hooks/{id}/{secret}.json', { id: 7, secret: SECRET }, '/hooks/7/[redacted].json'],
    ['/käse/{+token}', { token: `a/${SECRET}` }, '/k%C3%A4se/[redacted]'],
    ['/feed?t={apiKey}&v=2', { apiKey: SECRET }, '/feed?t=[redacted]&v=2'],
  ])('reaches no error, event or log: %s', async (path, params, shown) => {
    const { error, printed } = await failing(path, params)
    expect(error.url.replace(/^http:\/\/[^/]+/, '')).toBe(shown)
    expect(printed).not.toContain('s3cr3t')
  })

  it('leaves other placeholders readable', async () => {
    const { error } = await failing('/posts/{slug}', { slug: 'hello-world' }, 'GET')
    expect(error.message).toMatch(/no route for \/posts\/hello-world .*\/posts\/hello-world\)/)
  })
})
