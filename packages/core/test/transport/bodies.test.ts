import { expect, it } from 'vitest'
import { z } from 'zod'
import { AuthError, defineApi, endpoint, entity, InputError } from '../../src/index.ts'
import { failureOf, serve } from '../support/server.ts'
import { formOf, onBothTransports } from './support.ts'

const post = { method: 'POST', path: '/' }
const OCTETS = 'application/octet-stream'
const FORM = 'application/x-www-form-urlencoded'
const csv = { contentType: 'text/csv', encode: async (row: any) => row.join(',') }
const keyInBody = { authenticate: () => ({ body: { key: 'k1' } }) }

onBothTransports('a request', (connect) => {
  it.each([
    ['JSON', { a: 'é' }, undefined, 'application/json', '{"a":"é"}'],
    ['a nested form', { a: { b: 'x&y' }, t: [1, 2] }, 'form', FORM, 'a%5Bb%5D=x%26y&t=1&t=2'],
    ['URLSearchParams', new URLSearchParams({ a: '1' }), undefined, FORM, 'a=1'],
    ['text', 'héllo', 'text', 'text/plain; charset=utf-8', 'héllo'],
    ['a slice of bytes', Buffer.from('xabx').subarray(1, 3), undefined, OCTETS, 'ab'],
    ['an ArrayBuffer', new Uint8Array([97]).buffer, undefined, OCTETS, 'a'],
    ['a Blob', new Blob(['png'], { type: 'image/png' }), undefined, 'image/png', 'png'],
    ['what a codec writes', [1, 2], csv, 'text/csv', '1,2'],
    ['what a function makes', async () => [1], undefined, 'application/json', '[1]'],
  ])('sends %s with its type and length', async (_, body, bodyFormat: any, type, text) => {
    const server = await serve(() => ({}))
    await connect(server.url).$raw({ ...post, body, bodyFormat })
    const headers = { 'content-type': type, 'content-length': String(Buffer.byteLength(text)) }
    expect(server.requests).toMatchObject([{ text, headers }])
  })

  it('sends files through an entity, under the names of the API', async () => {
    const fields = {
      ownerId: z.number(),
      photo: z.instanceof(File),
      meta: z.object({ raw: z.instanceof(Uint8Array) }),
    }
    const body = entity({ name: 'Upload', naming: 'snake_case', fields })
    const upload = endpoint({ ...post, body, bodyFormat: 'multipart' })
    const server = await serve(() => ({}))
    const headers = { 'content-type': 'application/json-patch' }
    const client: any = connect(server.url, { headers }, defineApi({ name: 'a', endpoints: { upload } }))
    const photo = new File(['png'], 'été.png', { type: 'image/png' })
    await client.upload({ body: { ownerId: 7, photo, meta: { raw: Buffer.from('raw') } } })
    const [seen] = server.requests
    const form = await formOf(seen!)
    expect(form.get('owner_id')).toBe('7')
    expect(form.get('photo')).toMatchObject({ name: 'été.png', type: 'image/png', size: 3 })
    expect(await (form.get('meta[raw]') as File).text()).toBe('raw')
    expect(seen!.headers['content-length']).toBe(String(seen!.bytes.length))
  })

  it('keeps quotes and line breaks in part names from becoming headers', async () => {
    const server = await serve(() => ({}))
    const body = new FormData()
    body.append('a"\r\nb', new File(['x'], 'c"\r\nd\\'))
    await connect(server.url).$raw({ ...post, body })
    expect(server.requests[0]!.text).toContain('name="a%22%0D%0Ab"; filename="c%22%0D%0Ad\\\\"\r\n')
  })

  it.each([
    ['a file as JSON', { body: { file: new Blob(['x']) } }],
    ['a stream inside JSON', { body: { file: new Blob(['x']).stream() } }],
    ['a file in a form', { body: { file: new Blob(['x']) }, bodyFormat: 'form' }],
    ['a stream as a part', { body: { file: new Blob(['x']).stream() }, bodyFormat: 'multipart' }],
    ['an object as text', { body: {}, bodyFormat: 'text' }],
    ['what a codec refuses', { body: 1, bodyFormat: csv }],
    ['an unknown format', { body: 1, bodyFormat: 'yaml' }],
    ['a line break in a header', { headers: { 'x-a': 'a\r\nx-b: b' } }],
    ['a line break in the type of a codec', { body: [1], bodyFormat: { ...csv, contentType: 'a\nb' } }],
  ])('refuses %s, and neither sends nor invalidates', async (_, input: any) => {
    const server = await serve(() => ({}))
    const client = connect(server.url)
    const dropped: unknown[] = []
    client.$on('invalidate', (event) => dropped.push(event))
    expect(await failureOf(client.$raw({ ...post, ...input }))).toBeInstanceOf(InputError)
    expect([...server.requests, ...dropped]).toEqual([])
  })

  it('sends "auto" as multipart only with a file in it', async () => {
    const server = await serve(() => ({}))
    const client = connect(server.url)
    for (const covers of [null, [new Blob(['x'])], [new Uint8Array(1)]])
      await client.$raw({ ...post, bodyFormat: 'auto', body: { covers } })
    expect(server.requests.map(({ headers }) => headers['content-type']!.split(';')[0])).toEqual([
      'application/json',
      'multipart/form-data',
      'multipart/form-data',
    ])
  })

  it('merges credentials into JSON, form and multipart bodies', async () => {
    const server = await serve(() => ({}))
    const client = connect(server.url, { auth: keyInBody })
    const form = new FormData()
    for (const body of [{ a: 1 }, undefined, new URLSearchParams('a=1'), form])
      await client.$raw({ ...post, body })
    expect(server.requests.slice(0, 3).map(({ text }) => text)).toEqual([
      '{"a":1,"key":"k1"}',
      '{"key":"k1"}',
      'a=1&key=k1',
    ])
    expect((await formOf(server.requests[3]!)).get('key')).toBe('k1')
    expect(form.has('key')).toBe(false)
  })

  it.each([{ path: '/' }, { ...post, body: [1] }, { ...post, body: new Blob(['x']) }])(
    'fails where a body has no place for credentials: %o',
    async (request) => {
      const server = await serve(() => ({}))
      expect(await failureOf(connect(server.url, { auth: keyInBody }).$raw(request))).toBeInstanceOf(
        AuthError,
      )
    },
  )

  it.each([
    [undefined, 't=1&t=2&o[a]=1'],
    [{ arrays: 'brackets' }, 't[]=1&t[]=2&o[a]=1'],
    [{ arrays: 'indices' }, 't[0]=1&t[1]=2&o[a]=1'],
    [{ arrays: 'comma', objects: 'dots' }, 't=1,2&o.a=1'],
    [(query: any) => `t=${query.t.join('|')}`, 't=1|2'],
  ])('writes a query in the style %o', async (queryStyle: any, expected) => {
    const server = await serve(() => ({}))
    await connect(server.url, { queryStyle }).$raw({ path: '/', query: { t: [1, 2], o: { a: 1 } } })
    expect(decodeURIComponent(server.requests[0]!.url)).toBe(`/?${expected}`)
  })

  it('adds the default query, which a call overrides', async () => {
    const server = await serve(() => ({}))
    await connect(server.url, { defaultQuery: { v: 1, lang: 'en' } }).$raw({
      path: '/',
      query: { lang: 'fr' },
    })
    expect(server.lines()).toEqual(['GET /?v=1&lang=fr'])
  })
})
