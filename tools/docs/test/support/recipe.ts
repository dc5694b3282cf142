import { once } from 'node:events'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { dirname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { NestFactory } from '@nestjs/core'
import { onTestFinished, vi } from 'vitest'
import { makeProject } from '../../src/check-examples.ts'
import { readPage } from '../../src/page.ts'

/** Writes a recipe's files into a project, with every API's origin replaced by the test's own server. */
function writeRecipe(page: string, origin: string) {
  const folder = makeProject()
  for (const { name, code } of readPage(`docs/recipes/${page}.md`).examples) {
    if (!name) throw new Error(`An example of ${page} names no file.`)
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), code.replaceAll(/https:\/\/[\w.]+/g, origin))
  }
  return folder
}

/** A recipe for one test: `run` imports a file of it, and `printed` has what it logged. */
export function recipe(page: string, origin: string, env: Record<string, string> = {}) {
  const folder = writeRecipe(page, origin)
  const printed: unknown[] = []
  const log = vi.spyOn(console, 'log').mockImplementation((value) => void printed.push(value))
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
  onTestFinished(() => {
    log.mockRestore()
    vi.unstubAllEnvs()
    rmSync(folder, { recursive: true })
  })
  return { folder, printed, run: (file: string) => import(join(folder, file)) }
}

/** A server on loopback for one test. Gives its origin. */
export async function serve(answer: (request: Request) => Response | Promise<Response>) {
  async function handle(incoming: IncomingMessage, outgoing: ServerResponse) {
    const { method, url, headers } = incoming
    const body = (await text(incoming)) || undefined
    const response = await answer(
      new Request(origin + url, { method, headers: headers as HeadersInit, body }),
    )
    outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text())
  }
  const server = createServer((incoming, outgoing) => void handle(incoming, outgoing)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  onTestFinished(() => server.close().closeAllConnections())
  return origin
}

export async function boot(module: Parameters<typeof NestFactory.create>[0]) {
  const app = await NestFactory.create(module, {
    logger: false,
    abortOnError: false,
    forceCloseConnections: true,
  })
  onTestFinished(() => app.close())
  await app.listen(0, '127.0.0.1')
  return app
}
