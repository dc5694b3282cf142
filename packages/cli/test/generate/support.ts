import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { onTestFinished } from 'vitest'
import { generate, type GenerateOptions } from '../../src/generate/generate.ts'

const TSC = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')))

/** An empty project that can import core and Zod. Its caller removes it. */
export function makeProject() {
  const dir = mkdtempSync(join(tmpdir(), 'restwright-import-'))
  symlinkSync(
    fileURLToPath(new URL('../../node_modules', import.meta.url)),
    join(dir, 'node_modules'),
    'junction',
  )
  writeFileSync(join(dir, 'package.json'), '{ "type": "module" }')
  return { dir, remove: () => rmSync(dir, { recursive: true }) }
}

/** What a strict compiler that emits declarations says of a project. `usage` stands beside `index.ts`. */
export function typeErrors(dir: string, usage = "import './index.js'"): Promise<string> {
  const compilerOptions = {
    strict: true,
    noUnusedLocals: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
    skipLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: 'types',
  }
  writeFileSync(join(dir, 'usage.ts'), usage)
  writeFileSync(join(dir, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['usage.ts'] }))
  return new Promise((resolve) => {
    execFile(process.execPath, [TSC, '-p', dir, '--pretty', 'false'], (error, output) =>
      resolve(output || (error?.message ?? '')),
    )
  })
}

export function load(dir: string): Promise<any> {
  return import(pathToFileURL(join(dir, 'index.ts')).href)
}

/** A response that is not JSON with status 200. */
export class Reply {
  constructor(
    readonly status: number,
    readonly type: string,
    readonly text: string,
  ) {}
}

/** Imports a description, and connects its client to a server that answers by `answer`. */
export async function imported(
  description: object,
  options: GenerateOptions = {},
  answer: (url: URL, method: string) => unknown = () => ({}),
) {
  const generated = generate({ openapi: '3.1.0', info: { title: 'Shop API' }, ...description }, options)
  const { dir, remove } = makeProject()
  onTestFinished(remove)
  for (const [name, text] of generated.files) writeFileSync(join(dir, name), text)
  const requests: { line: string; headers: Record<string, unknown>; text: string }[] = []
  const server = createServer((request, response) => {
    void request.toArray().then((chunks) => {
      requests.push({
        line: `${request.method} ${request.url}`,
        headers: request.headers,
        text: Buffer.concat(chunks).toString(),
      })
      const body = answer(new URL(request.url!, baseUrl), request.method!)
      if (body instanceof Reply)
        return response.writeHead(body.status, { 'content-type': body.type }).end(body.text)
      return response
        .writeHead(body === undefined ? 204 : 200, { 'content-type': 'application/json' })
        .end(JSON.stringify(body))
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const module = await load(dir)
  const connect = (more: object = {}) => {
    const client = module.createApiClient({ baseUrl, ...more })
    onTestFinished(() => client.$close())
    return client
  }
  onTestFinished(() => void server.close())
  return {
    ...generated,
    dir,
    baseUrl,
    module,
    connect,
    client: connect(),
    requests,
    lines: () => requests.map(({ line }) => line),
  }
}

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
export const text = { type: 'string' }
export const integer = { type: 'integer' }
export const arrayOf = (items: object) => ({ type: 'array', items })
export const objectOf = (properties: object, more: object = {}) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  ...more,
})
export const json = (schema: object) => ({ content: { 'application/json': { schema } } })
export const inQuery = (name: string, schema: object = text) => ({ name, in: 'query', schema })
export const reads = (schema: object, more: object = {}) => ({ responses: { 200: json(schema) }, ...more })
export const writes = (body: object, schema: object, more: object = {}) =>
  reads(schema, { requestBody: { required: true, ...json(body) }, ...more })
