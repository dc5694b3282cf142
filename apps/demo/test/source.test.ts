import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'

function sourceOf(name: string) {
  const folder = join(import.meta.dirname, '../src', name)
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('\n')
}

it('has no invalidation code in the page', () => {
  expect(sourceOf('page')).toContain('useResourceMutation')
  expect(sourceOf('page')).not.toMatch(
    /invalidate|setQuer|(reset|remove|refetch)Queries|refetch\(|refetchInterval|reload\(/i,
  )
})

it.each(['page', 'server'])('imports neither the panel nor the upstream into the %s', (name) => {
  expect(sourceOf(name)).toMatch(/from '.*\/blog\.ts'/)
  expect(sourceOf(name)).not.toMatch(/'[./]*\/(panel|upstream)\//)
})
