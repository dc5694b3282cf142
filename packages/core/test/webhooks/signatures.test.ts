import { createHmac } from 'node:crypto'
import { inspect } from 'node:util'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { signatures } from '../../src/webhooks.ts'
import { mount, SECRET } from './support.ts'

afterEach(() => vi.useRealTimers())

const OTHER = 'whsec_b3RoZXIgc2VjcmV0IG9mIDI0IGJ5dGVz'
const parts = { event: { header: 'x-event' }, id: { header: 'x-id' } }
const TIMED = {
  standard: signatures.standard(),
  stripe: signatures.stripe(),
  slack: signatures.slack(),
  'timed hmac': signatures.hmac({ header: 'x-sig', timestamp: { header: 'x-time' }, ...parts }),
}
const ALL = {
  ...TIMED,
  github: signatures.github(),
  gitea: signatures.gitea(),
  shopify: signatures.shopify(),
  hmac: signatures.hmac({ header: 'x-sig', algorithm: 'sha512', encoding: 'base64', ...parts }),
}

describe('signatures made elsewhere', () => {
  it.each(['webhook', 'svix'])("accepts Standard Webhooks' test vector under %s-*", async (family) => {
    vi.setSystemTime(1614265330_000)
    const { post, handled } = mount({ signature: signatures.standard({ event: 'changed' }) })
    const headers = {
      [`${family}-id`]: 'msg_p5jXN8AQM9LWM0D4loKWxJek',
      [`${family}-timestamp`]: '1614265330',
      [`${family}-signature`]: 'v1a,AAAA v1,AAAA v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=',
    }
    const body = '{"test": 2432232314}'
    expect(await post({ headers: { ...headers, [`${family}-id`]: 'msg_2' }, body })).toBe(401)
    expect([await post({ headers, body }), handled]).toEqual([204, [{ test: 2432232314 }]])
  })

  it("passes GitHub's test vector, whose body is not JSON, on to the parser", async () => {
    const { post } = mount({ signature: signatures.github(), secret: "It's a Secret to Everybody" })
    const headers = {
      'x-hub-signature-256': 'sha256=757107ea0eb2509fc211221cce984b8a37570b6d7586c22c46f4379c8b043e17',
    }
    expect(await post({ headers, body: 'Hello, World!' })).toBe(400)
    expect(await post({ headers, body: 'Hello, World?' })).toBe(401)
  })

  it("reads Stripe's header, keyed by the whole secret, and ignores v0", async () => {
    const { post } = mount({ signature: signatures.stripe() })
    const [time, body] = [Math.floor(Date.now() / 1000), '{"id":"evt_1","type":"changed"}']
    const digest = createHmac('sha256', SECRET).update(`${time}.${body}`).digest('hex')
    const signed = (header) => post({ headers: { 'stripe-signature': header }, body })
    expect(await signed(`t=${time},v1=00,v1=${digest},v0=00`)).toBe(204)
    for (const header of [`t=${time},v0=${digest}`, `v1=${digest}`, `t=${time + 1},v1=${digest}`, 't=x,v1='])
      expect(await signed(header)).toBe(401)
  })

  it('takes a prefix, a preamble and digits in upper case', async () => {
    const timestamp = { header: 'x-time', preamble: (time) => `v0:${time}:` }
    const signature = signatures.hmac({
      header: 'x-sig',
      prefix: 'v0=',
      timestamp,
      event: 'changed',
      id: 'body',
    })
    const { post, handled } = mount({ signature })
    const [time, body] = [String(Date.now()), 'text=a+b']
    const digest = createHmac('sha256', SECRET).update(`v0:${time}:${body}`).digest('hex').toUpperCase()
    const type = 'application/x-www-form-urlencoded'
    await post({ headers: { 'x-sig': `v0=${digest}`, 'x-time': time, 'content-type': type }, body })
    expect(handled).toEqual([{ text: 'a b' }])
  })

  it.each(['github', 'gitea'])('reads a form as %s signs it', async (name) => {
    const { sign, post, handled } = mount({ signature: ALL[name] })
    const payload = { title: 'a+b & é' }
    const delivery = sign({ payload, form: true })
    const signed = name === 'gitea' ? JSON.stringify(payload) : delivery.body
    expect(Object.values(delivery.headers).join()).toContain(
      createHmac('sha256', SECRET).update(signed).digest('hex'),
    )
    expect([await post(delivery), handled]).toEqual([204, [payload]])
  })
})

describe.each(Object.entries(ALL))('%s', (_, signature) => {
  it('accepts either secret of a rotation', async () => {
    const { send, handled } = mount({ signature, secret: [SECRET, undefined, OTHER] })
    expect([await send(), await send({ secret: OTHER }), handled.length]).toEqual([204, 204, 2])
  })

  it('refuses another secret, a changed body and no signature, and tells of no secret', async () => {
    const { send, sign, post, paths, handled, errors } = mount({ signature })
    const delivery = sign()
    const statuses = [
      await send({ secret: OTHER }),
      await post({ ...delivery, body: `${delivery.body} ` }),
      await post({ body: delivery.body }),
    ]
    expect([statuses, paths, handled]).toEqual([[401, 401, 401], [], []])
    expect(errors.map(({ reason }) => reason)).toEqual(['signature', 'signature', 'signature'])
    expect(inspect(errors.map((error) => error.toJSON()))).not.toMatch(/[\w+/]{30}/)
  })
})

it.each(Object.entries(TIMED))(
  '%s refuses a time too far in the past or the future',
  async (_, signature) => {
    const { send, errors } = mount({ signature })
    const at = (minutes) => send({ at: new Date(Date.now() + minutes * 60_000) })
    expect([await at(-6), await at(7), await at(-2)]).toEqual([401, 401, 204])
    expect(errors.map(({ reason }) => reason)).toEqual(['age', 'age'])
  },
)

it('refuses a body past the limit, and stops reading it', async () => {
  const { sign, post, send } = mount({ maxBytes: 100 })
  expect(await send({ payload: `{"type":"changed"}`.padEnd(100) })).toBe(204)
  expect(await send({ payload: `{"type":"changed"}`.padEnd(101) })).toBe(413)
  const cancel = vi.fn()
  const body = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(60)), cancel })
  expect(await post({ ...sign(), body, duplex: 'half' })).toBe(413)
  expect(cancel).toHaveBeenCalled()
})

it.each([
  [{ secret: undefined }, '"secret" is not set'],
  [{ secret: ['', undefined] }, '"secret" is not set'],
  [{ secret: 'whsec_' }, 'must be base64'],
  [{ secret: 'not base64!' }, /must be base64, after an optional "whsec_"$/],
  [{ on: { chagned() {} } }, '"chagned" is not one of changed'],
  [{ tolerance: Number.NaN }, '"tolerance" must be a number'],
  [{ client: {} }, '"client" must come from createClient()'],
  [{ events: { changed: { invalidates: ['/posts/:id'] } } }, 'write the placeholders'],
  [{ events: { changed: { invalidates: ['/posts/{id'] } } }, 'write the placeholders'],
  [{ events: { changed: { invalidates: '/posts' } } }, 'must be an array'],
])('refuses %j at the start', (options, message) => {
  expect(() => mount(options)).toThrow(message)
})
