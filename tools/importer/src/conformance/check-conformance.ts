import { readFileSync } from 'node:fs'
import { generate } from '../../../../packages/cli/src/generate/generate.ts'
import { loadDescription } from '../../../../packages/cli/src/load/load-description.ts'
import { inProject } from '../project.ts'
import { type Bench, checkOperation } from './check-operation.ts'
import { loadClient } from './client/load-client.ts'
import { type Described, type Json, listOf, operationsOf } from './description.ts'
import { type Fault, fault } from './fault.ts'
import { startLoopback } from './loopback.ts'
import { secretsOf } from './oracle/security.ts'
import { Random } from './samples/random.ts'
import { Sampler } from './samples/sampler.ts'

export type Outcome = 'conforming' | 'reported' | 'silent' | 'no sample'

export interface Checked {
  readonly at: string
  readonly outcome: Outcome
  /** For a silent operation, only the faults that the report does not name. */
  readonly faults: readonly Fault[]
}

export interface CheckOptions {
  /** What `readForOracle` gave, where the caller has it already. */
  readonly document?: Json
  readonly seed?: string | undefined
  /** Check a seeded choice of at most this many operations. */
  readonly most?: number | undefined
  /** Check only the operations whose method and path contain this. */
  readonly only?: string | undefined
  /** Edits each generated file before it runs. */
  readonly mutate?: ((code: string) => string) | undefined
  readonly onProgress?: (() => void) | undefined
}

export interface Conformance {
  readonly operations: readonly Checked[]
  readonly report: ReturnType<typeof generate>['report']
}

/** The oracle parses the file itself where it can, so that a fault of the loader shows too. */
export async function readForOracle(file: string): Promise<Json> {
  const text = readFileSync(file, 'utf8')
  const isPlain =
    file.endsWith('.json') && /"openapi"\s*:\s*"3/.test(text) && !/"\$ref"\s*:\s*"[^#]/.test(text)
  return isPlain ? JSON.parse(text) : (await loadDescription(file)).document
}

/** `named` holds the place and topic of each loss. */
function judged(
  { at, security }: Described,
  faults: Fault[] | undefined,
  named: ReadonlySet<string>,
): Checked {
  if (!faults || faults.length === 0) return { at, outcome: faults ? 'conforming' : 'no sample', faults: [] }
  const schemes = listOf(security).flatMap((requirement) => Object.keys(requirement))
  const isNamed = ({ topic }: Fault): boolean =>
    named.has(`${at} ${topic}`) ||
    ((topic === 'path' || topic === 'header') && named.has(`${at} parameter`)) ||
    (topic === 'security' && schemes.some((scheme) => named.has(`${scheme} security`)))
  const silent = faults.filter((own) => !isNamed(own))
  return silent.length > 0 ? { at, outcome: 'silent', faults: silent } : { at, outcome: 'reported', faults }
}

/** Imports a description with the default options, and calls each operation of the generated client. */
export async function checkConformance(file: string, options: CheckOptions = {}): Promise<Conformance> {
  const { seed = '1', most = Infinity, only = '', mutate = (code) => code } = options
  const loaded = await loadDescription(file)
  const { files, report } = generate(loaded.document)
  const document = options.document ?? (await readForOracle(file))
  const names = new Map(report.operations.map(({ method, path, name }) => [`${method} ${path}`, name]))
  const losses = new Set([...report.losses, ...loaded.losses].map(({ at, topic }: Json) => `${at} ${topic}`))
  const pathGuesses = new Set(report.guesses.filter(({ topic }) => topic === 'path').map(({ at }) => at))
  const chosen = new Random(seed).some(
    operationsOf(document).filter(({ at }) => at.includes(only)),
    most,
  )
  const loopback = await startLoopback()
  const operations: Checked[] = []
  try {
    await inProject(async (dir) => {
      const shared = { document, secrets: secretsOf(document), loopback }
      const client = loadClient(dir, new Map([...files].map(([name, code]) => [name, mutate(code)])), shared)
      const bench: Bench = {
        ...shared,
        ...client,
        sampler: new Sampler(document),
        seed,
        pathGuesses,
        names: new Set(names.values()),
      }
      for (const described of chosen) {
        const faults = await checkOperation(bench, described, names.get(described.at) ?? '').catch(
          (error: Error) => [fault('import', `checking it throws ${error.name}`, error.stack)],
        )
        operations.push(judged(described, faults, losses))
        options.onProgress?.()
      }
      await bench.client.$close()
    })
  } finally {
    await loopback.close()
  }
  return { operations, report }
}
