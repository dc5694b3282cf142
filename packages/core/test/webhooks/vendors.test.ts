import { afterEach, describe, expect, it, vi } from 'vitest'
import { signatures } from '../../src/webhooks.ts'
import { mount } from './support.ts'

afterEach(() => vi.useRealTimers())

const FORM = { 'content-type': 'application/x-www-form-urlencoded' }

describe('Slack', () => {
  const signature = signatures.slack()

  it('accepts the example in "Verifying requests from Slack", and no other time', async () => {
    vi.setSystemTime(1531420618_000)
    const secret = '8f742231b10e8888abcd99yyyzzz85a5'
    const { post, handled, errors } = mount({ signature, secret, events: { '/webhook-collect': {} } })
    const body =
      'token=xyzz0WbapA4vBCDEFasx0q6G&team_id=T1DC2JH3J&team_domain=testteamnow&channel_id=G8PSS9T3V&channel_name=foobar&user_id=U2CERLKJA&user_name=roadrunner&command=%2Fwebhook-collect&text=&response_url=https%3A%2F%2Fhooks.slack.com%2Fcommands%2FT1DC2JH3J%2F397700885554%2F96rGlfmibIGlgcZRskXaIFfN&trigger_id=398738663015.47445629121.803a0bc887a14d10d2c447fce8b6703c'
    const headers = {
      ...FORM,
      'x-slack-request-timestamp': '1531420618',
      'x-slack-signature': 'v0=a2114d57b48eac39b9ad189dd8316235a7b4a8d21a10bd27519666489c69b503',
    }
    expect([await post({ headers, body }), await post({ headers, body }), errors]).toEqual([204, 204, []])
    expect(handled).toMatchObject([{ user_name: 'roadrunner' }])
    expect(await post({ headers: { ...headers, 'x-slack-request-timestamp': '1531420619' }, body })).toBe(401)
  })

  it('names an event by its envelope and its inner type, and knows a retry by event_id', async () => {
    const on = { event_callback: vi.fn(), app_mention: vi.fn(), message: vi.fn() }
    const { send } = mount({ signature, events: { event_callback: {}, app_mention: {}, message: {} }, on })
    const delivery = { event: 'event_callback', id: 'Ev1', payload: { event: { type: 'app_mention' } } }
    await send(delivery)
    await send({ ...delivery, at: new Date(Date.now() - 60_000) })
    expect(Object.values(on).map((handler) => handler.mock.calls.length)).toEqual([1, 1, 0])
  })

  it('gets the challenge each time that it repeats url_verification', async () => {
    const on = { url_verification: ({ challenge }) => Response.json({ challenge }) }
    const { handler, sign } = mount({ signature, events: { url_verification: {} }, on })
    const payload = '{"type":"url_verification","challenge":"abc"}'
    const now = Date.now()
    for (const at of [now, now, now + 5000]) {
      const response = await handler(new Request('http://127.0.0.1/', sign({ payload, at: new Date(at) })))
      expect([response.status, await response.json()]).toEqual([200, { challenge: 'abc' }])
    }
  })
})

describe('Shopify', () => {
  // Shopify's docs have no worked example. This is the test vector of its library shopify-api-php.
  it("accepts its library's test vector, once for each X-Shopify-Webhook-Id", async () => {
    const events = { 'products/update': {} }
    const { post, handled } = mount({ signature: signatures.shopify(), secret: 'steffi', events })
    const send = (id, body = '{"foo":"bar"}') =>
      post({
        headers: {
          'x-shopify-hmac-sha256': '/Redz4YXHLnSmmSN8grr5/Jl/Ua3d7yX3iWbjb8R8wo=',
          'x-shopify-topic': 'products/update',
          'x-shopify-webhook-id': id,
        },
        body,
      })
    expect([await send('a'), await send('a'), await send('b'), await send('c', '{}')]).toEqual([
      204, 204, 204, 401,
    ])
    expect(handled).toEqual([{ foo: 'bar' }, { foo: 'bar' }])
  })
})

