import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { listApi } from './list-api.ts'
import { LIBRARIES, publicEntries } from './packages.ts'

const entries = LIBRARIES.flatMap(publicEntries)
const listings = listApi(entries)

for (const folder of new Set(entries.map(({ listing }) => dirname(listing)))) {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder)
}
entries.forEach(({ listing }, index) => writeFileSync(listing, listings[index]!))
console.log(`Listed ${entries.length} entries in packages/*/api.`)
