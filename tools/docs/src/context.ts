import { existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const PRELUDES: string = fileURLToPath(new URL('../preludes', import.meta.url))

const SHARED = ['blog.ts', 'app.ts', 'libraries.ts']
const DECLARATION =
  /^(?:export |default |declare |async )*(?:const|let|class|function|type|interface) (\w+)/gm
const NAME_LIST = /^(?:import (?:type )?|export (?:type )?|const )\{([^}]*)\}/gm
const DEFAULT_IMPORT = /^import (?:\* as )?(\w+) from/gm
const FURTHER_DECLARATOR = /(?<=^declare const .*), (\w+):/gm

/** The names that a module declares or imports at its top level, which formatted code does not indent. */
function topLevelNames(code: string): string[] {
  const captures = (pattern: RegExp): string[] => [...code.matchAll(pattern)].map((match) => match[1]!)
  const listed = captures(NAME_LIST).flatMap((list) => list.match(/\w+(?=\s*(?:,|$))/g) ?? [])
  return [...listed, ...[DECLARATION, DEFAULT_IMPORT, FURTHER_DECLARATOR].flatMap(captures)]
}

function exportedNames(file: string): string[] {
  const statements = readFileSync(file, 'utf8').match(/^export (?:(?:type )?\{[^}]*\}|.*)/gm) ?? []
  return topLevelNames(statements.join('\n'))
}

/** Imports for what a fragment mentions and does not declare. Its page's own prelude comes before the shared ones. */
export function importsFor(code: string, pagePath: string): string {
  const wanted = new Set(code.match(/\w+/g))
  for (const name of topLevelNames(code)) wanted.delete(name)

  return [`pages/${basename(pagePath, '.md')}.ts`, ...SHARED]
    .map((name) => join(PRELUDES, name))
    .filter((file) => existsSync(file))
    .map((file) => {
      const names = exportedNames(file).filter((name) => wanted.delete(name))
      return `import { ${names.join(', ')} } from ${JSON.stringify(file)}`
    })
    .join('\n')
}
