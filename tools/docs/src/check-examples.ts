import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { importsFor, PRELUDES } from './context.ts'
import { type Page, ROOT } from './page.ts'

const TSC = join(ROOT, 'node_modules/typescript/bin/tsc')
const OPT_OUT = /@ts-(?:ignore|nocheck|expect-error)|\bas any\b|: any\b(?! \w)/

interface Source {
  text: string
  page: string
  /** The page's line before the file's first. */
  offset: number
}

/** Type-checks all examples in one run of tsc. Each fault is a message that starts with its page and line. */
export function checkExamples(pages: Page[]): string[] {
  const sources = new Map(pages.flatMap((page) => [...sourcesOf(page)]))
  const optOuts = [...sources.values()].flatMap(({ text, page, offset }) =>
    text
      .split('\n')
      .flatMap((line, index) =>
        OPT_OUT.test(line) ? [`${page}:${offset + index + 1}: opts out of checking`] : [],
      ),
  )
  const faults = compile(sources).map((fault) =>
    fault.replace(/^(.+?)\((\d+),\d+\): error/, (place, file: string, line: string) => {
      const source = sources.get(file)
      return source ? `${source.page}:${source.offset + Number(line)}:` : place
    }),
  )
  return [...optOuts, ...faults]
}

/** An example whose first line names a file is that whole file, which the page's others can import. */
function sourcesOf({ path: page, examples }: Page): Map<string, Source> {
  const blog = `export * from ${JSON.stringify(join(PRELUDES, 'blog.ts'))}`
  const sources = new Map<string, Source>()
  for (const { code, line, extension, name } of examples) {
    const file = `${page}/${name ?? `line-${line}.${extension}`}`
    if (sources.has(file)) throw new Error(`${page}:${line}: another example is named ${name}`)
    // Imports are hoisted, so at the end they leave the line numbers as they are.
    sources.set(file, { page, offset: line, text: name ? code : `${code}\n${importsFor(code, page)}` })
  }
  if (!sources.has(`${page}/blog.ts`)) sources.set(`${page}/blog.ts`, { page, offset: 0, text: blog })
  // Routes have the types of their definition.
  sources.set(`${page}/blog.routes.ts`, { page, offset: 0, text: "export * from './blog'" })
  // The Gitea recipe imports what a command writes.
  if (page === 'docs/recipes/gitea.md') {
    const text = `export * from ${JSON.stringify(join(PRELUDES, 'imported-gitea.ts'))}`
    sources.set(`${page}/gitea/index.ts`, { page, offset: 0, text })
  }
  return sources
}

function compile(sources: Map<string, Source>): string[] {
  const folder = makeProject()
  try {
    for (const [file, { text }] of sources) {
      mkdirSync(dirname(join(folder, file)), { recursive: true })
      writeFileSync(join(folder, file), text)
    }
    return typeErrors(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** An empty TypeScript project. It is inside this package, so that imports resolve to its dependencies. */
export function makeProject(): string {
  const folder = mkdtempSync(join(PRELUDES, '../.examples-'))
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../tsconfig.json', include: ['**/*'] }),
  )
  return folder
}

export function typeErrors(project: string): string[] {
  const run = spawnSync(process.execPath, [TSC, '--pretty', 'false'], { cwd: project, encoding: 'utf8' })
  if (run.status !== 0 && !run.stdout) throw new Error(`tsc did not run: ${run.stderr}`, { cause: run.error })
  return run.stdout.split(/\r?\n(?! )/).filter(Boolean)
}
