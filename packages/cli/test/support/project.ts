import { once } from 'node:events'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createServer, type IncomingMessage, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { main } from '../../src/main.ts'

/** Makes a folder of these files the current one, for one test. An object is written as JSON. */
export function project(files: Record<string, unknown> = {}, parent = tmpdir()) {
  const [before, folder] = [process.cwd(), realpathSync(mkdtempSync(join(parent, 'restwright-')))]
  process.chdir(folder)
  onTestFinished(() => {
    process.chdir(before)
    rmSync(folder, { recursive: true })
  })
  for (const [name, content] of Object.entries(files)) write(name, content)
  return folder
}

export function write(name: string, content: unknown) {
  mkdirSync(dirname(name), { recursive: true })
  writeFileSync(
    name,
    typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content, null, 2),
  )
}

export const read = (name: string) => readFileSync(name, 'utf8')

export const contents = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, read(join(folder, name))]))

export async function cli(...args: string[]) {
  const lines: string[] = []
  const add = (text: string) => void lines.push(text)
  return { code: await main(args, { print: add, note: add }), output: lines.join('\n') }
}

export async function serve(listener: RequestListener) {
  const requests: IncomingMessage[] = []
  const server = createServer(listener).on('request', (request) => requests.push(request))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { requests, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }
}

export const answering = (schema: unknown, more = {}) => ({
  get: { ...more, responses: { 200: { description: 'OK', content: { 'application/json': { schema } } } } },
})

export const described = (paths: unknown, more = {}) => ({
  openapi: '3.1.0',
  info: { title: 'Shop', version: '1' },
  paths,
  ...more,
})
