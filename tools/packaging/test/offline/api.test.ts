import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { describe, expect, inject, it } from 'vitest'
import { listApi } from '../../src/list-api.ts'
import { LIBRARIES, publicEntries } from '../../src/packages.ts'

describe('the checked-in API listings', () => {
  const entries = LIBRARIES.flatMap(publicEntries)
  const listings = listApi(entries)

  it.each(entries.map((entry, index) => [entry.specifier, entry.listing, index] as const))(
    'match the build of %s',
    (_, file, index) => {
      expect(listings[index], 'If the change is meant, run `pnpm api`').toBe(readFileSync(file, 'utf8'))
    },
  )

  it.each(LIBRARIES)('name no entry that %s has lost', (name) => {
    const files = publicEntries(name).map(({ listing }) => listing)
    expect(readdirSync(dirname(files[0])).toSorted()).toEqual(files.map((file) => basename(file)).toSorted())
  })
})

describe('a listing', () => {
  function list(source: string) {
    const declarations = join(inject('scratch'), 'sample.d.ts')
    writeFileSync(declarations, `${source}\nexport {}`)
    return listApi([{ specifier: 'sample', declarations }])[0]
  }

  it('holds the exports and what they reach, by name, and nothing else', () => {
    const listing = list(`
      interface Unused { a: 1 }
      type Size$1 = number
      interface Options { /** A comment. */ size?: Size$1 }
      export declare function open(options: Options): Box
      export declare class Box { #private; private secret; close(): void }`)
    expect(listing).toBe(`# Exports of sample

export class Box {
  close(): void;
}

export function open(options: Options): Box;

# Shapes that they reach

interface Options {
  size?: Size;
}

type Size = number;
`)
  })

  it('leaves out internal members, and what only they reach', () => {
    const listing = list(`
      interface Model { a: 1 }
      export interface Api {
        /** @internal */
        readonly $model: Model
        nested: {
          /** @internal For the type checker only. */
          $types?: Model
          name: string
        }
      }`)
    expect(listing).toBe(`# Exports of sample

export interface Api {
  nested: {
    name: string;
  };
}
`)
  })

  it('holds the members of a namespace and their options, wherever they are declared', () => {
    const style = (name: string) =>
      `interface Options { size?: number }; declare function ${name}(options: Options): void`
    writeFileSync(join(inject('scratch'), 'styles.d.ts'), `${style('byPage')}; export { byPage as page }`)
    const listing = list(`export * as paginate from './styles.js'`)
    expect(listing).toBe(`# Exports of sample

export function paginate.page(options: Options): void;

# Shapes that they reach

interface Options {
  size?: number;
}
`)
    expect(
      list(
        `${style('paged')}; declare namespace all { export { paged as page } }; export { all as paginate }`,
      ),
    ).toBe(listing)
  })

  it('tells a class from its type alone', () => {
    expect(list('declare class A {}; export { type A }')).not.toBe(list('declare class A {}; export { A }'))
  })
})
