import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { defineApi, endpoint } from '../../../src/index.ts'
import { fixtures } from '../../../src/testing.ts'
import { clientOf, connect } from '../../support/blog.ts'

const api = defineApi({
  name: 'pay',
  endpoints: {
    json: endpoint({ method: 'POST', path: '/charges' }),
    form: endpoint({ method: 'POST', path: '/charges', bodyFormat: 'form' }),
    multipart: endpoint({ method: 'POST', path: '/charges', bodyFormat: 'multipart' }),
    hook: endpoint({ method: 'POST', path: '/hooks/{token}' }),
  },
})

function folder() {
  const dir = mkdtempSync(join(tmpdir(), 'cards-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  return dir
}

const BODIES = [
  { card: { number: '4242424242424242', cvc: '737' }, amount: 1250 },
  { card: { number: 4242424242424242, cvc: 737 }, amount: 1250 },
  { number: '4242 4242 4242 4242', cvv: '737', amount: 1250 },
  { cardNumber: '4242000', securityCode: '737', amount: 1250 },
]

it.each(['json', 'form', 'multipart'].flatMap((format) => BODIES.map((body) => [format, body])))(
  'keeps card data out of logs and fixtures, and replays the call: %s %j',
  async (format, body) => {
    const dir = folder()
    const lines: string[] = []
    const write = (line) => lines.push(line)
    const { client, server } = await connect(api, () => body, {
      logger: { log: write, warn: write, error: write },
      logLevel: 'debug',
      transport: fixtures({ dir, name: 'a', mode: 'record' }),
    })
    await client[format]({ body })
    for (const output of [lines.join('\n'), readFileSync(join(dir, 'a.json'), 'utf8')]) {
      const text = output.replaceAll(server.url, '').replace(/"duration":[\d.]+|\d+ ms/g, '')
      expect(text).not.toMatch(/4242|737/)
      expect(text).toContain('1250')
    }
    const replay = clientOf(api, server.url, { transport: fixtures({ dir, name: 'a', mode: 'replay' }) })
    expect(await replay[format]({ body })).toMatchObject({ amount: 1250 })
  },
)

it('keeps an id that happens to pass the check digit', async () => {
  const dir = folder()
  const transport = fixtures({ dir, name: 'a', mode: 'record' })
  await (await connect(api, () => ({ orderId: '4242424242424242' }), { transport })).client.json()
  expect(readFileSync(join(dir, 'a.json'), 'utf8')).toContain('4242424242424242')
})

it.each(['abc12', '12345:a-long-secret'])('keeps the path secret %s out of a fixture', async (token) => {
  const dir = folder()
  const transport = fixtures({ dir, name: 'a', mode: 'record' })
  const { client, server } = await connect(api, () => ({ ok: true }), { transport })
  await client.hook({ params: { token } })
  expect(readFileSync(join(dir, 'a.json'), 'utf8')).toContain('/hooks/REDACTED"')
  const replay = clientOf(api, server.url, { transport: fixtures({ dir, name: 'a', mode: 'replay' }) })
  expect(await replay.hook({ params: { token: 'another-secret' } })).toEqual({ ok: true })
})

it('replays a file that holds card numbers and path secrets as they were sent', async () => {
  const dir = folder()
  const exchange = (path, body, json) => ({
    request: { method: 'POST', url: `http://127.0.0.1${path}`, body },
    response: { status: 200, headers: { 'content-type': 'application/json' }, json },
  })
  const exchanges = [
    exchange('/charges', { cvc: '123', number: '4242424242424242' }, { paid: true }),
    exchange('/charges', { cvc: '123', number: '4000000000000002' }, { paid: false }),
    exchange('/hooks/a-long-secret', undefined, { ok: true }),
  ]
  writeFileSync(join(dir, 'a.json'), JSON.stringify({ version: 1, exchanges }))
  const client = clientOf(api, 'http://127.0.0.1', {
    transport: fixtures({ dir, name: 'a', mode: 'replay' }),
  })
  expect(await client.json({ body: { number: '4000000000000002', cvc: '123' } })).toEqual({ paid: false })
  expect(await client.json({ body: { number: '4242424242424242', cvc: '123' } })).toEqual({ paid: true })
  expect(await client.hook({ params: { token: 'a-long-secret' } })).toEqual({ ok: true })
})
