import { expect } from 'vitest'
import { cli, described, project, read, write } from '../support/project.ts'

export const run = (...flags: string[]) => cli('import', 'api.json', '--out', 'out', ...flags)

/** Each operation's name on the client, by its method and path. */
export const names = (): Record<string, string> =>
  Object.fromEntries(
    JSON.parse(read('out/report.json')).operations.map((own: any) => [`${own.method} ${own.path}`, own.name]),
  )

/** Imports the next version of the description, and checks that one more import would change nothing. */
export async function importAgain(paths: object, components: object = {}, ...flags: string[]) {
  write('api.json', described(paths, { components }))
  const { code, output } = await run(...flags)
  expect({ code, output }).toMatchObject({ code: 0 })
  expect(await run('--check')).toMatchObject({ code: 0 })
  return output
}

export function importFirst(paths: object, components: object = {}, files: Record<string, unknown> = {}) {
  project(files)
  return importAgain(paths, components)
}
