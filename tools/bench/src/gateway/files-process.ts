import { createServer, type Server } from 'node:http'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { createClient } from '@restwright/core'
import { createGatewayHandler, createNodeGatewayHandler } from '@restwright/core/gateway'
import { answerParent } from '../child.ts'
import { files } from './files-api.ts'
import { listen } from './listen.ts'

export interface MemoryUsage {
  readonly url: string
  /** The most resident memory so far, in bytes. */
  readonly peak: number
}

const options = {
  expose: { content: true, lines: true, upload: true },
  files: true,
  limits: { uploadSize: 2e9 },
}
const clientOf = (baseUrl: string) => createClient(files, { baseUrl, timeout: false })

const hosts = {
  'Node handler': async (api) =>
    createServer(createNodeGatewayHandler(clientOf(api), { ...options, basePath: '/api' })),
  async 'Request handler'(api) {
    const handler = createGatewayHandler(clientOf(api), { ...options, basePath: '/api' })
    return createServer((incoming, response) => {
      const { method, headers } = incoming
      const init = { method, headers, body: method === 'GET' ? null : incoming, duplex: 'half' }
      void handler(new Request(`http://app${incoming.url}`, init as never)).then((answer) =>
        pipeline(
          Readable.fromWeb(answer.body as never),
          response.writeHead(answer.status, Object.fromEntries(answer.headers)),
        ),
      )
    })
  },
  'Nest gateway': async (baseUrl) =>
    (await import('./nest-servers.ts')).nestGateway(files, { baseUrl, timeout: false }, options),
} satisfies Record<string, (api: string) => Promise<Server>>

export type HostName = keyof typeof hosts

const [name, api] = process.argv.slice(2) as [HostName, string]
const url = hosts[name](api).then(listen)

answerParent(async (): Promise<MemoryUsage> => ({
  url: await url,
  peak: process.resourceUsage().maxRSS * 1024,
}))
