import { equal, ok } from 'node:assert/strict'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { request } from 'undici'
import type { Report } from '../benchmark.ts'
import { startChild } from '../child.ts'
import { megabytes } from '../report.ts'
import type { HostName, MemoryUsage } from './files-process.ts'
import { listen } from './listen.ts'

const HOSTS: readonly HostName[] = ['Node handler', 'Request handler', 'Nest gateway']
const SMALL = 2e6
/** Small transfers of this share of the large one bring V8's room for garbage to its working size. */
const WARM_UP_SHARE = 0.2
const CHUNK_SIZE = 50_000
/** Both a piece of a file and one event. */
const CHUNK = Buffer.from(`{"text":"${'x'.repeat(CHUNK_SIZE - 12)}"}\n`)

function* chunks(size: number, first?: string): Generator<Buffer> {
  if (first) yield Buffer.from(first)
  for (let sent = 0; sent < size; sent += CHUNK_SIZE) yield CHUNK
}

async function sizeOf(stream: AsyncIterable<Buffer>): Promise<number> {
  let size = 0
  for await (const chunk of stream) size += chunk.length
  return size
}

async function answer(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
  if (incoming.method === 'POST') return void response.end(JSON.stringify({ size: await sizeOf(incoming) }))
  response.setHeader('content-type', 'application/x-ndjson')
  await pipeline(chunks(Number(incoming.url!.split('/').at(-1))), response)
}

/** Each fails unless all of its bytes arrive. */
const transfers: Record<string, (url: string, size: number) => Promise<void>> = {
  async Upload(url, size) {
    const head = { body: { file: 'm' }, files: [{ marker: 'm', name: 'large.bin', type: '', size }] }
    const { body } = await request(`${url}/api/upload`, {
      method: 'POST',
      headers: { 'content-type': 'application/vnd.restwright.upload', 'restwright-operation': 'upload' },
      body: Readable.from(chunks(size, `${JSON.stringify(head)}\n`)),
    })
    ok(((await body.json()) as { size: number }).size > size)
  },
  Download: async (url, size) =>
    equal(await sizeOf((await request(`${url}/api/content/${size}/~file`)).body), size),
  Events: async (url, size) =>
    ok((await sizeOf((await request(`${url}/api/lines/${size}/~events`)).body)) > size),
}

/** How much a transfer of `size` bytes raises the peak memory of a gateway that has done many small ones, or one. */
export async function compareFiles(size: number): Promise<Report> {
  const api = createServer((incoming, response) => void answer(incoming, response))
  const apiUrl = await listen(api)
  const table = [['Gateway, warm (cold)', ...Object.keys(transfers)]]
  let most = 0
  try {
    for (const host of HOSTS) {
      const row: string[] = [host]
      for (const transfer of Object.values(transfers)) {
        const gateway = startChild<'usage', MemoryUsage>(new URL('files-process.ts', import.meta.url), [
          host,
          apiUrl,
        ])
        try {
          const { url } = await gateway.ask('usage')
          await transfer(url, SMALL)
          const cold = (await gateway.ask('usage')).peak
          for (let sent = 0; sent < size * WARM_UP_SHARE; sent += SMALL) await transfer(url, SMALL)
          const warm = (await gateway.ask('usage')).peak
          await transfer(url, size)
          const { peak } = await gateway.ask('usage')
          most = Math.max(most, peak - warm)
          row.push(`${megabytes(peak - warm)} (${megabytes(peak - cold)})`)
        } finally {
          gateway.stop()
        }
      }
      table.push(row)
    }
  } finally {
    api.close().closeAllConnections()
  }
  return { table, targets: [{ name: 'MB added to a warm gateway, at most', value: most / 1e6, atMost: 100 }] }
}
