import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  codeSize,
  compile,
  GITHUB,
  inProject,
  MODULES,
  mustRun,
  RESTWRIGHT,
} from '../../../importer/src/project.ts'
import type { Report, Settings } from '../benchmark.ts'
import { median, megabytes } from '../report.ts'

const HEY_API = `import { createClient } from '@hey-api/openapi-ts'
await createClient({ input: ${JSON.stringify(GITHUB)}, output: 'hey', logs: { level: 'silent', file: false },
  plugins: ['@hey-api/client-fetch', '@hey-api/typescript', '@hey-api/sdk', 'zod', '@tanstack/react-query'] })`

const ONE_CALL = `import { createServer } from 'node:http'
const server = createServer((_, response) => response.setHeader('content-type', 'application/json').end('{}')).listen(0, '127.0.0.1')
await new Promise((resolve) => server.once('listening', resolve))
const start = performance.now()
const { createApiClient } = await import(process.argv[2])
await createApiClient({ baseUrl: 'http://127.0.0.1:' + server.address().port }).repos.get({ params: { owner: 'a', repo: 'b' } })
console.log(performance.now() - start)
process.exit()`

const PEAK_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.log("peak",process.resourceUsage().maxRSS))'

/** The same description with each of its paths, and each of its schemas, there `times` times. */
function repeated(times: number): string {
  const text = readFileSync(GITHUB, 'utf8')
  const whole = JSON.parse(text) as Record<string, unknown>
  const [paths, components] = [{}, {} as Record<string, object>]
  for (let copy = 0; copy < times; copy++) {
    const renamed = text
      .replace(/("#\/components\/\w+\/)/g, `$1c${copy}-`)
      .replaceAll('"operationId": "', `$&c${copy}-`)
    const own = JSON.parse(renamed) as { paths: object; components: Record<string, object> }
    const prefixed = (record: object, prefix: string): object =>
      Object.fromEntries(Object.entries(record).map(([key, value]) => [prefix + key, value]))
    Object.assign(paths, prefixed(own.paths, `/c${copy}`))
    for (const [kind, named] of Object.entries(own.components))
      Object.assign((components[kind] ??= {}), prefixed(named, `c${copy}-`))
  }
  // Without the examples and the webhooks, ten copies stay within the size limit.
  return JSON.stringify({ ...whole, paths, components, 'x-webhooks': undefined }, (key, value: unknown) =>
    key === 'examples' ? undefined : value,
  )
}

export function compareImports({ rounds }: Settings): Promise<Report> {
  return inProject((dir) => {
    const typical = (measure: () => number): number =>
      median(Array.from({ length: Math.min(rounds, 5) }, measure))
    const importing = (file: string, out: string, ...flags: string[]): string[] => [
      RESTWRIGHT,
      'import',
      file,
      '--out',
      out,
      ...flags,
    ]
    const ours = typical(() => mustRun(dir, ...importing(GITHUB, 'ours')).seconds)
    const types = typical(
      () =>
        mustRun(dir, join(MODULES, 'openapi-typescript/bin/cli.js'), GITHUB, '-o', 'types/api.ts').seconds,
    )
    const hey = mustRun(dir, '--input-type=module', '-e', HEY_API).seconds
    const [ourSize, typesSize, heySize] = ['ours', 'types', 'hey'].map((name) =>
      codeSize(join(dir, name)),
    ) as [number, number, number]
    const [ourCheck, heyCheck] = ['ours', 'hey'].map((name) =>
      typical(() => compile(join(dir, name), { noEmit: true }).seconds),
    ) as [number, number]

    mustRun(dir, ...importing(GITHUB, 'one', '--include', 'repos/get'))
    writeFileSync(join(dir, 'call.js'), ONE_CALL)
    const [whole, one] = ['ours', 'one'].map((name) => {
      if (!compile(join(dir, name), { outDir: `../built/${name}` }).ok)
        throw new Error(`"${name}" does not compile`)
      return typical(() => Number(mustRun(dir, 'call.js', `./built/${name}/index.js`).output))
    }) as [number, number]

    const [once, tenfold] = [1, 10].map((times) => {
      writeFileSync(join(dir, 'repeated.json'), repeated(times))
      const { seconds, output } = mustRun(
        dir,
        '--import',
        PEAK_MEMORY,
        ...importing('repeated.json', `times${times}`),
      )
      return { seconds, memory: Number(/peak (\d+)/.exec(output)![1]) }
    })
    const time = (seconds: number): string => `${seconds.toFixed(2)} s`
    return {
      table: [
        ['Generator', 'Time', 'Output', 'Type check'],
        ['restwright import', time(ours), megabytes(ourSize), time(ourCheck)],
        ['openapi-typescript (types only)', time(types), megabytes(typesSize), ''],
        ['hey-api with Zod and React Query', time(hey), megabytes(heySize), time(heyCheck)],
      ],
      targets: [
        { name: "× openapi-typescript's time", value: ours / types, atMost: 0.4 },
        { name: "× hey-api's output", value: ourSize / heySize, atMost: 0.3 },
        { name: "× hey-api's type check", value: ourCheck / heyCheck, atMost: 1 },
        {
          name: `× the load and first call of one operation (${one.toFixed(0)} ms)`,
          value: whole / one,
          atMost: 2,
        },
        {
          name: '× the time, for ten times the operations',
          value: tenfold!.seconds / once!.seconds,
          atMost: 12,
        },
        {
          name: '× the memory, for ten times the operations',
          value: tenfold!.memory / once!.memory,
          atMost: 12,
        },
      ],
    }
  })
}
