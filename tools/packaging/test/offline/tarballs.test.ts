import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { beforeAll, describe, expect, inject, it } from 'vitest'
import { PACKAGES, readManifest, ROOT } from '../../src/packages.ts'
import { run } from '../support/run.ts'

const tool = (name: string, ...args: string[]) =>
  run(join(import.meta.dirname, '../../node_modules/.bin', name), args, inject('scratch'))

describe.each(PACKAGES)('the tarball of %s', (name) => {
  const tarball = inject('tarballs')[name]
  const files = new Map<string, string>()

  beforeAll(async () => {
    const folder = join(inject('scratch'), name)
    mkdirSync(folder)
    await run('tar', ['-xzf', tarball, '--strip-components=1'], folder)
    for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
      const file = join(entry.parentPath, entry.name)
      if (entry.isFile()) files.set(relative(folder, file), readFileSync(file, 'utf8'))
    }
  })

  it('passes publint', async () => {
    expect(await tool('publint', 'run', tarball, '--strict')).toContain('All good')
  })

  it.runIf(name !== 'cli')('passes attw for every entry, from node10 to bundler', async () => {
    const report = await tool('attw', tarball, '--profile', 'strict', '--no-definitely-typed')
    expect(report).toContain('No problems found')
  })

  it('holds the build, a README and the licence', () => {
    const rest = [...files.keys()].filter((file) => !file.startsWith('dist/'))
    expect(rest.toSorted()).toEqual(['LICENSE', 'README.md', 'package.json'])
    expect(files.get('LICENSE')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'))
  })

  it('names no path of the machine that built it', () => {
    expect([...files].filter(([, text]) => text.includes(join(ROOT, '/'))).map(([file]) => file)).toEqual([])
  })

  it('holds no code of others, except with its licence', () => {
    const copies = [...files].filter(([, text]) => /^\/\/.*node_modules\//m.test(text))
    const credited = copies.map(([file, text]) => [file, text.includes('Permission is hereby granted')])
    expect(credited).toEqual(name === 'core' ? [['dist/vendor/oauth4webapi.cjs', true]] : [])
  })
})

// They use core's "./internal/*", which may change in any release. An install from git leaves "workspace:" as it is.
it.each(['nest', 'react', 'cli'])('%s accepts only the core of its own version', (name) => {
  const { version, peerDependencies } = readManifest(name)
  expect(version).toBe(readManifest('core').version)
  expect(peerDependencies['@restwright/core']).toBe(version)
})
