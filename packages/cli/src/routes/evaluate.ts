import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { type Plugin, rolldown } from 'rolldown'
import { CliError } from '../errors.ts'
import { decode } from '../load/decode.ts'

export type Exports = Readonly<Record<string, unknown>>

const isBare = (name: string): boolean => /^[@\w]/.test(name) && !/^\w:[\\/]/.test(name)

/** Runs a module of the user's, whatever Node can run. `onFile` hears of each of its own files. */
export function evaluateFile(file: string, onFile: (path: string) => void): Promise<Exports> {
  return evaluate(resolve(file), {
    name: 'own-files',
    // A package runs from its own place, as it may have files and addons beside its code.
    async resolveId(name, importer) {
      if (!importer || !isBare(name)) return undefined
      const found = await this.resolve(name, importer)
      if (!found || found.external || !/\.[cm]?js$/.test(found.id)) return found
      return { id: pathToFileURL(found.id).href, external: true }
    },
    load(path) {
      if (path.startsWith('\0')) return undefined
      onFile(path)
      return decode(readFileSync(path), path)
    },
  })
}

async function evaluate(input: string, plugin: Plugin): Promise<Exports> {
  const folder = mkdtempSync(join(tmpdir(), 'restwright-routes-'))
  try {
    const build = await rolldown({
      input,
      plugins: [plugin],
      platform: 'node',
      treeshake: false,
      logLevel: 'silent',
    })
    const { output } = await build
      .generate({ codeSplitting: false, comments: false })
      .finally(() => build.close())
    const bundle = join(folder, 'definition.mjs')
    writeFileSync(bundle, output[0].code)
    return (await import(pathToFileURL(bundle).href)) as Exports
  } catch (cause) {
    const reason = stripVTControlCharacters(cause instanceof Error ? cause.message : String(cause))
    throw new CliError(
      `${basename(input)} could not be run: ${reason.replaceAll(folder, '').split(/\n\s+at /)[0]}`,
    )
  } finally {
    rmSync(folder, { recursive: true })
  }
}
