import { Keyv } from 'keyv'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { defineApi, entity, ParseError, resource } from '../../src/index.ts'
import { failureOf, serve } from '../support/server.ts'
import { onBothTransports } from '../transport/support.ts'

const JSON_TYPE = 'application/json'
const text = '{"a":"é"}'
const utf16 = (content: string) => Buffer.from(content, 'utf16le')
const answering = (type: string | undefined, body: string | Buffer) =>
  serve((_, response) => response.writeHead(200, type ? { 'content-type': type } : {}).end(body))

onBothTransports('a response', (connect) => {
  it.each([
    ['a +json type', 'application/vnd.api+json', text],
    ['no type', undefined, text],
    ['a byte-order mark', JSON_TYPE, `\ufeff${text}`],
    ['a mark that contradicts the charset', `${JSON_TYPE}; charset=iso-8859-1`, `\ufeff${text}`],
    ['ISO-8859-1', `${JSON_TYPE}; charset=iso-8859-1`, Buffer.from(text, 'latin1')],
    ['an unknown charset', `${JSON_TYPE}; charset=utf8mb4`, text],
    ['UTF-16 with a mark', JSON_TYPE, utf16(`\ufeff${text}`)],
    ['UTF-16LE without one', JSON_TYPE, utf16(text)],
    ['UTF-16BE without one', undefined, utf16(text).swap16()],
    ['a form', 'application/x-www-form-urlencoded', 'a=%C3%A9'],
  ])('reads the same with %s', async (_, type, body) => {
    const server = await answering(type, body)
    expect((await connect(server.url).$raw({ path: '/' })).data).toEqual({ a: 'é' })
  })

  it('refuses JSON in a code page that it does not name, but not a real U+FFFD', async () => {
    const legacy = await answering(JSON_TYPE, Buffer.from(text, 'latin1'))
    expect(await failureOf(connect(legacy.url).$raw({ path: '/' }))).toBeInstanceOf(ParseError)
    const honest = await answering(JSON_TYPE, '["\ufffd"]')
    expect((await connect(honest.url).$raw({ path: '/' })).data).toEqual(['\ufffd'])
  })

  it('is read by responseFormat, else by the latest codec for its type', async () => {
    const codec = (name: string) => ({
      contentType: 'text/csv',
      decode: (body: any) => `${name} ${body.text()}`,
    })
    const client = connect((await answering('text/csv; header=absent', 'a,b')).url, {
      codecs: [codec('client')],
    })
    const read = async (options: object) => (await client.$raw({ path: '/', ...options })).data
    expect(await read({})).toBe('client a,b')
    expect(await read({ codecs: [codec('call')] })).toBe('call a,b')
    expect(await read({ responseFormat: 'text' })).toBe('a,b')
  })

  it('never rounds a whole number that is written with a point', async () => {
    const server = await answering(JSON_TYPE, '[9007199254740993.0, 9100000000000000.0, 0.12345678901234567]')
    const { data } = await connect(server.url).$raw({ path: '/' })
    expect(data).toEqual([9007199254740993n, 9.1e15, Number('0.12345678901234567')])
  })

  it('keeps the digits of a large integer in the entity, the cache, the next URL and the next body', async () => {
    const digits = '9007199254740993'
    const Item = entity({ name: 'Item', fields: { id: z.bigint(), parent: z.bigint() }, readonly: ['id'] })
    const api = defineApi({ name: 'a', resources: { items: resource({ path: '/items', entity: Item }) } })
    const server = await answering(JSON_TYPE, `{"id":${digits},"parent":-${digits}}`)
    const { items }: any = connect(
      server.url,
      { cache: { ttl: 60_000, store: new Keyv(), storeTimeout: 10_000 } },
      api,
    )
    await items.get(1)
    const cached = await items.get(1)
    expect(cached.id).toBe(BigInt(digits))
    await items.update(cached.id, { parent: cached.parent })
    expect(server.lines()).toEqual(['GET /items/1', `PATCH /items/${digits}`])
    expect(server.requests[1]!.text).toBe(`{"parent":-${digits}}`)
  })
})
