import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../page.ts'
import { API_FOLDER, referencePages } from './write-pages.ts'

const pages = await referencePages()
rmSync(join(ROOT, API_FOLDER), { recursive: true, force: true })
mkdirSync(join(ROOT, API_FOLDER), { recursive: true })
for (const [path, text] of pages) writeFileSync(join(ROOT, path), text)
console.log(`Wrote ${pages.size} pages in docs/reference.`)
