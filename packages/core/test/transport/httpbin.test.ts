import { Readable } from 'node:stream'
import { describeWith, type Httpbin, startHttpbin } from '@restwright/test-services'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { LimitError } from '../../src/index.ts'
import { failureOf, reply, serve } from '../support/server.ts'
import { onBothTransports } from './support.ts'

describeWith('httpbin', 'httpbin', () => {
  let httpbin: Httpbin
  beforeAll(async () => void (httpbin = await startHttpbin()))
  afterAll(() => httpbin.stop())

  onBothTransports('a client', (connect) => {
    const call = async (request: any) => (await connect(httpbin.url).$raw(request)).data

    it.each([
      ['gzip', 'gzipped'],
      ['deflate', 'deflated'],
      ['brotli', 'brotli'],
    ])('reads /%s', async (path, flag) => {
      expect(await call({ path })).toMatchObject({ [flag]: true })
    })

    it.each(['relative-redirect', 'absolute-redirect'])('follows /%s up to the limit', async (kind) => {
      const limits = { redirects: 3 }
      expect(await call({ path: `/${kind}/3`, limits })).toMatchObject({ url: `${httpbin.url}/get` })
      expect(await failureOf(call({ path: `/${kind}/4`, limits }))).toBeInstanceOf(LimitError)
    })

    it('uploads files and fields, and again after a 307', async () => {
      const body = { é: 'ü', tags: ['a', 'b'], file: new File(['text'], 'a"\\'), raw: Uint8Array.of(255) }
      // httpbin's own redirect hangs up without reading the body, which races with the upload.
      const front = await serve((_, response) =>
        reply(response, 307, {}, { location: `${httpbin.url}/post` }),
      )
      expect(
        (await connect(front.url).$raw({ method: 'POST', path: '/', body, bodyFormat: 'multipart' })).data,
      ).toMatchObject({
        form: { é: 'ü', tags: ['a', 'b'] },
        files: { file: 'text', raw: 'data:application/octet-stream;base64,/w==' },
      })
    })

    it('uploads a form and a stream', async () => {
      const post = { method: 'POST', path: '/post' }
      expect(await call({ ...post, body: { a: { b: '1 +' } }, bodyFormat: 'form' })).toMatchObject({
        form: { 'a[b]': '1 +' },
      })
      const body = Readable.from(['a', 'b'])
      expect(await call({ ...post, body, headers: { 'content-length': 2 } })).toMatchObject({ data: 'ab' })
    })

    it('streams a download', async () => {
      const { body } = await connect(httpbin.url).$raw({ path: '/stream-bytes/100000', stream: true })
      expect((await new Response(body).blob()).size).toBe(100_000)
    })
  })
})