describe('Twilio', () => {
  function twilio(options = {}) {
    const mounted = mount({ signature: signatures.twilio(), secret: '12345', ...options })
    const to = async (url, signature, body, headers: object = FORM) => {
      const init = { method: 'POST', headers: { ...headers, 'x-twilio-signature': signature }, body }
      return (await mounted.handler(new Request(url, init))).status
    }
    return { ...mounted, to }
  }
  const call = (from) =>
    `Digits=1234&To=%2B18005551212&From=%2B${from}&Caller=%2B${from}&CallSid=CA1234567890ABCDE`
  const EXAMPLE = ['L/OH5YylLD5NRKLltdqwSvS0BnU=', call('14158675310')] as const
  const LIBRARY_URL = 'https://mycompany.com/myapp.php?foo=1&bar=2'

  it('accepts the example in its security docs, and no other URL or field', async () => {
    const { to, handled } = twilio()
    const url = 'https://example.com/myapp.php?foo=1&bar=2'
    expect(await to(url, ...EXAMPLE)).toBe(204)
    expect(handled).toMatchObject([{ Digits: '1234', To: '+18005551212' }])
    expect([await to(`${url}3`, ...EXAMPLE), await to(url, EXAMPLE[0], `${EXAMPLE[1]}&a=1`)]).toEqual([
      401, 401,
    ])
  })

  it.each(['https://example.com', 'https://example.com/myapp.php'])(
    'works behind a proxy with url %s',
    async (url) => {
      const inner = 'http://127.0.0.1:3000/myapp.php?foo=1&bar=2'
      expect([await twilio().to(inner, ...EXAMPLE), await twilio({ url }).to(inner, ...EXAMPLE)]).toEqual([
        401, 204,
      ])
    },
  )

  it("accepts twilio-python's vectors for ports and repeated fields", async () => {
    const { to, handled } = twilio()
    const body = call('14158675309')
    expect(await to(LIBRARY_URL.replace('.com', '.com:1234'), 'RSOYDt4T1cUTdK1PDd93/VVr8B8=', body)).toBe(204)
    expect(await to(LIBRARY_URL, 'kvajT1Ptam85bY51eRf/AJRuM3w=', body)).toBe(204)
    const repeated = 'Sid=CA123&SidAccount=AC123&Digits=5678&Digits=1234'
    expect(await to(LIBRARY_URL, 'IK+Dwps556ElfBT0I3Rgjkr1wJU=', repeated)).toBe(204)
    expect(handled.at(-1).Digits).toEqual(['5678', '1234'])
  })

  it('accepts JSON only if the URL has its hash', async () => {
    const { to, sign } = twilio()
    const json = { 'content-type': 'application/json' }
    const url = `${LIBRARY_URL}&bodySHA256=0a1ff7634d9ab3b95db5c9a2dfe9416e41502b283a80c7cf19632632f96e6620`
    const signature = 'a9nBmqA0ju/hNViExpshrM61xv4='
    expect(await to(url, signature, '{"property": "value", "boolean": true}', json)).toBe(204)
    expect(await to(url, signature, '{}', json)).toBe(401)
    const ofUrlAlone = sign({ url: LIBRARY_URL, payload: {} }).headers['x-twilio-signature']
    expect(await to(LIBRARY_URL, ofUrlAlone, '{"a":1}', json)).toBe(401)
  })

  it('names events by a field, and needs one where several are declared', async () => {
    const events = { sent: {}, delivered: {} }
    expect(() => twilio({ events })).toThrow('declare only one')
    const { send, handled } = twilio({
      events,
      signature: signatures.twilio({ event: { field: 'MessageStatus' } }),
    })
    await send({ secret: '12345', url: 'http://127.0.0.1/', event: 'sent', payload: { MessageSid: 'SM1' } })
    expect(handled).toEqual([{ MessageSid: 'SM1', MessageStatus: 'sent' }])
  })
})
