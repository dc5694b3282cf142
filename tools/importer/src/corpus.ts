import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { checkDescription } from './check-description.ts'

const [folder] = process.argv.slice(2)
if (folder === undefined) {
  console.error('Usage: pnpm corpus FOLDER. Checks each OpenAPI description under it, gzipped or not.')
  process.exit(2)
}

const root = resolve(process.env.INIT_CWD ?? '', folder)
const scratch = mkdtempSync(join(tmpdir(), 'restwright-corpus-'))
try {
  const names = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.(json|ya?ml)(\.gz)?$/.test(name),
  )
  for (const name of names.toSorted()) {
    const isPacked = name.endsWith('.gz')
    const file = isPacked ? join(scratch, basename(name, '.gz')) : join(root, name)
    if (isPacked) writeFileSync(file, gunzipSync(readFileSync(join(root, name))))
    // The parts of a description that is in many files have no version of their own.
    if (!/(^|")(openapi|swagger)"?\s*:\s*["']?[23]\./m.test(readFileSync(file, 'utf8'))) continue
    const { operations, examples, firstCall, faults } = await checkDescription(file).catch(
      (error: unknown) => ({
        operations: 0,
        examples: 0,
        firstCall: '',
        faults: [String(error)],
      }),
    )
    console.log(`${name}: ${operations} operations, ${examples} examples, ${faults.length} faults`)
    console.log(firstCall)
    for (const fault of faults.slice(0, 10)) console.log(`  ${fault.slice(0, 300)}`)
    if (faults.length > 0) process.exitCode = 1
  }
} finally {
  rmSync(scratch, { recursive: true })
}
