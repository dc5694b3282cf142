import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import { describe, expect, onTestFinished, vi } from 'vitest'
import { type Client, type ClientOptions, createClient, defineApi, fetchTransport } from '../../src/index.ts'

export const bare = defineApi({ name: 'bare' })

export type Connect = (baseUrl: string, options?: Partial<ClientOptions>, api?: any) => Client<typeof bare>

/** Runs one suite against undici and against fetch. */
export function onBothTransports(name: string, suite: (connect: Connect, transport: string) => void) {
  describe.each(['undici', 'fetch'])(`${name} on %s`, (kind) => {
    suite((baseUrl, options, api = bare) => {
      const transport = kind === 'fetch' ? fetchTransport() : undefined
      const client: any = createClient(api, {
        baseUrl,
        transport,
        retry: { backoff: 'immediate' },
        ...options,
      })
      onTestFinished(() => client.$close())
      return client
    }, kind)
  })
}

/** A server that leaves the request's body to the test. */
export async function serveRaw(listener: RequestListener) {
  const busy = new Set<Socket>()
  const server = createServer((request, response) => {
    const { socket } = request
    busy.add(socket)
    response.on('close', () => busy.delete(socket))
    listener(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return {
    server,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    hungUp: () => eventually(() => expect(busy.size).toBe(0)),
  }
}

export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 10_000, interval: 10 })

export function formOf({ bytes, headers }: { bytes: Buffer; headers: any }) {
  return new Response(new Uint8Array(bytes), {
    headers: { 'content-type': headers['content-type'] },
  }).formData()
}
